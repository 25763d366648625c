using System.Buffers;
using System.Globalization;
using System.Text;

namespace Algebra.Formatters;

/// <summary>Markup that reads the same as XML and as HTML. Whatever comes from a formula goes through its escaping.</summary>
internal sealed class MarkupBuffer(int capacity, bool asciiOnly)
{
    private static readonly SearchValues<char> Harmless = SearchValues.Create(
        " !#$%()*+,-./0123456789:;=?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_`abcdefghijklmnopqrstuvwxyz{|}~");

    public StringBuilder Output { get; } = new(capacity);

    /// <summary>Adds markup of our own, unescaped.</summary>
    public MarkupBuffer Raw(string markup)
    {
        Output.Append(markup);
        return this;
    }

    public MarkupBuffer Open(string element)
    {
        Output.Append('<').Append(element).Append('>');
        return this;
    }

    public MarkupBuffer Close(string element)
    {
        Output.Append("</").Append(element).Append('>');
        return this;
    }

    public MarkupBuffer Attribute(string name, ReadOnlySpan<char> value) => Raw(" ").Raw(name).Raw("=\"").Text(value).Raw("\"");

    public MarkupBuffer Text(ReadOnlySpan<char> text)
    {
        while (text.IndexOfAnyExcept(Harmless) is >= 0 and var length)
        {
            Output.Append(text[..length]);
            Rune.DecodeFromUtf16(text[length..], out var rune, out var consumed);
            Character(rune.Value);
            text = text[(length + consumed)..];
        }

        Output.Append(text);
        return this;
    }

    public MarkupBuffer Character(int codePoint)
    {
        _ = codePoint switch
        {
            '<' => Output.Append("&lt;"),
            '>' => Output.Append("&gt;"),
            '&' => Output.Append("&amp;"),
            '"' => Output.Append("&quot;"),
            '\'' => Output.Append("&#39;"),
            >= ' ' and <= '~' => Output.Append((char)codePoint),
            '\t' or '\n' or '\r' => Reference(codePoint),

            // XML has no way to write these, or HTML reads their references as other characters.
            < '\u00A0' or 0xFFFE or 0xFFFF => Reference(Rune.ReplacementChar.Value),

            // Unicode normalisation would fuse a combining mark with the ">" of its tag.
            >= 0x300 and <= 0x36F => Reference(codePoint),
            _ when asciiOnly => Reference(codePoint),
            <= char.MaxValue => Output.Append((char)codePoint),
            _ => Output.Append(char.ConvertFromUtf32(codePoint)),
        };
        return this;
    }

    /// <summary>Adds a number with up to four decimals.</summary>
    public MarkupBuffer Number(double value)
    {
        Output.Append(CultureInfo.InvariantCulture, $"{(decimal)Math.Round(value * 10_000) / 10_000}");
        return this;
    }

    public MarkupBuffer Em(double value) => Number(value).Raw("em");

    private StringBuilder Reference(int codePoint) => Output.Append(CultureInfo.InvariantCulture, $"&#x{codePoint:X};");
}
