using System.Drawing;

namespace Algebra.Rendering;

/// <summary>Maps points of a display list to the source, and back.</summary>
internal static class HitTesting
{
    private const float XHeight = 0.43f;

    public static SourceSpan? SpanAt(DisplayList list, PointF point, float tolerance)
    {
        SourceSpan? found = null;
        var best = (Distance: tolerance, Area: float.PositiveInfinity);
        foreach (var item in list.Items)
        {
            // Of two items under the point the smaller is meant: the x, and not the radical or the background around it.
            var target = Target(item);
            var rank = (Distance(point, target), target.Width * target.Height);
            if (item.Span.Length > 0 && rank.Item1 >= 0 && rank.CompareTo(best) <= 0)
                (found, best) = (item.Span, rank);
        }

        return found;
    }

    public static ImmutableArray<RectangleF> BoundsOf(DisplayList list, SourceSpan span)
    {
        var end = span.Start + Math.Max(1L, span.Length);
        var touched = list.Items
            .Where(item => item.Span.Length > 0 && item.Span.Start < end && span.Start < item.Span.End).ToList();

        // A fraction's bar has the span of the whole fraction, but is no part of the numerator. So what surrounds the span counts
        // only when nothing else does, as for a caret in the middle of a command.
        var parts = touched.FindAll(item => item.Span.Start > span.Start || item.Span.End < end || item.Span == span);
        if (parts.Count == 0 && touched.Count > 0)
        {
            var shortest = touched.Min(item => item.Span.Length);
            parts = touched.FindAll(item => item.Span.Length == shortest);
        }

        return [.. parts.Select(Target)];
    }

    // A glyph takes up its advance and at least the height of an x, so that a dot or a minus sign can be hit.
    private static RectangleF Target(DisplayItem item) =>
        item is GlyphItem { Origin: var origin, Size: var size, Glyph.Advance: > 0 } glyph
        ? RectangleF.Union(item.Bounds, new(origin.X, origin.Y - XHeight * size, glyph.Glyph.Advance * size, XHeight * size))
        : item.Bounds;

    private static float Distance(PointF point, RectangleF target) => float.Hypot(
        Math.Max(0, Math.Max(target.Left - point.X, point.X - target.Right)),
        Math.Max(0, Math.Max(target.Top - point.Y, point.Y - target.Bottom)));
}
