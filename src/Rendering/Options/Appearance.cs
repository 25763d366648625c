using Algebra.Rendering;

namespace Algebra;

/// <summary>How a <see cref="DisplayList"/> becomes a picture. A pixel here is CSS's, 1/96 inch, whatever the DPI.</summary>
public record Appearance
{
    internal const float PixelsPerInch = 96;

    internal static readonly Appearance Default = new();

    /// <summary>The size of one em, in pixels. The default is 20.</summary>
    public float FontSize { get; init; } = 20;

    /// <summary>The resolution of a PNG, JPEG or WebP image: 192 doubles its pixels each way. The default is 96.</summary>
    public float Dpi { get; init; } = PixelsPerInch;

    /// <summary>The room around the formula, in pixels. The default is 0.</summary>
    public float Padding { get; init; }

    /// <summary>The colour of the formula. The default, null, is <c>currentColor</c> in SVG and black elsewhere.</summary>
    public Rgba? Color { get; init; }

    /// <summary>The colour behind the formula. The default, null, is transparent, or white in JPEG.</summary>
    public Rgba? Background { get; init; }

    /// <summary>The quality of a JPEG or WebP image, from 1 to 100. At 100, the default, WebP is lossless.</summary>
    public int Quality { get; init; } = 100;

    /// <summary>Whether an SVG gives its size in em instead of pixels, so that in a page it follows the text around it.</summary>
    public bool SvgInEm { get; init; }

    /// <summary>The start of the ids in an SVG. The default is a hash of the formula, so that two formulas never clash.</summary>
    public string? SvgIdPrefix { get; init; }

    internal virtual void Validate()
    {
        OutputErrors.RequirePositive(FontSize, nameof(FontSize));
        OutputErrors.RequirePositive(Dpi, nameof(Dpi));
        OutputErrors.Require(Padding is >= 0 and < float.PositiveInfinity, nameof(Padding), "0 or more");
        OutputErrors.Require(Quality is >= 1 and <= 100, nameof(Quality), "from 1 to 100");
        OutputErrors.Require(
            SvgIdPrefix is null || IsName(SvgIdPrefix), nameof(SvgIdPrefix), "a letter, then letters, digits, - or _");
    }

    private static bool IsName(string text) =>
        text.Length > 0 && char.IsAsciiLetter(text[0]) && text.All(next => char.IsAsciiLetterOrDigit(next) || next is '-' or '_');
}
