using SkiaSharp;

namespace Algebra.Rendering;

/// <summary>Writes a display list as a PDF file of one page, with glyphs as outlines.</summary>
internal static class PdfWriter
{
    private const float PointsPerPixel = 72 / Appearance.PixelsPerInch;
    private const float MaxSide = 1_000_000;

    // Each glyph's outline is written out again at each use, at about a kilobyte.
    private const int MaxItems = 20_000;

    public static byte[] Write(DisplayList list, Appearance appearance)
    {
        var frame = list.Measure(appearance);
        if (Math.Max(frame.Width, frame.Height) > MaxSide)
            throw OutputErrors.TooLarge(frame.Width, frame.Height, "the limit for PDF of 1,000,000 pixels a side");
        if (list.Items.Length > MaxItems)
            throw new LatexAlgebraException(
                OutputErrors.ImageTooLarge, "A PDF holds at most 20,000 symbols. Split the formula, or use SVG.");

        using var file = new SKDynamicMemoryWStream();
        var metadata = SKDocumentPdfMetadata.Default with { Title = list.Source, Creator = "LatexAlgebra" };
        using (var document = SKDocument.CreatePdf(file, metadata))
        {
            // Skia rounds a page to the nearest point, which could cut ink off.
            using var page = document.BeginPage(
                MathF.Ceiling(frame.Width * PointsPerPixel), MathF.Ceiling(frame.Height * PointsPerPixel));
            if (appearance.Background is { } background)
                page.DrawColor(background.ToSkia(), SKBlendMode.SrcOver);
            page.Scale(PointsPerPixel);
            CanvasPainter.Paint(page, list, frame, appearance.Color);
            document.EndPage();
            document.Close();
        }

        using var data = file.DetachAsData();
        return data.ToArray();
    }
}
