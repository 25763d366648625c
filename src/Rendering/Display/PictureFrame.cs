using System.Drawing;

namespace Algebra.Rendering;

/// <summary>
/// The size of a formula's picture and the formula's place in it, in pixels from its top left corner. The picture holds the TeX
/// box, any ink outside that box, and the padding. A raster image has <c>Dpi / 96</c> of its own pixels for each of these.
/// </summary>
/// <param name="Width">The picture's width.</param>
/// <param name="Height">The picture's height.</param>
/// <param name="Origin">The left end of the baseline.</param>
/// <param name="FontSize">The size of one em.</param>
public readonly record struct PictureFrame(float Width, float Height, PointF Origin, float FontSize)
{
    /// <summary>How far the picture reaches below the baseline: lower it by this much in a line of text.</summary>
    public float BaselineOffset => Height - Origin.Y;

    /// <summary>Turns a point of the picture into a point of the display list.</summary>
    public PointF ToEm(PointF pixel) => new((pixel.X - Origin.X) / FontSize, (pixel.Y - Origin.Y) / FontSize);

    /// <summary>Turns a point of the display list into a point of the picture.</summary>
    public PointF ToPixels(PointF em) => new(Origin.X + em.X * FontSize, Origin.Y + em.Y * FontSize);

    /// <summary>Turns a rectangle of the display list into a rectangle of the picture.</summary>
    public RectangleF ToPixels(RectangleF em) => new(ToPixels(em.Location), em.Size * FontSize);

    // The baseline lies on a whole pixel, which keeps the serifs sharp.
    internal static PictureFrame Around(RectangleF bounds, Appearance appearance)
    {
        appearance.Validate();
        var (size, padding) = (appearance.FontSize, appearance.Padding);
        var origin = new PointF(padding - bounds.Left * size, WholePixels(padding - bounds.Top * size));
        var (width, height) = (bounds.Width * size + 2 * padding, origin.Y + WholePixels(bounds.Bottom * size + padding));
        return float.IsFinite(width + height)
            ? new(Math.Max(1, width), Math.Max(1, height), origin, size)
            : throw new LatexAlgebraException(
                OutputErrors.ImageTooLarge, "The picture is too large to be measured. Make it smaller.");
    }

    /// <summary>Rounds up, but not for what is only a rounding error.</summary>
    internal static float WholePixels(float length) => MathF.Ceiling(length - 0.001f) + 0f;
}
