using System.Globalization;

namespace Algebra.Parsing.Chemistry;

/// <summary>The bonds of <c>\bond{…}</c>, three of which can also be written bare.</summary>
internal static class Bonds
{
    public const string Single = "{-}", Double = "{=}", Triple = @"{\equiv}";

    /// <summary>Takes the argument of <c>\bond</c>, and gives the bond's LaTeX.</summary>
    public static string Take(ChemistryReader reader)
    {
        var kind = reader.Next == '{' ? reader.TakeGroup() : reader.TakePart(0);
        var bond = kind.Rest.Trim() switch
        {
            "-" or "1" => Single,
            "=" or "2" => Double,
            "#" or "3" => Triple,
            "~" => Lines("~"),
            "~-" => Lines("~-"),
            "~--" or "~=" => Lines("~--"),
            "-~-" => Lines("-~-"),
            "..." => @"{{\cdot}{\cdot}{\cdot}}",
            "...." => @"{{\cdot}{\cdot}{\cdot}{\cdot}}",
            "->" => @"{\rightarrow}",
            "<-" => @"{\leftarrow}",
            "<" => "{<}",
            ">" => "{>}",
            _ => "",
        };
        if (bond.Length == 0)
            kind.Fail(@"\bond takes one of - = # 1 2 3 ~ ~- ~-- ~= -~- ... .... -> <- in braces.", kind.Rest.Length);
        return bond;
    }

    /// <summary>Dashed and solid lines, from the top down, about the math axis and as wide as a minus sign.</summary>
    private static string Lines(string pattern)
    {
        var lines = pattern.Select((line, index) =>
        {
            var raise = 0.23 + (0.2 * (((pattern.Length - 1) / 2.0) - index));
            var rule = string.Create(CultureInfo.InvariantCulture, $@"\rule[{raise:0.00}em]");
            var dash = rule + "{0.15em}{0.04em}";
            return line == '~' ? $@"{dash}\kern0.11em{dash}\kern0.11em{dash}" : rule + "{0.67em}{0.04em}";
        });
        return $@"{{\mkern1mu{string.Join(@"\kern-0.67em", lines)}\mkern1mu}}";
    }
}
