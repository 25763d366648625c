namespace Algebra.Parsing.Chemistry;

/// <summary>Stoichiometric numbers: <c>2</c>, <c>0.5</c>, <c>1/2</c>, <c>(1/2)</c>, <c>n</c>, <c>2n</c>, <c>$n$</c>.</summary>
internal static class Amounts
{
    /// <summary>Takes the amount that is next, if there is one, and gives its LaTeX.</summary>
    /// <param name="reader">The equation.</param>
    /// <param name="startsTerm">Whether a sign or a letter may be an amount here, as it cannot be after a bond.</param>
    public static string? Take(ChemistryReader reader, bool startsTerm)
    {
        var start = reader.Position;
        var sign = startsTerm && reader.Rest is ['-', >= '0' and <= '9', ..] ? "{" + reader.Take(1) + "}" : "";
        var amount = TakeBracketedFraction(reader) ?? TakeNumber(reader) ?? "";
        if (startsTerm && VariableLength(reader.Rest) is > 0 and var length
            && reader.Rest[length..].TrimStart() is [>= 'A' and <= 'Z', ..])
        {
            amount += reader.Take(length).Trim('$');
        }

        if (amount.Length > 0)
            return sign + amount;

        reader.Position = start;
        return null;
    }

    /// <summary>Takes digits with a decimal point or comma, and gives them as they are written.</summary>
    public static string TakeDecimal(ChemistryReader reader)
    {
        var whole = reader.TakeWhile(char.IsAsciiDigit);
        return reader.Rest is ['.' or ',', >= '0' and <= '9', ..]
            ? whole + reader.Take(1) + reader.TakeWhile(char.IsAsciiDigit)
            : whole;
    }

    // The p of pH and pK is no variable.
    private static int VariableLength(ReadOnlySpan<char> text) => text switch
    {
        ['p', 'H' or 'K', ..] => 0,
        [>= 'a' and <= 'z', ..] => 1,
        ['$', >= 'a' and <= 'z', '$', ..] => 3,
        _ => 0,
    };

    private static string? TakeNumber(ChemistryReader reader)
    {
        var numerator = VariableLength(reader.Rest) is > 0 and var letter ? letter : ChemistryReader.CountDigits(reader.Rest);
        if (numerator > 0 && reader.Rest[numerator..] is ['/', >= '0' and <= '9', ..])
            return $@"\tfrac{{{reader.Take(numerator + 1).TrimEnd('/').Trim('$')}}}{{{reader.TakeWhile(char.IsAsciiDigit)}}}";

        return char.IsAsciiDigit(reader.Next) ? TakeDecimal(reader).Replace(",", "{,}", StringComparison.Ordinal) : null;
    }

    private static string? TakeBracketedFraction(ChemistryReader reader)
    {
        if (reader.Rest is not ['(', >= '0' and <= '9', ..])
            return null;

        var slash = 1 + ChemistryReader.CountDigits(reader.Rest[1..]);
        if (reader.Rest[slash..] is not ['/', ..])
            return null;

        var close = slash + 1 + ChemistryReader.CountDigits(reader.Rest[(slash + 1)..]);
        return reader.Rest[close..] is [')', ..] ? reader.Take(close + 1) : null;
    }
}
