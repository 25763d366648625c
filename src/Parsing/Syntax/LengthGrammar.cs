using System.Globalization;
using System.Text;
using Superpower;
using Superpower.Parsers;

namespace Algebra.Parsing;

/// <summary>TeX's dimensions: <c>-2.5pt</c>, <c>,5 em</c>, <c>3mu plus 1mu</c>. Stretch and shrink are read and not used.</summary>
internal static class LengthGrammar
{
    public const double MaxEms = 1638.4;

    private static readonly TextParser<char[]> Spaces = Character.WhiteSpace.Many();

    private static readonly TextParser<TexLength?> Dimension =
        from signs in Character.In('+', '-', ' ').Many()
        from digits in Span.WithAll(character => char.IsAsciiDigit(character) || character is '.' or ',' or ' ')
        from unit in Span.WithAll(char.IsAsciiLetter)
        from trailing in Spaces
        select Measure(signs.Count(sign => sign == '-') % 2 == 1, digits.ToStringValue(), unit.ToStringValue());

    private static readonly TextParser<TexLength?> Glue =
        from natural in Dimension
        from stretch in Span.EqualTo("plus").IgnoreThen(Dimension).OptionalOrDefault()
        from shrink in Span.EqualTo("minus").IgnoreThen(Dimension).OptionalOrDefault()
        select natural;

    private static readonly TextParser<TexLength?> Whole = Glue.AtEnd();

    public static TexLength? Parse(string text) => Whole.TryParse(text) is { HasValue: true } result ? result.Value : null;

    /// <summary>Takes the tokens of a dimension that is not in braces, as after <c>\kern</c>, and gives their text.</summary>
    public static string TakeUnbraced(ParseContext context)
    {
        var natural = TakeDimension(context);
        foreach (var keyword in (ReadOnlySpan<string>)["plus", "minus"])
        {
            if (TakeKeyword(context.Tokens, keyword))
                TakeDimension(context);
        }

        return natural;
    }

    private static string TakeDimension(ParseContext context)
    {
        var text = new StringBuilder();
        while (context.Macros.PeekPastSpaces() is var token
            && (token.Kind == TexTokenKind.Number || (token.Kind == TexTokenKind.Character && token.First is '+' or '-' or '.' or ',')))
        {
            text.Append(context.Tokens.Take().Text);
        }

        for (var i = 0; i < 2 && context.Macros.Peek() is { Kind: TexTokenKind.Character } letter && char.IsAsciiLetter(letter.First); i++)
            text.Append(context.Tokens.Take().Text);
        while (text is [.., 'f', 'i'] && context.Tokens.TryTake('l'))
        {
        }

        if (context.Tokens.Peek().Kind == TexTokenKind.Space)
            context.Tokens.Skip();
        return text.ToString();
    }

    private static bool TakeKeyword(TokenStream tokens, string keyword)
    {
        var taken = new List<TexToken>();
        while (taken.Count < keyword.Length && tokens.Peek().Is(keyword[taken.Count]))
            taken.Add(tokens.Take());
        if (taken.Count < keyword.Length)
            tokens.PutBack(taken);
        return taken.Count == keyword.Length;
    }

    private static TexLength? Measure(bool isNegative, string digits, string unit)
    {
        var number = digits.Replace(" ", "", StringComparison.Ordinal).Replace(',', '.');
        if (!double.TryParse(number, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var value))
            return null;

        (double Factor, LengthUnit Unit)? scale = unit.ToUpperInvariant() switch
        {
            "EM" => (1, LengthUnit.Em),
            "EX" => (1, LengthUnit.Ex),
            "MU" => (1, LengthUnit.Mu),
            "PT" => (1, LengthUnit.Point),
            "PC" => (12, LengthUnit.Point),
            "IN" => (72.27, LengthUnit.Point),
            "CM" => (72.27 / 2.54, LengthUnit.Point),
            "MM" => (72.27 / 25.4, LengthUnit.Point),
            "BP" or "PX" => (72.27 / 72, LengthUnit.Point),
            "DD" => (1238.0 / 1157, LengthUnit.Point),
            "CC" => (12 * 1238.0 / 1157, LengthUnit.Point),
            "ND" => (685.0 / 642, LengthUnit.Point),
            "NC" => (12 * 685.0 / 642, LengthUnit.Point),
            "SP" => (1.0 / 65536, LengthUnit.Point),
            _ => null,
        };

        // Rounded as it is printed, so that normalised TeX gives the same length again.
        return scale is var (factor, kept) ? new TexLength(Math.Round((isNegative ? -value : value) * factor, 5) + 0.0, kept) : null;
    }
}
