using System.Drawing;
using Algebra.Rendering;

namespace Algebra;

/// <summary>Where the lines of a formula go within <see cref="RenderOptions.MaxWidth"/>.</summary>
public enum LineAlignment
{
    /// <summary>At the left.</summary>
    Left,

    /// <summary>In the middle.</summary>
    Center,

    /// <summary>At the right.</summary>
    Right,

    /// <summary>Stretched to both edges, except the last line.</summary>
    Justify,
}

/// <summary>How the font size may change to suit <see cref="RenderOptions.FitTo"/>.</summary>
public enum FitMode
{
    /// <summary>Smaller, when the formula is too large.</summary>
    Shrink,

    /// <summary>Smaller or larger, until the formula touches the rectangle.</summary>
    Scale,
}

/// <summary>How a formula is laid out, and how it looks.</summary>
public sealed record RenderOptions : Appearance
{
    internal static readonly RenderOptions Standard = new();

    /// <summary>
    /// True for display style and false for inline style. The default, null, is inline for a formula in <c>$…$</c> or
    /// <c>\(…\)</c>, and display for any other.
    /// </summary>
    public bool? Display { get; init; }

    /// <summary>
    /// The first number for the rows of <c>equation</c>, <c>align</c> and their kin. By default they have none.
    /// </summary>
    public int? FirstEquationNumber { get; init; }

    /// <summary>The width in pixels past which lines break: after relations and operators, and between words.</summary>
    public float? MaxWidth { get; init; }

    /// <summary>Whether a line that is still too wide may break between any two symbols or letters.</summary>
    public bool BreakAnywhere { get; init; }

    /// <summary>Where the lines go. The default is the left.</summary>
    public LineAlignment Alignment { get; init; }

    /// <summary>A factor for the distance between lines. The default is 1.</summary>
    public float LineSpacing { get; init; } = 1;

    /// <summary>A size in pixels that the picture, with its padding, must fit. The font size changes to suit.</summary>
    public SizeF? FitTo { get; init; }

    /// <summary>Whether <see cref="FitTo"/> only shrinks, which is the default, or also enlarges.</summary>
    public FitMode Fit { get; init; }

    /// <summary>Whether a broken formula is drawn, with its faults in <see cref="ErrorColor"/>, instead of refused.</summary>
    public bool DrawErrors { get; init; }

    /// <summary>The colour of the faults that <see cref="DrawErrors"/> shows. The default is a dark red.</summary>
    public Rgba ErrorColor { get; init; } = new(0xCC, 0, 0);

    /// <summary>Whether links, classes, ids, styles and images take effect. By default they are inert.</summary>
    public bool Trust { get; init; }

    /// <summary>Gives the picture for the name in a trusted <c>\includegraphics</c>, or null when there is none.</summary>
    public Func<string, EmbeddedImage?>? ImageResolver { get; init; }

    /// <summary>The math font. The default is New Computer Modern Math.</summary>
    public MathFont Font { get; init; } = MathFont.Default;

    /// <summary>Fonts for the text that the embedded fonts lack, such as Chinese or Arabic, in order of preference.</summary>
    public ImmutableArray<TextFont> FallbackFonts { get; init => field = value.IsDefault ? [] : value; } = [];

    /// <summary>
    /// Whether the machine's fonts are tried last, which is the default. Without them, every machine draws alike.
    /// </summary>
    public bool UseSystemFonts
    {
        get => InstalledFonts is not null;
        init => InstalledFonts = value ? FontFolders.System : null;
    }

    /// <summary>Whether to draw the outline of each TeX box.</summary>
    public bool DebugBoxes { get; init; }

    /// <summary>The width for breaking lines, in em; infinite when there is none.</summary>
    internal float MaxWidthInEm => MaxWidth / FontSize ?? float.PositiveInfinity;

    internal FontFolders? InstalledFonts { get; init; } = FontFolders.System;

    internal override void Validate()
    {
        base.Validate();
        OutputErrors.RequirePositive(MaxWidth, nameof(MaxWidth));
        OutputErrors.RequirePositive(LineSpacing, nameof(LineSpacing));
        OutputErrors.Require(Font is not null, nameof(Font), "a font");
        OutputErrors.Require(!FallbackFonts.Contains(null!), nameof(FallbackFonts), "fonts");
        OutputErrors.Require(
            FitTo is not { } room || (room.Width > 2 * Padding && room.Height > 2 * Padding + Fitting.RoundingRoom),
            nameof(FitTo),
            "larger than the padding, and more than 2 pixels high");
    }
}
