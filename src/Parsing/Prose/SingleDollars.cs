namespace Algebra.Parsing;

/// <summary>Tells <c>$x$</c> from the dollar signs of prices and of shell variables.</summary>
internal static class SingleDollars
{
    /// <summary>Whether there is a formula between the dollar signs at two offsets.</summary>
    public static bool HoldMath(string text, int open, int close)
    {
        var body = text.AsSpan(open + 1, close - open - 1);
        var after = close + 1 < text.Length ? text[close + 1] : ' ';
        if (body.IsWhiteSpace())
            return false;

        // Pandoc's rule: no space inside either sign, and no digit after the second, as there is in $5-$6.
        var (startsWithSpace, endsWithSpace) = (char.IsWhiteSpace(body[0]), char.IsWhiteSpace(body[^1]));
        var followsNumber = text.AsSpan(0, open).TrimEnd(" \u00A0") is [.., >= '0' and <= '9'];
        if (!startsWithSpace && !endsWithSpace)
            return (!char.IsAsciiDigit(after) || HasCommand(body)) && !(followsNumber && IsRestOfPrices(body));

        // TeX allows spaces there, and models write them, so such a formula counts if it could hardly be prose.
        if (char.IsAsciiLetterOrDigit(after) || after is '\\' or '{')
            return false;
        return HasCommand(body) || body.ContainsAny('^', '_') || (startsWithSpace && !followsNumber && !HasWord(body));
    }

    private static bool HasCommand(ReadOnlySpan<char> body) =>
        body.IndexOf('\\') is >= 0 and var start && body[start..] is [_, (>= 'a' and <= 'z') or (>= 'A' and <= 'Z'), ..];

    // The middle of "5$, 6$" and of "5$-6$".
    private static bool IsRestOfPrices(ReadOnlySpan<char> body) =>
        body is [',' or '.' or ';' or '-' or '–' or '/' or ')', .., >= '0' and <= '9'] && !HasCommand(body);

    private static bool HasWord(ReadOnlySpan<char> body)
    {
        // In an equation, letters side by side are a product.
        var longestName = body.ContainsAny("=+<>") ? 3 : 1;
        var run = 0;
        foreach (var character in body)
        {
            run = char.IsLetter(character) ? run + 1 : 0;
            if (run > longestName)
                return true;
        }

        return false;
    }
}
