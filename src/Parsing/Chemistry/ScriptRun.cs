using System.Text;

namespace Algebra.Parsing.Chemistry;

/// <summary>A subscript or a superscript, in LaTeX.</summary>
internal readonly record struct Script(bool IsUpper, string Latex)
{
    public bool IsNumber => Latex.Length > 0 && Latex.All(char.IsAsciiDigit);
}

/// <summary>The scripts of a species: counts, charges, primes, and what follows <c>_</c> and <c>^</c>.</summary>
internal static class ScriptRun
{
    public static List<Script> TakeBefore(ChemistryReader reader)
    {
        List<Script> scripts = [];
        while (reader.Next is '^' or '_')
            scripts.Add(ScriptWriter.Take(reader));
        return scripts;
    }

    public static List<Script> TakeAfter(ChemistryReader reader, bool plusIsCharge)
    {
        List<Script> scripts = [];
        while (true)
        {
            var start = reader.Position;
            if (char.IsAsciiDigit(reader.Next))
            {
                // After any other digit, a point is the dot of CuSO4.5H2O.
                var count = reader.Rest is ['0', '.', ..] ? Amounts.TakeDecimal(reader) : reader.TakeWhile(char.IsAsciiDigit);
                scripts.Add(new(IsUpper: false, count));
            }
            else if (reader.Next == '_' || (reader.Rest is ['^', .. var raised] && !EquationWriter.EndsTerm(raised)))
            {
                var script = ScriptWriter.Take(reader);

                // The 3 of H^3HO is the mass number of the element after it.
                if (script is { IsUpper: true, IsNumber: true } && char.IsAsciiLetterUpper(reader.Next))
                {
                    reader.Position = start;
                    return scripts;
                }

                scripts.Add(script);

                // After a whole charge or a state, a plus sign starts the next term.
                plusIsCharge = script.Latex is not [.., '+' or '-' or ')'];
            }
            else if (MarkLength(reader.Rest, plusIsCharge) is > 0 and var length)
            {
                scripts.Add(new(IsUpper: true, reader.Take(length).Replace("'", @"\prime ", StringComparison.Ordinal)));
            }
            else
            {
                return scripts;
            }
        }
    }

    public static string Join(IEnumerable<Script> scripts, bool isUpper) =>
        string.Concat(scripts.Where(script => script.IsUpper == isUpper).Select(script => script.Latex));

    /// <summary>Writes the scripts from left to right, as IUPAC sets a charge after a count.</summary>
    public static string Write(string nucleus, List<Script> scripts)
    {
        if (scripts.Count == 0)
            return nucleus;

        var latex = new StringBuilder(nucleus);
        for (var index = 0; index < scripts.Count; index++)
        {
            var script = scripts[index];
            var previous = index > 0 ? scripts[index - 1] : default(Script?);
            if (script.IsUpper && previous?.IsUpper == true)
                latex.Length--;
            else
                latex.Append(previous is null || IsStacked(scripts, index) ? "" : "{}").Append(script.IsUpper ? "^{" : "_{");
            latex.Append(script.Latex).Append('}');
        }

        return latex.ToString();
    }

    // The site of a defect goes under its charge, as in O''_i. A state, or a count after an oxidation state, comes after.
    private static bool IsStacked(List<Script> scripts, int index) =>
        scripts[index] is { IsUpper: false, Latex: not ['(', ..] }
        && scripts.FindIndex(script => !script.IsUpper) == index
        && !(scripts[index].IsNumber && scripts[index - 1].Latex.StartsWith(@"\mathrm{", StringComparison.Ordinal));

    private static bool StartsWithAmount(ReadOnlySpan<char> text) =>
        ChemistryReader.CountDigits(text) is > 0 and var digits && text[digits..] is [>= 'A' and <= 'Z', ..];

    /// <summary>The length of the primes or the charge that a text starts with.</summary>
    private static int MarkLength(ReadOnlySpan<char> text, bool plusIsCharge)
    {
        if (text is not ['\'' or '+' or '-' or '−', ..] || (text[0] == '+' && (!plusIsCharge || StartsWithAmount(text[1..]))))
            return 0;

        var length = text.IndexOfAnyExcept(text[0]) is >= 0 and var end ? end : text.Length;
        if (text[0] is '\'' or '+')
            return length;

        // A dash is a charge only where no bond could go on, and the last one of OH--> belongs to the arrow.
        const int LargestCharge = 4;
        var after = text[length..];
        return length > LargestCharge ? 0
            : after is ['>', ..] ? length - 1
            : EquationWriter.EndsTerm(after) || after[0] is '_' or ',' or ';' or ']' or '/' or '+'
                || SpeciesWriter.StateLength(after) > 0 || ReactionArrows.Starts(after) ? length
            : 0;
    }
}
