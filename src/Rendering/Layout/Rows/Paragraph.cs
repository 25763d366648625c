namespace Algebra.Rendering;

/// <summary>Stacks the lines of a row. The baseline of the whole is that of its first line.</summary>
internal static class Paragraph
{
    private const float BaselineSkip = 1.2f;
    private const float LeastGap = 0.2f;

    public static Box Set(ReadOnlySpan<RowItem> items, Measure measure, SourceSpan span, LayoutContext context)
    {
        if (float.IsPositiveInfinity(measure.Width) && !HasForcedBreak(items))
            return Line.Set(items, span, context);

        var options = context.Session.Options;
        var lines = LineBreaker.Break(items, measure.Width, options.BreakAnywhere);
        var boxes = new Box[lines.Count];
        float baseline = 0, widest = 0;
        for (var i = 0; i < boxes.Length; i++)
        {
            if (measure.Alignment == LineAlignment.Justify && lines[i].IsFull)
                Justify(lines[i].Items, measure.Width);

            boxes[i] = Line.Set(lines[i].Items, span, context);
            if (i > 0)
            {
                var distance = Math.Max(
                    BaselineSkip * context.Size, boxes[i - 1].Depth + (LeastGap * context.Size) + boxes[i].Height);
                baseline -= (distance * options.LineSpacing) + lines[i - 1].GapBelow;
            }

            widest = Math.Max(widest, boxes[i].Move(0, baseline).Width);
        }

        return new LinesBox(span, Align(boxes, widest, measure), boxes);
    }

    private static bool HasForcedBreak(ReadOnlySpan<RowItem> items)
    {
        foreach (ref readonly var item in items)
        {
            if (item.Break == LineBreak.Forced)
                return true;
        }

        return false;
    }

    // Lines at the left need no more room than the widest; others take the whole measure, or their place would not show.
    private static float Align(Box[] lines, float widest, Measure measure)
    {
        if (measure.Alignment is LineAlignment.Left or LineAlignment.Justify)
            return widest;

        var width = float.IsFinite(measure.Width) && !measure.IsTight ? Math.Max(measure.Width, widest) : widest;
        foreach (var line in lines)
            line.Move((width - line.Width) / (measure.Alignment == LineAlignment.Center ? 2 : 1));
        return width;
    }

    // Each space grows in proportion to its width, so a relation stays further from its sides than an operation.
    private static void Justify(RowItem[] items, float width)
    {
        var spaces = items.Sum(item => item.Glue + (item.IsWordSpace ? item.Kern : 0));
        var excess = width - Line.WidthOf(items);
        if (spaces <= 0 || excess <= 0)
            return;

        var factor = 1 + (excess / spaces);
        foreach (ref var item in items.AsSpan())
        {
            item.Glue *= factor;
            if (item.IsWordSpace)
                item.Kern *= factor;
        }
    }
}
