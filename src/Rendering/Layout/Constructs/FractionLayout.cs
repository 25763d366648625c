using Algebra.Parsing;
using static Algebra.Rendering.MathConstant;

namespace Algebra.Rendering;

/// <summary>Fractions and binomials (The TeXbook, Appendix G, rule 15).</summary>
internal static class FractionLayout
{
    // The sizes of a binomial's brackets. OpenType has no such constants, so these are those of TeX's fonts.
    private const float DisplayDelimiterSize = 2.4f;
    private const float DelimiterSize = 1.01f;

    public static Box Layout(FractionNode node, LayoutContext context)
    {
        var shape = node.Shape;
        if ((shape.IsContinued ? MathStyle.Display : shape.Style) is { } style)
            context = context.InStyle(style);

        var partStyle = (MathStyle)Math.Min((int)context.Style + 1, (int)MathStyle.ScriptScript);
        var numerator = context.InStyle(partStyle, context.IsCramped).Layout(node.Numerator);
        var denominator = context.InStyle(partStyle, cramped: true).Layout(node.Denominator);
        if (shape.IsContinued)
            numerator = Strut.From(context).Around(numerator);

        var thickness = shape.Thickness is { } length ? context.Length(length, node.Span) : context[FractionRuleThickness];
        var (up, down) = thickness > 0
            ? BarShifts(numerator, denominator, thickness, context)
            : StackShifts(numerator, denominator, context);

        var size = (context.IsDisplay ? DisplayDelimiterSize : DelimiterSize) * context.Size;
        var open = shape.Open is null ? null : FenceLayout.Delimiter(shape.Open, size, node.Span, context);
        var close = shape.Close is null ? null : FenceLayout.Delimiter(shape.Close, size, node.Span, context);
        var left = open?.Width ?? FenceLayout.NullDelimiterSpace;
        var right = close?.Width ?? (shape.IsContinued ? 0 : FenceLayout.NullDelimiterSpace);

        var width = Math.Max(numerator.Width, denominator.Width);
        var bar = thickness > 0 ? context.Rule(width, thickness, node.Span).Move(left, context.Axis - (thickness / 2)) : null;
        numerator.Move(left + TableGrid.Indent(shape.NumeratorAlignment, width - numerator.Width), up);
        denominator.Center(width).Move(left, -down);
        return new GroupBox(
            "fraction", node.Span, left + width + right, open, numerator, bar, denominator, close?.Move(left + width));
    }

    // Rule 15d. The gaps grow with a bar that is thicker than the font's.
    private static (float Up, float Down) BarShifts(Box numerator, Box denominator, float thickness, LayoutContext context)
    {
        var display = context.IsDisplay;
        var scale = context[FractionRuleThickness] > 0 ? thickness / context[FractionRuleThickness] : 1;
        var above = (scale * context[display ? FractionNumeratorDisplayStyleGapMin : FractionNumeratorGapMin]) + (thickness / 2);
        var below = (scale * context[display ? FractionDenominatorDisplayStyleGapMin : FractionDenominatorGapMin])
            + (thickness / 2);
        var up = context[display ? FractionNumeratorDisplayStyleShiftUp : FractionNumeratorShiftUp];
        var down = context[display ? FractionDenominatorDisplayStyleShiftDown : FractionDenominatorShiftDown];
        return (Math.Max(up, context.Axis + above + numerator.Depth), Math.Max(down, denominator.Height + below - context.Axis));
    }

    // Rule 15c.
    private static (float Up, float Down) StackShifts(Box numerator, Box denominator, LayoutContext context)
    {
        var display = context.IsDisplay;
        var up = context[display ? StackTopDisplayStyleShiftUp : StackTopShiftUp];
        var down = context[display ? StackBottomDisplayStyleShiftDown : StackBottomShiftDown];
        var gap = up - numerator.Depth + down - denominator.Height;
        var extra = Math.Max(0, context[display ? StackDisplayStyleGapMin : StackGapMin] - gap) / 2;
        return (up + extra, down + extra);
    }
}
