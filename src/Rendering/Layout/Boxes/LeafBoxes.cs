namespace Algebra.Rendering;

/// <summary>One glyph at one size.</summary>
internal sealed class GlyphBox : Box
{
    private readonly GlyphStyle _style;
    private readonly Rgba? _color;

    public GlyphBox(Glyph glyph, float size, GlyphStyle style, Rgba? color, SourceSpan span)
        : base(span)
    {
        (Glyph, Size, _style, _color) = (glyph, size, style, color);
        Width = glyph.Advance * size;
        Height = float.MaxNative(0, glyph.Top) * size;
        Depth = glyph.Bottom < 0 ? -glyph.Bottom * size : 0;
    }

    public Glyph Glyph { get; }

    public float Size { get; }

    public float ItalicCorrection => Glyph.ItalicCorrection * Size;

    public override string Name => "glyph";

    public override GlyphBox Character => this;

    public override float AccentPoint => Glyph.TopAccent * Size ?? base.AccentPoint;

    /// <summary>The middle of the ink, from the origin. A combining mark has its ink on the left of its origin.</summary>
    public float InkCenter => (Glyph.Left + Glyph.Right) / 2 * Size;

    public override void Paint(Painter painter, float x, float y) => painter.AddGlyph(this, _style, x, y, _color);
}

/// <summary>A filled rectangle on the baseline.</summary>
internal sealed class RuleBox : Box
{
    private readonly Rgba? _color;

    public RuleBox(float width, float height, Rgba? color, SourceSpan span)
        : base(span) => (Width, Height, _color) = (width, height, color);

    public override string Name => "rule";

    public override void Paint(Painter painter, float x, float y)
    {
        if (Width > 0 && Height > 0)
            painter.AddRule(BoundsAt(x, y), _color, Span);
    }
}

/// <summary>Lines drawn with a pen, or filled when the pen is 0. It takes no room, and its outline has y downwards.</summary>
internal sealed class PathBox(ImmutableArray<PathSegment> segments, float pen, Rgba? color, SourceSpan span) : Box(span)
{
    public override string Name => "path";

    public override void Paint(Painter painter, float x, float y) => painter.AddPath(segments, x, y, pen, color, Span);
}

/// <summary>A picture that fills the box.</summary>
internal sealed class ImageBox(EmbeddedImage image, SourceSpan span) : Box(span)
{
    public override string Name => "image";

    public override void Paint(Painter painter, float x, float y) => painter.AddImage(image, BoundsAt(x, y), Span);
}
