using System.Drawing;
using SkiaSharp;

namespace Algebra.Rendering;

/// <summary>Paints a display list on a canvas. It owns each native object that it makes, so threads share none and none leaks.</summary>
internal sealed class CanvasPainter : IDisposable
{
    private const int MostJoined = 256;

    private static readonly SKSamplingOptions Smooth = new(SKFilterMode.Linear, SKMipmapMode.Linear);

    private readonly SKCanvas canvas;
    private readonly SKPaint paint = new() { IsAntialias = true, StrokeJoin = SKStrokeJoin.Round };
    private readonly Dictionary<Outline, SKPath> paths = [];
    private readonly Dictionary<EmbeddedImage, SKImage> images = [];
    private readonly int saveCount;

    private CanvasPainter(SKCanvas canvas) => (this.canvas, saveCount) = (canvas, canvas.Save());

    public static void Paint(SKCanvas canvas, DisplayList list, PictureFrame frame, Rgba? color)
    {
        using var painter = new CanvasPainter(canvas);
        for (var items = list.Items.AsSpan(); !items.IsEmpty;)
        {
            var joined = items[..JoinedLength(items)];
            painter.Paint(joined, frame, joined[0].Color ?? color ?? Rgba.Black);
            items = items[joined.Length..];
        }

        // Only a PDF keeps these.
        foreach (var link in list.Regions.Where(region => region.Kind == RegionKind.Link))
            canvas.DrawUrlAnnotation(ToSkia(frame.ToPixels(link.Bounds)), link.Value)?.Dispose();
    }

    public void Dispose()
    {
        canvas.RestoreToCount(saveCount);
        paint.Dispose();
        foreach (var resource in paths.Values.Concat<IDisposable>(images.Values))
            resource.Dispose();
    }

    private static SKRect ToSkia(RectangleF bounds) => new(bounds.Left, bounds.Top, bounds.Right, bounds.Bottom);

    private static SKMatrix Placement(PointF origin, float size, PictureFrame frame)
    {
        var emSquare = frame.ToPixels(new(origin, new(size, size)));
        return SKMatrix.CreateScaleTranslation(emSquare.Width, emSquare.Height, emSquare.X, emSquare.Y);
    }

    // The parts of a tall bracket or a long arrow overlap. They are filled as one shape, or their joints would be darker.
    private static int JoinedLength(ReadOnlySpan<DisplayItem> items)
    {
        var length = 1;
        while (length < Math.Min(items.Length, MostJoined) && (items[length - 1], items[length]) is (GlyphItem last, GlyphItem next)
            && (last.Span, last.Color, last.Size, last.Glyph.FontName) == (next.Span, next.Color, next.Size, next.Glyph.FontName))
        {
            length++;
        }

        return length;
    }

    private void Paint(ReadOnlySpan<DisplayItem> joined, PictureFrame frame, Rgba color)
    {
        var item = joined[0];
        paint.Color = color.ToSkia();
        paint.IsStroke = item is PathItem { StrokeWidth: > 0 };
        switch (item)
        {
            case GlyphItem when joined.Length > 1:
                PaintJoined(joined, frame);
                break;
            case GlyphItem glyph:
                PaintOutline(glyph.Glyph.Outline, Placement(glyph.Origin, glyph.Size, frame));
                break;
            case PathItem path:
                paint.StrokeWidth = path.StrokeWidth;
                PaintOutline(path.Outline, Placement(path.Origin, 1, frame));
                break;
            case ImageItem image:
                canvas.DrawImage(Decode(image.Image), ToSkia(frame.ToPixels(item.Bounds)), Smooth);
                break;
            default:
                canvas.DrawRect(ToSkia(frame.ToPixels(item.Bounds)), paint);
                break;
        }
    }

    private void PaintJoined(ReadOnlySpan<DisplayItem> glyphs, PictureFrame frame)
    {
        using var builder = new SKPathBuilder();
        foreach (GlyphItem glyph in glyphs)
            builder.AddPath(PathOf(glyph.Glyph.Outline), Placement(glyph.Origin, glyph.Size, frame));

        using var whole = builder.Detach();
        canvas.DrawPath(whole, paint);
    }

    private SKPath PathOf(Outline outline) => paths.TryGetValue(outline, out var path) ? path : paths[outline] = outline.ToSkia();

    private void PaintOutline(Outline outline, SKMatrix placement)
    {

        canvas.Save();
        canvas.Concat(placement);
        canvas.DrawPath(PathOf(outline), paint);
        canvas.Restore();
    }

    private SKImage Decode(EmbeddedImage image) => images.TryGetValue(image, out var decoded)
        ? decoded
        : images[image] = SKImage.FromEncodedData(image.Data.AsSpan())
            ?? throw new LatexAlgebraException(OutputErrors.InvalidImage, "An image in the formula is damaged.");
}
