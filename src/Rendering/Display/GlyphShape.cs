namespace Algebra.Rendering;

/// <summary>Changes to a glyph's shape that stand in for a face that the font lacks. None changes the advance.</summary>
[Flags]
internal enum GlyphStyle
{
    Plain = 0,
    Bold = 1,
    Slanted = 2,
    Mirrored = 4,
}

/// <summary>A glyph of a font with its outline, so that a back end needs no font.</summary>
public sealed class GlyphShape
{
    private readonly Lazy<(string FontName, Outline Outline)> _drawing;

    /// <summary>The shape of a font's glyph. Skia reads it when it is first drawn, so layout alone never loads Skia.</summary>
    internal GlyphShape(Glyph glyph, GlyphStyle style)
    {
        (Id, Advance) = (glyph.Id, glyph.Advance);
        _drawing = new(() => (glyph.Font.Typeface?.FamilyName ?? "", SkiaOutlines.Read(glyph, style)));
    }

    internal GlyphShape(string fontName, int id, float advance, Outline outline) =>
        (Id, Advance, _drawing) = (id, advance, new((fontName, outline)));

    /// <summary>The family name of the font that it comes from.</summary>
    public string FontName => _drawing.Value.FontName;

    /// <summary>Its index in that font.</summary>
    public int Id { get; }

    /// <summary>Its width at size 1, in em.</summary>
    public float Advance { get; }

    /// <summary>Its shape at size 1, with any slant, weight or width that the font lacks already applied.</summary>
    public Outline Outline => _drawing.Value.Outline;
}
