using Superpower;
using Superpower.Model;

namespace Algebra.Parsing;

/// <summary>
/// Splits LaTeX into tokens. Stored text, such as a macro's body, becomes a list at once. A formula is scanned one token
/// at a time, which needs no list and lets a verbatim argument be read past the tokenizer.
/// </summary>
internal sealed class LatexTokenizer(bool decimalComma) : Tokenizer<TexTokenKind>
{
    private const string Verb = @"\verb";

    public static LatexTokenizer DecimalPoint { get; } = new(decimalComma: false);

    public static LatexTokenizer DecimalComma { get; } = new(decimalComma: true);

    public static LatexTokenizer For(SyntaxSettings settings) => settings.DecimalComma ? DecimalComma : DecimalPoint;

    /// <summary>The tokens of a text that is not the caller's string. They get their place when they are used.</summary>
    public TexToken[] ToTokens(string text)
    {
        var tokens = new List<TexToken>();

        // The overload that takes a string words its errors by reflection, which trimming warns of.
        foreach (var token in Tokenize(new TextSpan(text)))
        {
            var (start, end) = (token.Location.Position.Absolute, token.Remainder.Position.Absolute);
            if (token.Value != TexTokenKind.Ignored)
                tokens.Add(new TexToken(token.Value, text, start, end - start, default));
        }

        return [.. tokens];
    }

    /// <summary>The token that starts at <paramref name="start"/>, which is inside the text.</summary>
    public TexToken Scan(string text, int start, bool afterControlWord)
    {
        var (kind, end) = text[start] switch
        {
            '\\' => ScanCommand(text, start),
            '{' => (TexTokenKind.BeginGroup, start + 1),
            '}' => (TexTokenKind.EndGroup, start + 1),
            '^' => (TexTokenKind.Superscript, start + 1),
            '_' => (TexTokenKind.Subscript, start + 1),
            '&' => (TexTokenKind.Alignment, start + 1),
            '$' => (TexTokenKind.Dollar, start + 1),
            '~' => (TexTokenKind.Command, start + 1),
            '#' => (TexTokenKind.Parameter, EndOfParameter(text, start)),
            '%' => (TexTokenKind.Ignored, EndOfComment(text, start)),
            >= '0' and <= '9' => (TexTokenKind.Number, EndOfNumber(text, start)),
            '.' when StartsNumber(text, start) => (TexTokenKind.Number, EndOfDigits(text, start + 1)),
            > ' ' and <= '~' => (TexTokenKind.Character, start + 1),
            var other when IsSpace(other) =>
                (afterControlWord ? TexTokenKind.Ignored : TexTokenKind.Space, EndOfSpace(text, start)),
            _ => ScanOther(text, start),
        };
        return new TexToken(kind, text, start, end - start, new SourceSpan(start, end - start));
    }

    protected override IEnumerable<Result<TexTokenKind>> Tokenize(TextSpan span)
    {
        var afterControlWord = false;
        while (!span.IsAtEnd)
        {
            var token = Scan(span.Source!, span.Position.Absolute, afterControlWord);
            var remainder = span.Skip(token.Length);
            yield return Result.Value(token.Kind, span, remainder);
            (span, afterControlWord) = (remainder, token.IsControlWord);
        }
    }

    // A form feed and a vertical tab are no spaces here: they are what "\frac" and "\vec" become in a string literal.
    private static bool IsSpace(char character) => char.IsWhiteSpace(character) && character is not ('\f' or '\v');

    private static char At(string text, int index) => (uint)index < (uint)text.Length ? text[index] : '\0';

    private static (TexTokenKind Kind, int End) ScanCommand(string text, int start)
    {
        var end = start + (At(text, start + 1) == '@' ? 2 : 1);
        while (char.IsAsciiLetter(At(text, end)))
            end++;

        if (end == start + 1 && end < text.Length)
            return (TexTokenKind.Command, end + (char.IsSurrogatePair(text, end) ? 2 : 1));
        return text.AsSpan(start, end - start) is Verb ? ScanVerbatim(text, end) : (TexTokenKind.Command, end);
    }

    private static (TexTokenKind Kind, int End) ScanVerbatim(string text, int afterName)
    {
        var open = At(text, afterName) == '*' ? afterName + 1 : afterName;
        var length = open < text.Length ? text.AsSpan(open + 1).IndexOfAny(text[open], '\n', '\r') : -1;
        return length >= 0 && text[open + 1 + length] == text[open] && !char.IsSurrogate(text[open])
            ? (TexTokenKind.Verbatim, open + length + 2)
            : (TexTokenKind.Command, afterName);
    }

    private static (TexTokenKind Kind, int End) ScanOther(string text, int start) => text[start] switch
    {
        '\u00AD' or '\u200B' or '\u200E' or '\u200F' or '\u2060' or '\u2061' or '\uFEFF' => (TexTokenKind.Ignored, start + 1),
        _ when char.IsSurrogatePair(text, start) => (TexTokenKind.Character, start + 2),
        var other when char.IsControl(other) || char.IsSurrogate(other) || other >= '\uFFFD' => (TexTokenKind.Invalid, start + 1),
        _ => (TexTokenKind.Character, start + 1),
    };

    // The second point of 1.2.3 and the last of 1...5 start no number.
    private static bool StartsNumber(string text, int point) =>
        char.IsAsciiDigit(At(text, point + 1)) && At(text, point - 1) is not ('.' or (>= '0' and <= '9'));

    private int EndOfNumber(string text, int start)
    {
        var end = EndOfDigits(text, start);
        var isMark = At(text, end) == '.' || (decimalComma && At(text, end) == ',');
        return isMark && char.IsAsciiDigit(At(text, end + 1)) ? EndOfDigits(text, end + 1) : end;
    }

    private static int EndOfDigits(string text, int index)
    {
        while (char.IsAsciiDigit(At(text, index)))
            index++;
        return index;
    }

    private static int EndOfSpace(string text, int index)
    {
        while (IsSpace(At(text, index)))
            index++;
        return index;
    }

    private static int EndOfComment(string text, int start) =>
        text.AsSpan(start).IndexOfAny('\n', '\r') is >= 0 and var length ? EndOfSpace(text, start + length) : text.Length;

    private static int EndOfParameter(string text, int index)
    {
        while (At(text, index) == '#')
            index++;
        return At(text, index) is >= '1' and <= '9' && !IsHexColor(text, index) ? index + 1 : index;
    }

    // In a macro's body, {#336699} is a colour and not the third argument.
    private static bool IsHexColor(string text, int start)
    {
        var end = start;
        while (end - start < 8 && char.IsAsciiHexDigit(At(text, end)))
            end++;
        return end - start is 6 or 8 && At(text, end) == '}';
    }
}
