using System.Drawing;

namespace Algebra.Rendering;

/// <summary>
/// One mark of a <see cref="DisplayList"/>. Lengths are in em, from the left end of the baseline, with y downwards.
/// </summary>
public abstract class DisplayItem
{
    private protected DisplayItem(Rgba? color, SourceSpan span) => (Color, Span) = (color, span);

    /// <summary>The colour that the formula asked for, or null for the colour of the text around it.</summary>
    public Rgba? Color { get; }

    /// <summary>The LaTeX that made this item.</summary>
    public SourceSpan Span { get; }

    /// <summary>A rectangle that holds all of the item's ink.</summary>
    public abstract RectangleF Bounds { get; }
}

/// <summary>A glyph: fill its outline, scaled by <see cref="Size"/> and moved to <see cref="Origin"/>.</summary>
public sealed class GlyphItem : DisplayItem
{
    internal GlyphItem(GlyphShape glyph, float x, float y, float size, Rgba? color, SourceSpan span)
        : base(color, span) => (Glyph, Origin, Size) = (glyph, new PointF(x, y), size);

    /// <summary>The shape. Items with the same shape share one instance.</summary>
    public GlyphShape Glyph { get; }

    /// <summary>The left end of the glyph's baseline.</summary>
    public PointF Origin { get; }

    /// <summary>The font size in em: 1 for the main line, 0.7 for a script.</summary>
    public float Size { get; }

    /// <inheritdoc/>
    public override RectangleF Bounds
    {
        get
        {
            var ink = Glyph.Outline.Bounds;
            return new(Origin.X + ink.X * Size, Origin.Y + ink.Y * Size, ink.Width * Size, ink.Height * Size);
        }
    }
}

/// <summary>A filled rectangle, such as a fraction's bar or a cell's background.</summary>
public sealed class RuleItem : DisplayItem
{
    internal RuleItem(RectangleF bounds, Rgba? color, SourceSpan span)
        : base(color, span) => Bounds = Extent.Around(bounds);

    /// <inheritdoc/>
    public override RectangleF Bounds { get; }
}

/// <summary>
/// A shape that is no glyph, such as a tall bracket or the stroke of <c>\cancel</c>, moved to <see cref="Origin"/>.
/// </summary>
public sealed class PathItem : DisplayItem
{
    internal PathItem(Outline outline, float x, float y, float strokeWidth, Rgba? color, SourceSpan span)
        : base(color, span) => (Outline, Origin, StrokeWidth) = (outline, new PointF(x, y), strokeWidth);

    /// <summary>The shape, in em.</summary>
    public Outline Outline { get; }

    /// <summary>Where the outline's own origin goes.</summary>
    public PointF Origin { get; }

    /// <summary>The width of the pen, which has butt ends and round joins; 0 when the shape is filled.</summary>
    public float StrokeWidth { get; }

    /// <inheritdoc/>
    public override RectangleF Bounds
    {
        get
        {
            var bounds = RectangleF.Inflate(Outline.Bounds, StrokeWidth / 2, StrokeWidth / 2);
            bounds.Offset(Origin);
            return bounds;
        }
    }
}

/// <summary>A picture from <see cref="RenderOptions.ImageResolver"/>, stretched over its bounds.</summary>
public sealed class ImageItem : DisplayItem
{
    internal ImageItem(EmbeddedImage image, RectangleF bounds, SourceSpan span)
        : base(null, span) => (Image, Bounds) = (image, Extent.Around(bounds));

    /// <summary>The picture.</summary>
    public EmbeddedImage Image { get; }

    /// <inheritdoc/>
    public override RectangleF Bounds { get; }
}
