using System.Drawing;
using SkiaSharp;

namespace Algebra.Rendering;

/// <summary>Converts between Skia's paths and colours and ours.</summary>
internal static class SkiaOutlines
{
    // Computer Modern's italic leans by a quarter, and its bold stems are about 0.04 em thicker than its roman ones.
    private const float Slant = 0.25f;
    private const float BoldPen = 0.035f;

    /// <summary>Reads a glyph's outline, in em.</summary>
    public static Outline Read(Glyph glyph, GlyphStyle style)
    {
        var font = glyph.Font;
        using var plain = font.ReadPath(glyph.Id);
        using var bold = style.HasFlag(GlyphStyle.Bold) ? Embolden(plain, BoldPen * font.UnitsPerEm) : null;
        var matrix = SKMatrix.CreateScale(glyph.WidthScale / font.UnitsPerEm, 1f / font.UnitsPerEm);
        if (style.HasFlag(GlyphStyle.Slanted))
            matrix = matrix.PostConcat(SKMatrix.CreateSkew(-Slant, 0));
        if (style.HasFlag(GlyphStyle.Mirrored))
            matrix = matrix.PostConcat(SKMatrix.CreateScaleTranslation(-1, 1, glyph.Advance, 0));
        return ToOutline(bold ?? plain, matrix);
    }

    public static SKColor ToSkia(this Rgba color) => new(color.Red, color.Green, color.Blue, color.Alpha);

    /// <summary>A new path, which the caller disposes.</summary>
    public static SKPath ToSkia(this Outline outline)
    {
        using var path = new SKPathBuilder();
        foreach (var (verb, end, control1, control2) in outline.Segments)
        {
            if (verb == PathVerb.Move)
                path.MoveTo(end.X, end.Y);
            else if (verb == PathVerb.Line)
                path.LineTo(end.X, end.Y);
            else if (verb == PathVerb.Cubic)
                path.CubicTo(control1.X, control1.Y, control2.X, control2.Y, end.X, end.Y);
            else
                path.Close();
        }

        return path.Detach();
    }

    private static SKPath Embolden(SKPath path, float pen)
    {
        using var paint = new SKPaint { Style = SKPaintStyle.StrokeAndFill, StrokeWidth = pen, StrokeJoin = SKStrokeJoin.Bevel };
        return paint.GetFillPath(path);
    }

    private static Outline ToOutline(SKPath path, SKMatrix matrix)
    {
        var segments = ImmutableArray.CreateBuilder<PathSegment>();
        Span<SKPoint> points = stackalloc SKPoint[4];
        using var iterator = path.CreateRawIterator();
        for (SKPathVerb verb; (verb = iterator.Next(points)) != SKPathVerb.Done;)
        {
            segments.Add(verb switch
            {
                SKPathVerb.Move => new(PathVerb.Move, Map(points[0])),
                SKPathVerb.Line => new(PathVerb.Line, Map(points[1])),
                SKPathVerb.Cubic => new(PathVerb.Cubic, Map(points[3]), Map(points[1]), Map(points[2])),
                SKPathVerb.Close => PathSegment.Close,
                _ => Quadratic(points[0], points[1], points[2]),
            });
        }

        return new(segments.DrainToImmutable());

        PathSegment Quadratic(SKPoint start, SKPoint control, SKPoint end) =>
            new(PathVerb.Cubic, Map(end), Map(TwoThirds(start, control)), Map(TwoThirds(end, control)));

        // Five decimals are far below a font unit, and make an outline's text form short and exact.
        PointF Map(SKPoint point)
        {
            var mapped = matrix.MapPoint(point);
            return new((float)Math.Round(mapped.X, 5), (float)Math.Round(mapped.Y, 5));
        }
    }

    private static SKPoint TwoThirds(SKPoint from, SKPoint to) => new((from.X + 2 * to.X) / 3, (from.Y + 2 * to.Y) / 3);
}
