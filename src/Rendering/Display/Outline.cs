using System.Drawing;

namespace Algebra.Rendering;

/// <summary>What a <see cref="PathSegment"/> does with the pen.</summary>
public enum PathVerb
{
    /// <summary>Starts a contour at the end point.</summary>
    Move,

    /// <summary>Draws a straight line to the end point.</summary>
    Line,

    /// <summary>Draws a cubic Bézier curve to the end point.</summary>
    Cubic,

    /// <summary>Closes the contour. It has no points.</summary>
    Close,
}

/// <summary>One step of an <see cref="Outline"/>.</summary>
/// <param name="Verb">What it does.</param>
/// <param name="End">Where the pen stops.</param>
/// <param name="Control1">A curve's first control point.</param>
/// <param name="Control2">A curve's second control point.</param>
public readonly record struct PathSegment(
    PathVerb Verb, PointF End = default, PointF Control1 = default, PointF Control2 = default)
{
    internal static PathSegment Close => new(PathVerb.Close);

    internal static PathSegment MoveTo(float x, float y) => new(PathVerb.Move, new(x, y));

    internal static PathSegment LineTo(float x, float y) => new(PathVerb.Line, new(x, y));

    internal static PathSegment CurveTo(float x1, float y1, float x2, float y2, float x, float y) =>
        new(PathVerb.Cubic, new(x, y), new(x1, y1), new(x2, y2));
}

/// <summary>Contours of lines and curves, in em with y downwards. They are filled by the non-zero winding rule.</summary>
public sealed class Outline
{
    internal Outline(ImmutableArray<PathSegment> segments)
    {
        Segments = segments;
        Bounds = Measure(segments);
    }

    /// <summary>The steps of the pen. A space has none.</summary>
    public ImmutableArray<PathSegment> Segments { get; }

    /// <summary>A rectangle that holds every point, control points included.</summary>
    public RectangleF Bounds { get; }

    /// <summary>
    /// Kept, since a glyph's outline lives as long as its font. Threads that race to make it make the same text.
    /// </summary>
    internal SvgPath Svg => field ??= SvgPath.From(this);

    private static RectangleF Measure(ImmutableArray<PathSegment> segments)
    {
        var extent = Extent.Empty;
        foreach (var segment in segments)
        {
            if (segment.Verb != PathVerb.Close)
                extent = extent.With(segment.End);
            if (segment.Verb == PathVerb.Cubic)
                extent = extent.With(segment.Control1).With(segment.Control2);
        }

        return extent.ToRectangle();
    }
}
