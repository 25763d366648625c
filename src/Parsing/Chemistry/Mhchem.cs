using System.Text;

namespace Algebra.Parsing.Chemistry;

/// <summary>mhchem's <c>\ce</c> and <c>\pu</c>. Each translates its argument to plain LaTeX, as any extension could.</summary>
internal static class Mhchem
{
    private const string Package = "mhchem";

    /// <summary>The commands that exist only inside <c>\ce</c>.</summary>
    public static ImmutableArray<string> InnerCommands { get; } = [@"\bond", @"\ca"];

    public static CommandSpec[] Declare() =>
    [
        new(@"\ce", [ArgumentKind.Raw], Equation) { Package = Package },
        new(@"\pu", [ArgumentKind.Raw], call => Translate(call, QuantityWriter.Write)) { Package = Package },
    ];

    private static SyntaxNode Equation(CommandCall call) =>
        SplitIntoCells(call.Raw(0)) is { } cells ? call.Expand(cells) : Translate(call, EquationWriter.Write);

    private static SyntaxNode Translate(CommandCall call, Func<ChemistryReader, string> write)
    {
        var reader = new ChemistryReader(call.Raw(0), call.Commands);
        var latex = write(reader);
        return reader.Fault is var (message, start, length)
            ? call.Error("invalid-chemistry", message, call.SpanOf(0, start, length))
            : call.Parse(latex);
    }

    /// <summary>One <c>\ce</c> for each cell, if the equation has <c>&amp;</c> or <c>\\</c> for a table around it.</summary>
    private static string? SplitIntoCells(string equation)
    {
        if ((!equation.Contains('&', StringComparison.Ordinal) && !equation.Contains(@"\\", StringComparison.Ordinal))
            || equation.Contains(@"\begin", StringComparison.Ordinal))
        {
            return null;
        }

        var cells = new StringBuilder();
        var start = 0;
        for (var index = 0; index < equation.Length;)
        {
            var rest = equation.AsSpan(index);
            if (SeparatorLength(rest) is > 0 and var length)
            {
                AppendCell(cells, equation[start..index]).Append(rest[..length]);
                start = index += length;
            }
            else
            {
                index += rest[0] switch { '{' => TexText.GroupLength(rest) is > 0 and var group ? group : rest.Length, '\\' => 2, _ => 1 };
            }
        }

        return start == 0 ? null : AppendCell(cells, equation[start..]).ToString();
    }

    private static int SeparatorLength(ReadOnlySpan<char> text) => text switch
    {
        ['&', ..] => 1,
        ['\\', '\\', '[', '-' or '.' or (>= '0' and <= '9'), ..] when text[..Math.Min(text.Length, 16)].IndexOf(']') is > 0 and var end => end + 1,
        ['\\', '\\', ..] => 2,
        _ => 0,
    };

    private static StringBuilder AppendCell(StringBuilder cells, string cell) =>
        string.IsNullOrWhiteSpace(cell) ? cells : cells.Append(@"\ce{").Append(TexText.EscapePercent(cell)).Append('}');
}
