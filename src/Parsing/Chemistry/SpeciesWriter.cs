using System.Buffers;
using System.Text;

namespace Algebra.Parsing.Chemistry;

/// <summary>
/// Translates one symbol, closing bracket or group with its isotope numbers before it and its scripts after it.
/// </summary>
internal static class SpeciesWriter
{
    private static readonly SearchValues<char> MathSigns = SearchValues.Create(@"^_\#&{");

    private const string PastedScripts = "₀₁₂₃₄₅₆₇₈₉⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻";

    /// <summary>Takes the species that is next. It is a prefix if a dash after it is a hyphen.</summary>
    public static (string Latex, bool IsPrefix) Take(ChemistryReader reader, bool afterOperator, bool isState)
    {
        var isotope = ScriptRun.TakeBefore(reader);
        if (isotope.Count > 0 && !(char.IsLetter(reader.Next) || reader.Next is '{' or '$' || IsCommandWithScripts(reader)))
            return (ScriptRun.Write("{}", isotope), false);

        var first = reader.Next;
        var (nucleus, isPrefix) = isState ? (TakeState(reader), false) : TakeNucleus(reader, afterOperator);
        var scripts = ScriptRun.TakeAfter(reader, plusIsCharge: !isState && !(first == '{' && JoinsTerms(reader.Rest)));
        if (char.IsLetter(first))
            nucleus = Upright(nucleus, scripts);
        else if (scripts.Count > 0 && first is '$' or > '~')
            nucleus = "{" + nucleus + "}";

        if (isotope.Count > 0)
        {
            var (mass, number) = (ScriptRun.Join(isotope, isUpper: true), ScriptRun.Join(isotope, isUpper: false));
            nucleus = $@"\prescript{{{mass}}}{{{number}}}{{{nucleus}}}" + (scripts.Count > 0 ? "{}" : "");
        }

        return (ScriptRun.Write(nucleus, scripts), isPrefix);
    }

    /// <summary>The length of the state of aggregation that a text starts with, such as <c>(aq)</c>; or 0.</summary>
    public static int StateLength(ReadOnlySpan<char> text)
    {
        // A ligand, as in [Co(en)3], looks the same, but its formula goes on.
        var close = text is ['(', ..] ? text[1..].IndexOfAnyExceptInRange('a', 'z') + 1 : 0;
        if (close is < 2 or > 4 || text[close] != ')')
            return 0;

        var goesOn = text[(close + 1)..] is [var next, ..] && (char.IsLetterOrDigit(next) || next is ']' or '(');
        return goesOn ? 0 : close + 1;
    }

    private static string TakeState(ChemistryReader reader) =>
        $@"\mkern2mu(\mathrm{{{reader.TakePart(StateLength(reader.Rest), 1).Rest}}})";

    private static bool IsCommandWithScripts(ChemistryReader reader)
    {
        var start = reader.Position;
        var takesScripts = reader.Next == '\\' && !EmbeddedCommands.TakesNoScripts(reader, reader.TakeCommand());
        reader.Position = start;
        return takesScripts;
    }

    private static (string Latex, bool IsPrefix) TakeNucleus(ChemistryReader reader, bool afterOperator)
    {
        switch (reader.Next)
        {
            case var letter when char.IsLetter(letter):
                var word = reader.TakeWhile(char.IsLetter);
                return (word, word.All(char.IsLower));
            case '$':
                var math = reader.TakeMath();
                return (math, math.Trim() is var name && (name.All(char.IsLower) || EmbeddedCommands.IsGreek(name)));
            case '{':
                var group = reader.TakeGroup();
                var touchesOperator = afterOperator || JoinsTerms(reader.Rest) || ReactionArrows.Starts(reader.Rest);
                return (Group(group, touchesOperator), false);
            case '\\':
                var command = reader.TakeCommand();
                var latex = EmbeddedCommands.Take(reader, command);

                // As in TeX, a space only ends the name: \beta + is a positron. But \alpha + Be can only be a sum.
                if (reader.Rest is not [' ', '+' or '-' or '=', ' ', not ('+' or '-' or '<'), ..]
                    && EmbeddedCommands.IsGreek(command))
                {
                    reader.SkipSpace();
                }

                return (latex, EmbeddedCommands.IsGreek(command));
            case '\'':
                return ("{}", false);
            case >= '0' and <= '9':
                return (reader.TakeWhile(char.IsAsciiDigit), false);
            case '°':
                return ("{}" + reader.Take(1), false);
            case > '~':
                return (reader.TakeCharacter() + reader.TakeWhile(PastedScripts.Contains), false);
            default:
                return (reader.Take(1), false);
        }
    }

    private static bool JoinsTerms(ReadOnlySpan<char> text) =>
        text is ['+', not ('-' or '(' or '_'), ..] && !EquationWriter.EndsTerm(text[1..]);

    /// <summary>
    /// Braces hold text. In earlier versions of mhchem they held formulas, as in <c>{2H2}+{O2}</c>, and they still do when they
    /// touch an operator or hold what no text can.
    /// </summary>
    public static string Group(ChemistryReader group, bool touchesOperator = false)
    {
        var content = group.Rest;
        var isFormula = (touchesOperator && content.ContainsAnyInRange('0', 'z')) || ReactionArrows.AreIn(content)
            || (content.ContainsAny(MathSigns) && !content.Contains('$'));
        return isFormula ? "{" + EquationWriter.Write(group) + "}" : $@"\text{{{group.TakeLatex()}}}";
    }

    // A count goes on the last letter alone, so that it is as low after Mg as after H.
    private static string Upright(string letters, List<Script> scripts)
    {
        var latex = new StringBuilder(@"\mathrm{").Append(letters);
        if (scripts is [{ IsUpper: false, IsNumber: true, Latex: var count }, ..])
        {
            latex.Append("_{").Append(count).Append('}');
            scripts.RemoveAt(0);
        }

        return latex.Append('}').ToString();
    }
}
