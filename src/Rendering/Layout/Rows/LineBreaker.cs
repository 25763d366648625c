namespace Algebra.Rendering;

/// <summary>The items of one line, in the order in which they are drawn.</summary>
/// <param name="Items">The items, without the spaces at a break.</param>
/// <param name="IsFull">Whether it ends for want of room, not at a forced break or the end.</param>
/// <param name="GapBelow">The extra space that a forced break asked for.</param>
internal readonly record struct BrokenLine(RowItem[] Items, bool IsFull, float GapBelow);

/// <summary>Fills each line as far as it goes, and breaks it at the last of its best places.</summary>
internal static class LineBreaker
{
    // Rounding must not break a line that fits exactly.
    private const float Tolerance = 1e-3f;

    public static List<BrokenLine> Break(ReadOnlySpan<RowItem> drawn, float width, bool anywhere)
    {
        var items = InReadingOrder(TakeApart(drawn, width));
        var lines = new List<BrokenLine>();
        var start = 0;
        do
        {
            var end = start + LineLength(items.AsSpan(start), width + Tolerance, anywhere);
            var isForced = end > start && items[end - 1].Break == LineBreak.Forced;
            var isFull = !isForced && end < items.Length;
            var line = InDrawingOrder(isFull ? WithoutTrailingSpace(items.AsSpan(start..end)) : items.AsSpan(start..end));
            lines.Add(new(line, isFull, isForced ? items[end - 1].Kern : 0));

            start = end;
            while (isFull && start < items.Length && items[start].Box is null && items[start].Break != LineBreak.Forced)
                start++;
            if (start < items.Length)
                items[start].Glue = 0;
        }
        while (start < items.Length);
        return lines;
    }

    private static int LineLength(ReadOnlySpan<RowItem> items, float width, bool anywhere)
    {
        // The length of the line up to the last place of each kind, and 0 while there is none.
        Span<int> lengths = [0, 0, 0];
        var x = 0f;
        var hasInk = false;
        for (var i = 0; i < items.Length; i++)
        {
            ref readonly var item = ref items[i];
            if (item.Break == LineBreak.Forced)
                return i + 1;

            // A mark with no width stays with its letter.
            if (x + item.Advance - item.Kern > width && item.Box is { Width: > 0 }
                && BestOf(lengths, anywhere) is > 0 and var length)
                return length;

            x += item.Advance;
            hasInk |= item.Box is not null;
            if (hasInk && item.Break != LineBreak.Forbidden)
                lengths[(int)item.Break] = i + 1;
        }

        return items.Length;
    }

    private static int BestOf(ReadOnlySpan<int> lengths, bool anywhere) =>
        lengths[(int)LineBreak.Allowed] is > 0 and var allowed ? allowed
        : lengths[(int)LineBreak.Reluctant] is > 0 and var reluctant ? reluctant
        : anywhere ? lengths[(int)LineBreak.Anywhere] : 0;

    private static ReadOnlySpan<RowItem> WithoutTrailingSpace(ReadOnlySpan<RowItem> items)
    {
        while (items is [.., { Box: null }])
            items = items[..^1];
        return items;
    }

    /// <summary>Replaces each group or bracket that is wider than a line by its own items.</summary>
    private static RowItem[] TakeApart(ReadOnlySpan<RowItem> items, float width)
    {
        var result = new List<RowItem>(items.Length);
        var pending = new Stack<RowItem>();
        foreach (var whole in items)
        {
            pending.Push(whole);
            while (pending.TryPop(out var item))
            {
                if (item.Box is GroupBox { IsRow: true } row && row.Width > width && row.Children.Any())
                    PushParts(item, row, pending);
                else
                    result.Add(item);
            }
        }

        return [.. result];
    }

    private static void PushParts(RowItem item, GroupBox row, Stack<RowItem> pending)
    {
        var children = row.Children.ToArray();
        for (var i = children.Length - 1; i >= 0; i--)
        {
            var child = children[i];
            var isLast = i == children.Length - 1;
            pending.Push(new(child, item.Context)
            {
                Glue = child.X + (i == 0 ? item.Glue : -children[i - 1].X - children[i - 1].Width),
                Kern = isLast ? row.Width - child.X - child.Width + item.Kern : 0,
                Break = isLast ? item.Break : child.BreakAfter,
            });
            child.Move(-child.X);
        }
    }

    // Right-to-left text is shaped in the order of drawing, but lines must take its words in the order of reading.
    private static RowItem[] InReadingOrder(ReadOnlySpan<RowItem> drawn)
    {
        var items = new RowItem[drawn.Length];
        for (var i = 0; i < drawn.Length; i++)
            items[i + drawn[i].ReadingOffset] = drawn[i];
        return items;
    }

    private static RowItem[] InDrawingOrder(ReadOnlySpan<RowItem> read)
    {
        var (items, places) = (read.ToArray(), new int[read.Length]);
        for (var i = 0; i < places.Length; i++)
            places[i] = i - items[i].ReadingOffset;
        Array.Sort(places, items);
        return items;
    }
}
