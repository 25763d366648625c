using Algebra.Parsing;

namespace Algebra.Rendering;

/// <summary>The lengths that LaTeX and amsmath give each family of environments.</summary>
internal sealed record TableSpacing
{
    private const float ArrayColumnGap = 1;
    private const float CasesStretch = 1.2f;
    private const float Jot = 0.3f;

    /// <summary>The space between two columns.</summary>
    public float ColumnGap { get; private init; }

    /// <summary>Whether the gap is only between pairs of columns, as in <c>aligned</c>.</summary>
    public bool HasPairs { get; private init; }

    /// <summary>The space before the first column and after the last.</summary>
    public float OuterPadding { get; private init; }

    public Strut Strut { get; private init; }

    /// <summary>TeX's <c>\baselineskip</c>, or null when the rows touch, as they do in an array.</summary>
    public float? BaselineSkip { get; private init; }

    /// <summary>TeX's <c>\lineskip</c>: the gap between rows that would come closer than the limit.</summary>
    public float LineSkip { get; private init; }

    public float LineSkipLimit { get; private init; }

    public static TableSpacing From(TableNode table, LayoutContext context)
    {
        var em = context.TextSize;
        var array = new TableSpacing
        {
            ColumnGap = ArrayColumnGap * em,
            Strut = Strut.From(context, LayoutContext.Bounded(Math.Max(0, table.Stretch), table.Span)),
        };
        return table.Shape.Kind switch
        {
            TableKind.Array => array with { OuterPadding = array.ColumnGap / 2 },
            TableKind.Matrix => array,
            TableKind.Cases when table.Shape.CellStyle == MathStyle.Display =>
                Equations(context) with { ColumnGap = array.ColumnGap },
            TableKind.Cases => array with { Strut = Strut.From(context, CasesStretch) },
            TableKind.SmallMatrix => Lines(0.6f * em, 0.15f * em) with { ColumnGap = em * 5 / 18, OuterPadding = em * 3 / 18 },
            TableKind.Subarray => Subarray(context.InStyle(MathStyle.Script)),
            TableKind.Diagram => Lines(2 * em, Jot * em),
            TableKind.Aligned =>
                Equations(context) with { HasPairs = true, ColumnGap = table.Shape.Name == "aligned" ? em : 2 * em },
            TableKind.AlignedAt => Equations(context) with { HasPairs = true },
            TableKind.EquationArray => Equations(context) with { ColumnGap = array.ColumnGap },
            _ => IsOneEquation(table) ? new() : Equations(context),
        };
    }

    /// <summary>Whether the table is only a wrapper, which leaves its formula as it is.</summary>
    public static bool IsOneEquation(TableNode table) =>
        table is { Rows.Length: 1, Shape.Name: "equation" or "equation*" or "displaymath" or "math" };

    /// <summary>The space between a row of some depth and the next one of some height (The TeXbook, chapter 12).</summary>
    public float GapBetween(float depth, float height) =>
        BaselineSkip - depth - height is not { } gap ? 0 : gap >= LineSkipLimit - 1e-4f ? gap : LineSkip;

    private static TableSpacing Lines(float baselineSkip, float lineSkip) =>
        new() { BaselineSkip = baselineSkip, LineSkip = lineSkip, LineSkipLimit = lineSkip };

    // amsmath opens up the normal lines by a \jot.
    private static TableSpacing Equations(LayoutContext context) =>
        Lines((1.2f + Jot) * context.TextSize, Jot * context.TextSize) with
        {
            LineSkip = (0.1f + Jot) * context.TextSize,
            Strut = Strut.From(context),
        };

    private static TableSpacing Subarray(LayoutContext script) =>
        Lines(script[MathConstant.StackTopShiftUp] + script[MathConstant.StackBottomShiftDown], script[MathConstant.StackGapMin]);
}
