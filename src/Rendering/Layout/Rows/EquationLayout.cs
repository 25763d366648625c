using Algebra.Parsing;

namespace Algebra.Rendering;

/// <summary>A whole formula: its lines within the measure, and its tag at the right edge.</summary>
internal static class EquationLayout
{
    public static Box Layout(RowNode root, Measure measure, LayoutContext context) => root.Items switch
    {
        // An environment of one equation is only a wrapper, whose lines break like any others.
        [TableNode { Rows: [{ Cells: [var cell] } only] } table] when TableSpacing.IsOneEquation(table) =>
            Tagged(cell.Content, TagLayout.TagOf(only, table.Span, context), measure, context.InStyle(table.Shape.CellStyle)),
        [TableNode table] => Aligned(TableLayout.Layout(table, measure, context), measure, context),
        [.., TagNode tag] => Tagged(new(root.Span, root.Items[..^1]), context.Layout(tag), measure, context),
        _ => Tagged(root, null, measure, context),
    };

    private static Box Aligned(Box table, Measure measure, LayoutContext context) =>
        Paragraph.Set([new(table, context)], measure, table.Span, context);

    private static Box Tagged(RowNode body, Box? tag, Measure measure, LayoutContext context)
    {
        var row = new Row(context);
        row.AppendContent(body, context);
        if (tag is null)
            return row.Pack(body.Span, measure);

        var margin = Measure.TagGap + tag.Width;
        var lines = row.Pack(body.Span, measure with { Width = Math.Max(0, measure.Width - margin), IsTight = true });
        var (indent, width) = measure.PlaceBesideTag(lines.Width, margin);
        var baseline = lines is LinesBox many ? many.LastBaseline : 0;
        return new GroupBox("equation", body.Span, width, lines.Move(indent), tag.Move(width - tag.Width, baseline));
    }
}
