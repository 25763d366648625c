using System.Drawing;
using SkiaSharp;

namespace Algebra.Rendering;

/// <summary>
/// Paints a display list on a canvas. It owns each native object that it makes, so threads share none and none leaks.
/// </summary>
internal sealed class CanvasPainter : IDisposable
{
    private static readonly SKSamplingOptions Smooth = new(SKFilterMode.Linear, SKMipmapMode.Linear);

    private readonly SKCanvas _canvas;
    private readonly SKPaint _paint = new() { IsAntialias = true, StrokeJoin = SKStrokeJoin.Round };
    private readonly Dictionary<Outline, SKPath> _paths = [];
    private readonly Dictionary<EmbeddedImage, SKImage> _images = [];
    private readonly int _saveCount;

    private CanvasPainter(SKCanvas canvas) => (_canvas, _saveCount) = (canvas, canvas.Save());

    public static void Paint(SKCanvas canvas, DisplayList list, PictureFrame frame, Rgba? color)
    {
        using var painter = new CanvasPainter(canvas);
        foreach (var item in list.Items)
            painter.Paint(item, frame, item.Color ?? color ?? Rgba.Black);

        // Only a PDF keeps these.
        foreach (var link in list.Regions.Where(region => region.Kind == RegionKind.Link))
            canvas.DrawUrlAnnotation(ToSkia(frame.ToPixels(link.Bounds)), link.Value)?.Dispose();
    }

    public void Dispose()
    {
        _canvas.RestoreToCount(_saveCount);
        _paint.Dispose();
        foreach (var resource in _paths.Values.Concat<IDisposable>(_images.Values))
            resource.Dispose();
    }

    private static SKRect ToSkia(RectangleF bounds) => new(bounds.Left, bounds.Top, bounds.Right, bounds.Bottom);

    private static SKMatrix Placement(PointF origin, float size, PictureFrame frame)
    {
        var emSquare = frame.ToPixels(new RectangleF(origin, new(size, size)));
        return SKMatrix.CreateScaleTranslation(emSquare.Width, emSquare.Height, emSquare.X, emSquare.Y);
    }

    private void Paint(DisplayItem item, PictureFrame frame, Rgba color)
    {
        _paint.Color = color.ToSkia();
        _paint.IsStroke = item is PathItem { StrokeWidth: > 0 };
        switch (item)
        {
            case GlyphItem glyph:
                PaintOutline(glyph.Glyph.Outline, Placement(glyph.Origin, glyph.Size, frame));
                break;
            case PathItem path:
                _paint.StrokeWidth = path.StrokeWidth;
                PaintOutline(path.Outline, Placement(path.Origin, 1, frame));
                break;
            case ImageItem image:
                _canvas.DrawImage(Decode(image.Image), ToSkia(frame.ToPixels(item.Bounds)), Smooth);
                break;
            default:
                _canvas.DrawRect(ToSkia(frame.ToPixels(item.Bounds)), _paint);
                break;
        }
    }

    private SKPath PathOf(Outline outline) =>
        _paths.TryGetValue(outline, out var path) ? path : _paths[outline] = outline.ToSkia();

    private void PaintOutline(Outline outline, SKMatrix placement)
    {

        _canvas.Save();
        _canvas.Concat(placement);
        _canvas.DrawPath(PathOf(outline), _paint);
        _canvas.Restore();
    }

    private SKImage Decode(EmbeddedImage image) => _images.TryGetValue(image, out var decoded)
        ? decoded
        : _images[image] = SKImage.FromEncodedData(image.Data.AsSpan())
            ?? throw new LatexAlgebraException(OutputErrors.InvalidImage, "An image in the formula is damaged.");
}
