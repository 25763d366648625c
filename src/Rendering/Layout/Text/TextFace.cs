using Algebra.Parsing;
using FontChange = Algebra.Parsing.TextFont;

namespace Algebra.Rendering;

internal enum TextFamily : byte
{
    Roman,
    SansSerif,
    Monospace,
}

/// <summary>
/// The family, weight and shape of text. The text font has one face, so the others take their letters from the math
/// alphabets, and slant or embolden the text font for what those lack.
/// </summary>
internal readonly record struct TextFace(TextFamily Family, bool IsBold, bool IsItalic, bool IsSmallCaps)
{
    /// <summary>The math alphabet that is nearest to the face.</summary>
    public MathVariant Alphabet => (Family, IsBold, IsItalic) switch
    {
        (TextFamily.Monospace, _, _) => MathVariant.Monospace,
        (TextFamily.SansSerif, false, false) => MathVariant.SansSerif,
        (TextFamily.SansSerif, true, false) => MathVariant.SansSerifBold,
        (TextFamily.SansSerif, false, true) => MathVariant.SansSerifItalic,
        (TextFamily.SansSerif, true, true) => MathVariant.SansSerifBoldItalic,
        (_, true, false) => MathVariant.Bold,
        (_, false, true) => MathVariant.Italic,
        (_, true, true) => MathVariant.BoldItalic,
        _ => MathVariant.Upright,
    };

    /// <summary>What must be done to a regular glyph to pass for this face.</summary>
    public GlyphStyle Imitation =>
        (IsBold ? GlyphStyle.Bold : GlyphStyle.Plain) | (IsItalic ? GlyphStyle.Slanted : GlyphStyle.Plain);

    public TextFace With(FontChange change) => change switch
    {
        FontChange.Normal => default,
        FontChange.Roman => this with { Family = TextFamily.Roman },
        FontChange.SansSerif => this with { Family = TextFamily.SansSerif },
        FontChange.Monospace => this with { Family = TextFamily.Monospace },
        FontChange.Bold => this with { IsBold = true },
        FontChange.Medium => this with { IsBold = false },
        FontChange.Italic => this with { IsItalic = true, IsSmallCaps = false },
        FontChange.Upright => this with { IsItalic = false, IsSmallCaps = false },
        FontChange.Emphasis => this with { IsItalic = !IsItalic },
        FontChange.SmallCaps => this with { IsSmallCaps = true },
        _ => this,
    };
}
