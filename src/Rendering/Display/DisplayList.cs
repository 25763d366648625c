using System.Drawing;
using SkiaSharp;

namespace Algebra.Rendering;

/// <summary>
/// A formula that has been laid out: all that a graphics back end needs to draw it. Lengths are in em. The origin is the left
/// end of the baseline, x runs to the right and y downwards. A method given no appearance uses the list's own.
/// </summary>
public sealed class DisplayList
{
    internal DisplayList(
        float width, float height, float depth, ImmutableArray<DisplayItem> items, ImmutableArray<DisplayRegion> regions)
    {
        (Width, Height, Depth) = (width, height, depth);
        (Items, Regions) = (items, regions);
    }

    /// <summary>The width of the TeX box.</summary>
    public float Width { get; }

    /// <summary>How far the TeX box reaches above the baseline.</summary>
    public float Height { get; }

    /// <summary>How far the TeX box reaches below the baseline.</summary>
    public float Depth { get; }

    /// <summary>The marks, in the order of painting.</summary>
    public ImmutableArray<DisplayItem> Items { get; }

    /// <summary>The links, classes and ids of a trusted formula. A region comes before those inside it.</summary>
    public ImmutableArray<DisplayRegion> Regions { get; }

    /// <summary>The warnings, and with <see cref="RenderOptions.DrawErrors"/> the errors that were drawn.</summary>
    public ImmutableArray<Diagnostic> Diagnostics { get; internal init; } = [];

    /// <summary>The LaTeX that the spans refer to.</summary>
    public string Source { get; internal init; } = "";

    /// <summary>
    /// The size and colours that it was laid out for, with the font size that <see cref="RenderOptions.FitTo"/> chose.
    /// </summary>
    public Appearance Appearance { get; internal init; } = Appearance.Default;

    /// <summary>The rectangle around the TeX box and all the ink, which may reach outside that box.</summary>
    public RectangleF Bounds
    {
        get
        {
            var extent = Extent.Empty.With(PointF.Empty).With(new PointF(Width, Depth)).With(new PointF(0, -Height));
            foreach (var item in Items)
                extent = extent.With(item.Bounds);
            return extent.ToRectangle();
        }
    }

    /// <summary>Reads what <see cref="ToJson"/> wrote, in this version of the library or an earlier one.</summary>
    /// <exception cref="LatexAlgebraException">The text is damaged, or is in a newer version of the format.</exception>
    public static DisplayList FromJson(string json) =>
        DisplayListReader.Read(json ?? throw new ArgumentNullException(nameof(json)));

    /// <summary>The whole list as JSON, with the outlines of its glyphs.</summary>
    public string ToJson() => DisplayListWriter.Write(this);

    /// <summary>The size of the picture and the place of its baseline, in pixels.</summary>
    public PictureFrame Measure(Appearance? appearance = null) => PictureFrame.Around(Bounds, appearance ?? Appearance);

    /// <summary>An SVG image that needs no font, style sheet or other file, and can be inlined in HTML.</summary>
    public string ToSvg(Appearance? appearance = null) => SvgWriter.Write(this, appearance ?? Appearance);

    /// <summary>A PNG file.</summary>
    /// <exception cref="LatexAlgebraException">The image would have more than 64 megapixels.</exception>
    public byte[] ToPng(Appearance? appearance = null) => RasterWriter.Png(this, appearance ?? Appearance);

    /// <summary>A JPEG file. It has no transparency: what would be transparent is white.</summary>
    /// <exception cref="LatexAlgebraException">The image would have more than 64 megapixels, or a side over 65,500.</exception>
    public byte[] ToJpeg(Appearance? appearance = null) => RasterWriter.Jpeg(this, appearance ?? Appearance);

    /// <summary>A WebP file.</summary>
    /// <exception cref="LatexAlgebraException">The image would have more than 64 megapixels, or a side over 16,383.</exception>
    public byte[] ToWebp(Appearance? appearance = null) => RasterWriter.Webp(this, appearance ?? Appearance);

    /// <summary>A vector PDF file with one page, the size of the picture.</summary>
    public byte[] ToPdf(Appearance? appearance = null) => PdfWriter.Write(this, appearance ?? Appearance);

    /// <summary>Draws the picture with its top left corner at a point, one pixel to a unit. The canvas keeps its state.</summary>
    public void Draw(SKCanvas canvas, float left = 0, float top = 0, Appearance? appearance = null)
    {
        ArgumentNullException.ThrowIfNull(canvas);
        appearance ??= Appearance;
        var frame = Measure(appearance);
        if (appearance.Background is { } background)
        {
            using var paint = new SKPaint { Color = background.ToSkia() };
            canvas.DrawRect(left, top, frame.Width, frame.Height, paint);
        }

        CanvasPainter.Paint(canvas, this, frame with { Origin = frame.Origin + new SizeF(left, top) }, appearance.Color);
    }

    /// <summary>
    /// The LaTeX under a point, or nearest to it within <paramref name="tolerance"/> em; null when there is none.
    /// </summary>
    public SourceSpan? SpanAt(PointF point, float tolerance = 0.05f) => HitTesting.SpanAt(this, point, tolerance);

    /// <summary>
    /// Where a part of the source is drawn: one rectangle for each item. An empty span stands for the next character.
    /// </summary>
    public ImmutableArray<RectangleF> BoundsOf(SourceSpan span) => HitTesting.BoundsOf(this, span);

    /// <summary>The regions under a point, the innermost first.</summary>
    public ImmutableArray<DisplayRegion> RegionsAt(PointF point) =>
        [.. Regions.Where(region => region.Bounds.Contains(point)).Reverse()];

    internal DisplayList With(Appearance appearance) =>
        new(Width, Height, Depth, Items, Regions) { Source = Source, Diagnostics = Diagnostics, Appearance = appearance };
}
