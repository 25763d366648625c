using System.Text;

namespace Algebra.Parsing.Chemistry;

/// <summary>mhchem's <c>\ce</c> and <c>\pu</c>. Each translates its argument to plain LaTeX, as any extension could.</summary>
internal static class Mhchem
{
    private const string Package = "mhchem";

    // A translation is many times as long, and exists before the parser can count its tokens.
    private const int MaxLength = 50_000;

    /// <summary>The commands that exist only inside <c>\ce</c>.</summary>
    public static ImmutableArray<string> InnerCommands { get; } = [@"\bond", @"\ca"];

    public static CommandSpec[] Declare() =>
    [
        new(@"\ce", [ArgumentKind.Raw], Equation) { Package = Package },
        new(@"\pu", [ArgumentKind.Raw], call => Translate(call, QuantityWriter.Write)) { Package = Package },
    ];

    private static SyntaxNode Equation(CommandCall call) =>
        call.Raw(0).Length <= MaxLength && SplitIntoCells(call.Raw(0)) is { } cells
            ? call.Expand(cells)
            : Translate(call, EquationWriter.Write);

    private static SyntaxNode Translate(CommandCall call, Func<ChemistryReader, string> write)
    {
        if (call.Raw(0).Length > MaxLength)
            return call.Error("limit-exceeded", FormattableString.Invariant($"This has more than {MaxLength:N0} characters."));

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
                var group = rest[0] == '{' ? TexText.GroupLength(rest) : 1;
                index += rest[0] == '\\' ? 2 : group > 0 ? group : rest.Length;
            }
        }

        return start == 0 ? null : AppendCell(cells, equation[start..]).ToString();
    }

    private static int SeparatorLength(ReadOnlySpan<char> text) => text switch
    {
        ['&', ..] => 1,
        ['\\', '\\', '[', '-' or '.' or (>= '0' and <= '9'), ..] when text.IndexOf(']') is > 0 and var end => end + 1,
        ['\\', '\\', ..] => 2,
        _ => 0,
    };

    private static StringBuilder AppendCell(StringBuilder cells, string cell) =>
        string.IsNullOrWhiteSpace(cell) ? cells : cells.Append(@"\ce{").Append(TexText.EscapePercent(cell)).Append('}');
}
