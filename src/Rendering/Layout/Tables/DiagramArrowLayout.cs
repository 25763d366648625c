using Algebra.Parsing;

namespace Algebra.Rendering;

/// <summary>The arrows of a commutative diagram, with the sizes of the amscd package.</summary>
internal static class DiagramArrowLayout
{
    private const float LeastWidth = 3;
    private const float SideSpace = 0.5f;
    private const float VerticalLength = 1.8f;

    public static Box Layout(DiagramArrowNode node, LayoutContext context) => node.Arrow switch
    {
        DiagramArrow.Right => Horizontal('→', node, context),
        DiagramArrow.Left => Horizontal('←', node, context),
        DiagramArrow.HorizontalEquals => Horizontal('=', node, context),
        DiagramArrow.Up => Vertical('↑', node, context),
        DiagramArrow.Down => Vertical('↓', node, context),
        DiagramArrow.VerticalEquals => Vertical('‖', node, context),
        _ => GroupBox.Empty(node.Span),
    };

    private static GroupBox Horizontal(char sign, DiagramArrowNode node, LayoutContext context)
    {
        var labels = new ArrowLayout.Labels(node.First, node.Second, context);
        var width = Math.Max(labels.Width, LeastWidth * context.TextSize);
        var arrow = labels.Around(ArrowLayout.Arrow(sign, width, node.Span, context), node.Span);
        var space = SideSpace * context.TextSize;
        return new("arrow", node.Span, arrow.Width + (2 * space), arrow.Move(space));
    }

    // Both sides get the room of the wider label, which keeps the arrow in the middle of its column.
    private static GroupBox Vertical(char sign, DiagramArrowNode node, LayoutContext context)
    {
        var arrow = FenceLayout.Delimiter(sign, VerticalLength * context.TextSize, node.Span, context);
        var script = context.InStyle(MathStyle.Script);
        var (left, right) = (script.LayoutOptional(node.First), script.LayoutOptional(node.Second));
        var side = Math.Max(left?.Width ?? 0, right?.Width ?? 0);
        left?.CenterOn(context.Axis).Move(side - left.Width);
        right?.CenterOn(context.Axis).Move(side + arrow.Width);
        return new("arrow", node.Span, arrow.Width + (2 * side), left, arrow.Move(side), right);
    }
}
