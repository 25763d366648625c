using Algebra.Parsing;
using static Algebra.Rendering.MathConstant;

namespace Algebra.Rendering;

/// <summary>Limits above and below a box (The TeXbook, Appendix G, rule 13a).</summary>
internal static class LimitsLayout
{
    public static Box Layout(StackNode node, LayoutContext context) => Stack(
        context.Layout(node.Base),
        context.ForSuperscript().LayoutOptional(node.Over),
        context.ForSubscript().LayoutOptional(node.Under),
        node.Span,
        context);

    public static Box Stack(Box nucleus, Box? upper, Box? lower, SourceSpan span, LayoutContext context)
    {
        var width = Math.Max(nucleus.Width, Math.Max(upper?.Width ?? 0, lower?.Width ?? 0));
        var slant = (nucleus as OperatorBox)?.ItalicCorrection / 2 ?? 0;
        upper?.Center(width).Move(
            slant, nucleus.Height + Math.Max(context[UpperLimitBaselineRiseMin], context[UpperLimitGapMin] + upper.Depth));
        lower?.Center(width).Move(
            -slant, -nucleus.Depth - Math.Max(context[LowerLimitBaselineDropMin], context[LowerLimitGapMin] + lower.Height));
        return new GroupBox("limits", span, width, nucleus.Center(width), lower, upper);
    }
}
