using System.Drawing;
using System.Numerics;
using Algebra.Rendering;

namespace OwnCanvas;

/// <summary>A canvas of characters. Each holds two pixels, one above the other.</summary>
internal sealed class TextCanvas(int width, int height)
{
    private const int LinesPerCurve = 8;
    private readonly bool[,] _ink = new bool[width, height + 1];

    public void Fill(RectangleF rectangle) => Paint(pixel => rectangle.Contains(pixel.X, pixel.Y));

    public void Fill(Outline outline, Func<PointF, PointF> toPixel)
    {
        var edges = Flatten(outline, point => toPixel(point).ToVector2()).ToList();
        Paint(pixel => edges.Sum(edge => Winding(edge.From, edge.To, pixel)) != 0);
    }

    public void Print()
    {
        for (var y = 0; y < height; y += 2)
        {
            var row = Enumerable.Range(0, width).Select(x => " '.#"[(_ink[x, y] ? 1 : 0) + (_ink[x, y + 1] ? 2 : 0)]);
            Console.WriteLine(string.Concat(row).TrimEnd());
        }
    }

    private void Paint(Func<Vector2, bool> covers)
    {
        for (var x = 0; x < width; x++)
            for (var y = 0; y < height; y++)
                _ink[x, y] |= covers(new Vector2(x + 0.5f, y + 0.5f));
    }

    private static IEnumerable<(Vector2 From, Vector2 To)> Flatten(Outline outline, Func<PointF, Vector2> place)
    {
        Vector2 start = default, pen = default;
        foreach (var segment in outline.Segments)
        {
            var end = segment.Verb == PathVerb.Close ? start : place(segment.End);
            if (segment.Verb == PathVerb.Move)
                start = pen = end;

            Vector2[] stops = segment.Verb == PathVerb.Cubic
                ? [.. Curve(pen, place(segment.Control1), place(segment.Control2), end)]
                : [end];
            foreach (var stop in stops)
            {
                yield return (pen, stop);
                pen = stop;
            }
        }
    }

    private static IEnumerable<Vector2> Curve(Vector2 start, Vector2 first, Vector2 second, Vector2 end) =>
        from step in Enumerable.Range(1, LinesPerCurve)
        let t = (float)step / LinesPerCurve
        let rest = 1 - t
        select rest * rest * (rest * start + 3 * t * first) + t * t * (3 * rest * second + t * end);

    // An edge that passes to the right of the pixel counts 1 going down and -1 going up.
    private static int Winding(Vector2 from, Vector2 to, Vector2 pixel)
    {
        if (from.Y <= pixel.Y == to.Y <= pixel.Y)
            return 0;
        var crossing = float.Lerp(from.X, to.X, (pixel.Y - from.Y) / (to.Y - from.Y));
        return crossing > pixel.X ? Math.Sign(to.Y - from.Y) : 0;
    }
}
