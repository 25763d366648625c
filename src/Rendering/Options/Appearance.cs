namespace Algebra.Rendering;

/// <summary>How a <see cref="DisplayList"/> becomes a picture. A pixel here is CSS's, 1/96 inch, whatever the DPI.</summary>
public record Appearance
{
    /// <summary>The size of one em, in pixels. The default is 20.</summary>
    public float FontSize { get; init; } = 20;

    /// <summary>The resolution of a PNG, JPEG or WebP image: 192 doubles its pixels each way. The default is 96.</summary>
    public float Dpi { get; init; } = 96;

    /// <summary>The room around the formula, in pixels. The default is 0.</summary>
    public float Padding { get; init; }

    /// <summary>The colour of the formula. The default, null, is <c>currentColor</c> in SVG and black elsewhere.</summary>
    public Rgba? Color { get; init; }

    /// <summary>The colour behind the formula. The default, null, is transparent, or white in JPEG.</summary>
    public Rgba? Background { get; init; }
}
