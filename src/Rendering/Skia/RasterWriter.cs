using SkiaSharp;
using static System.FormattableString;

namespace Algebra.Rendering;

/// <summary>Writes a display list as a PNG, JPEG or WebP file.</summary>
internal static class RasterWriter
{
    // Items may lie on top of each other, so the size of an image does not bound the time to paint it.
    private const double MaxPaintedPixels = 256_000_000;

    public static byte[] Png(DisplayList list, Appearance appearance)
    {
        // Row filters are made for photographs. Flat colours compress as well without them, and several times as fast.
        var options = new SKPngEncoderOptions(SKPngEncoderFilterFlags.NoFilters, zLibLevel: 3);
        var file = Write(list, appearance, new("PNG", MaxSide: 1_000_000), pixels => pixels.Encode(options));
        return ImageResolution.InPng(file, appearance.Dpi);
    }

    public static byte[] Jpeg(DisplayList list, Appearance appearance)
    {
        var file = Write(list, appearance, new("JPEG", MaxSide: 65_500, IsOpaque: true), pixels => pixels.Encode(
            new SKJpegEncoderOptions(
                appearance.Quality, SKJpegEncoderDownsample.Downsample444, SKJpegEncoderAlphaOption.Ignore)));
        return ImageResolution.InJpeg(file, appearance.Dpi);
    }

    public static byte[] Webp(DisplayList list, Appearance appearance)
    {
        // For lossless compression, the number is the effort.
        SKWebpEncoderOptions options = appearance.Quality == 100
            ? new(SKWebpEncoderCompression.Lossless, 25)
            : new(SKWebpEncoderCompression.Lossy, appearance.Quality);
        return Write(list, appearance, new("WebP", MaxSide: 16_383), pixels => pixels.Encode(options));
    }

    private static byte[] Write(DisplayList list, Appearance appearance, Format format, Func<SKPixmap, SKData?> encode)
    {
        var frame = list.Measure(appearance);
        var scale = appearance.Dpi / Appearance.PixelsPerInch;
        var width = Math.Max(1, PictureFrame.WholePixels(frame.Width * scale));
        var height = Math.Max(1, PictureFrame.WholePixels(frame.Height * scale));
        OutputErrors.CheckPixels(width, height);
        if (Math.Max(width, height) > format.MaxSide)
            throw OutputErrors.TooLarge(width, height, Invariant($"{format.Name}'s limit of {format.MaxSide:N0} pixels a side"));

        var pixelsPerEm = (double)frame.FontSize * scale;
        if (list.Items.Sum(item => (double)item.Bounds.Width * item.Bounds.Height) * pixelsPerEm * pixelsPerEm > MaxPaintedPixels)
            throw OutputErrors.TooLarge(width, height, "the limit of 256 megapixels for all its overlapping parts");

        using var surface = SKSurface.Create(new SKImageInfo((int)width, (int)height, SKColorType.Rgba8888, SKAlphaType.Premul))
            ?? throw OutOfMemory();
        var canvas = surface.Canvas;
        if (format.IsOpaque)
            canvas.Clear(SKColors.White);
        if (appearance.Background is { } background)
            canvas.DrawColor(background.ToSkia(), SKBlendMode.SrcOver);
        canvas.Scale(scale);
        CanvasPainter.Paint(canvas, list, frame, appearance.Color);

        using var pixels = surface.PeekPixels();
        using var file = encode(pixels) ?? throw OutOfMemory();
        return file.ToArray();

        LatexAlgebraException OutOfMemory() => OutputErrors.TooLarge(width, height, "the memory that is free");
    }

    private readonly record struct Format(string Name, int MaxSide, bool IsOpaque = false);
}
