using Superpower;
using Superpower.Model;

namespace Algebra.Parsing;

internal enum PlainTokenKind
{
    End,
    Number,
    Word,
    Quoted,

    /// <summary>Any other character, or one of the signs of several. The reader rejects those that it does not know.</summary>
    Sign,
}

/// <summary>Splits plain-text math into tokens. It never fails.</summary>
internal sealed class PlainTextTokenizer(bool decimalComma) : Tokenizer<PlainTokenKind>
{
    private static readonly string[] LongSigns = ["...", "<=>", "**", "<=", ">=", "!=", "==", "<>", ":=", "=>", "->", "!!"];

    /// <summary>The tokens. The inherited way to them words its errors by reflection, which trimming warns of.</summary>
    public IEnumerable<Token<PlainTokenKind>> Split(string text) =>
        Tokenize(new TextSpan(text))
            .Select(token => new Token<PlainTokenKind>(token.Value, token.Location.Until(token.Remainder)));

    protected override IEnumerable<Result<PlainTokenKind>> Tokenize(TextSpan span)
    {
        var text = span.Source!;
        while (!span.IsAtEnd)
        {
            var start = span.Position.Absolute;
            var (kind, end) = Scan(text, start);
            var rest = span.Skip(end - start);
            if (kind is { } found)
                yield return Result.Value(found, span, rest);
            span = rest;
        }
    }

    private static int EndOfRun(string text, int start, Func<char, bool> belongs)
    {
        while (start < text.Length && belongs(text[start]))
            start++;
        return start;
    }

    private static bool IsDigit(string text, int position) => position < text.Length && char.IsAsciiDigit(text[position]);

    private static int EndOfQuoted(string text, int start)
    {
        var end = start + 1;
        while (end < text.Length && text[end] != '"')
            end += text[end] == '\\' ? 2 : 1;
        return Math.Min(end + 1, text.Length);
    }

    private static int LengthOfSign(string text, int start) =>
        Array.Find(LongSigns, sign => text.AsSpan(start).StartsWith(sign, StringComparison.Ordinal)) is not { } found ? 1
        : found is "!=" && text.AsSpan(start).StartsWith("!==", StringComparison.Ordinal) ? 1
        : found.Length;

    private (PlainTokenKind? Kind, int End) Scan(string text, int start) => text[start] switch
    {
        var first when char.IsWhiteSpace(first) || first is '\uFEFF' or '\u200B' => (null, start + 1),
        var first when char.IsAsciiDigit(first) || (first == '.' && IsDigit(text, start + 1)) =>
            (PlainTokenKind.Number, EndOfNumber(text, start)),
        'π' when !text.AsSpan(start).StartsWith("π_", StringComparison.Ordinal) => (PlainTokenKind.Word, start + 1),
        var first when Identifiers.IsStart(first) =>
            (PlainTokenKind.Word, EndOfRun(text, start + 1, part => part != 'π' && Identifiers.IsPart(part))),
        '"' => (PlainTokenKind.Quoted, EndOfQuoted(text, start)),
        _ => (PlainTokenKind.Sign, start + LengthOfSign(text, start)),
    };

    private int EndOfNumber(string text, int start)
    {
        var end = EndOfRun(text, start, char.IsAsciiDigit);
        if (IsDigit(text, end + 1) && (text[end] == '.' || (decimalComma && text[end] == ',')))
            end = EndOfRun(text, end + 1, char.IsAsciiDigit);

        var digits = text.AsSpan(end) is ['e' or 'E', '+' or '-', ..] ? end + 2 : end + 1;
        return IsDigit(text, digits) && text[end] is 'e' or 'E' ? EndOfRun(text, digits, char.IsAsciiDigit) : end;
    }
}
