using static Algebra.Parsing.CommandSpec;

namespace Algebra.Parsing;

/// <summary>Formulas set above, below or on both sides of a base.</summary>
internal static class StackCommands
{
    private const ArgumentKind Formula = ArgumentKind.Math;

    public static CommandSpec[] Declare() =>
    [
        Over(@"\overset", Packages.AmsMath),
        Over(@"\stackrel", null),
        Primitive(
            @"\underset",
            [Formula, Formula],
            call => new StackNode(call.Span, @"\underset", call.Node(1), null, call.Node(0)),
            Packages.AmsMath),
        Primitive(@"\overunderset", [Formula, Formula, Formula], BuildBoth, Packages.AmsMath),
        Primitive(@"\sideset", [Formula, Formula, Formula], BuildSides, Packages.AmsMath),
        Primitive(@"\prescript", [Formula, Formula, Formula], BuildPrescripts, Packages.MathTools),
        Parted(@"\buildrel", @"\over", @"\stackrel{#1}{#2}"),
        Parted(@"\root", @"\of", @"\sqrt[{#1}]{#2}"),
    ];

    /// <summary>A macro of plain TeX whose first argument runs up to a command.</summary>
    private static CommandSpec Parted(string name, string divider, string latex)
    {
        var macro = Parsing.Macro.FromText(latex, LatexTokenizer.DecimalPoint) with
        {
            Delimiters = [[], [TexToken.From(TexTokenKind.Command, divider, default)], []],
        };
        return Expandable(name, (context, call) => context.Macros.Expand(macro, call)) with { IsForeign = true };
    }

    private static CommandSpec Over(string name, string? package) =>
        Primitive(name, [Formula, Formula], call => new StackNode(call.Span, name, call.Node(1), call.Node(0), null), package);

    private static StackNode BuildBoth(CommandCall call) =>
        new(call.Span, @"\overunderset", call.Node(2), call.Node(0), call.Node(1));

    private static SideScriptsNode BuildPrescripts(CommandCall call) =>
        new(call.Span, @"\prescript", call.Node(2), new ScriptsNode(call.Span, null, call.Node(1), call.Node(0)), null);

    // TeX sets whatever the sides hold beside the base, so what is more than scripts is still one operator with it.
    private static SyntaxNode BuildSides(CommandCall call) =>
        TryGetScripts(call.Node(0), out var left) && TryGetScripts(call.Node(1), out var right)
            ? new SideScriptsNode(call.Span, @"\sideset", call.Node(2), left, right)
            : call.Parse(@"\mathop{#1#3#2}", call.Node(0), call.Node(1), call.Node(2));

    private static bool TryGetScripts(SyntaxNode side, out ScriptsNode? scripts)
    {
        scripts = side is RowNode { Items: [ScriptsNode { Base: null } only] } ? only : null;
        return scripts is not null || side is RowNode { Items: [] };
    }
}
