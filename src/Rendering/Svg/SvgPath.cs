using System.Drawing;

namespace Algebra.Rendering;

/// <summary>An outline as the <c>d</c> attribute of an SVG path, and the hash of that text.</summary>
internal sealed record SvgPath(string Data, StableHash Hash)
{
    public static SvgPath From(Outline outline)
    {
        var data = new SvgBuffer();
        var (pen, start) = (PointF.Empty, PointF.Empty);
        foreach (var segment in outline.Segments)
        {
            var end = segment.Verb == PathVerb.Close ? start : Snap(segment.End);
            _ = segment.Verb switch
            {
                PathVerb.Move => data.Append('M').Point(start = end),
                PathVerb.Line when end.Y == pen.Y => data.Append('h').Length(end.X - pen.X),
                PathVerb.Line when end.X == pen.X => data.Append('v').Length(end.Y - pen.Y),
                PathVerb.Line => data.Append('l').Point(FromPen(end)),
                PathVerb.Cubic => data.Append('c').Point(FromPen(segment.Control1)).Append(' ').Point(FromPen(segment.Control2))
                    .Append(' ').Point(FromPen(end)),
                _ => data.Append('z'),
            };
            pen = end;
        }

        var text = data.Finish().Replace(" -", "-", StringComparison.Ordinal);
        return new(text, default(StableHash).With(text));

        PointF FromPen(PointF point) => new(point.X - pen.X, point.Y - pen.Y);
    }

    // Steps are relative, which is shorter. Ends are rounded to what is written first, so that errors do not add up.
    private static PointF Snap(PointF point) => new((float)Math.Round(point.X, 4), (float)Math.Round(point.Y, 4));
}
