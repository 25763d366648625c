namespace Algebra.Rendering;

/// <summary>Sets the items of one line side by side.</summary>
internal static class Line
{
    public static float WidthOf(ReadOnlySpan<RowItem> items)
    {
        var width = 0f;
        foreach (ref readonly var item in items)
            width += item.Advance;
        return width;
    }

    /// <summary>The box of a line. A lone box is its own line, so that a character in braces is still a character.</summary>
    public static Box Set(ReadOnlySpan<RowItem> items, SourceSpan span, LayoutContext outer) =>
        items is [{ Box: { X: 0, Raise: 0 } only, Glue: 0, Kern: 0 } item] && item.Context.Markup.Length == outer.Markup.Length
            ? only
            : new GroupBox("row", span, Place(items, outer.Markup.Length, out var children), children) { IsRow = true };

    /// <summary>
    /// Moves the boxes to their places and gives the width. Markup from <paramref name="level"/> on becomes regions.
    /// </summary>
    private static float Place(ReadOnlySpan<RowItem> items, int level, out Box?[] children)
    {
        children = new Box?[items.Length];
        Box? last = null;
        var x = 0f;
        for (var i = 0; i < items.Length; i++)
        {
            ref readonly var item = ref items[i];
            if (item.Context.Markup.Length <= level)
            {
                children[i] = item.Box?.Move(x + item.Glue);
                x += item.Advance;
                last = item.Box ?? last;
                if (item.Box is not null || item.Break != LineBreak.Forbidden)
                    last?.BreakAfter = item.Break;
                continue;
            }

            var marked = items.Slice(i, MarkedLength(items[i..], level));
            children[i] = last = Region(marked, level).Move(x + item.Glue);
            x += WidthOf(marked);
            i += marked.Length - 1;
        }

        return x;
    }

    private static int MarkedLength(ReadOnlySpan<RowItem> items, int level)
    {
        var markup = items[0].Context.Markup[level];
        var length = 1;
        while (length < items.Length && items[length].Context.Markup is var next && next.Length > level && next[level] == markup)
            length++;
        return length;
    }

    private static RegionBox Region(ReadOnlySpan<RowItem> items, int level)
    {
        var glue = items[0].Glue;
        var width = Place(items, level + 1, out var children);
        foreach (var child in children)
            child?.Move(-glue);
        return new(items[0].Context.Markup[level], width - glue, children);
    }
}
