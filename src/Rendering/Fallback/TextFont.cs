namespace Algebra.Rendering;

/// <summary>
/// A font for text that the embedded fonts lack. Load it once and share it: it is immutable and caches its glyphs.
/// </summary>
public sealed class TextFont
{
    private TextFont(OpenTypeFont face) => Face = face;

    /// <summary>The font's family name.</summary>
    public string Name => Face.Typeface?.FamilyName ?? "";

    internal OpenTypeFont Face { get; }

    /// <summary>Reads the bytes of an <c>.otf</c> or <c>.ttf</c> file, or the first font of a <c>.ttc</c> file.</summary>
    /// <exception cref="LatexAlgebraException">The data is not a font, or is damaged.</exception>
    public static TextFont Load(ReadOnlySpan<byte> data)
    {
        var face = new OpenTypeFont(data.ToArray());
        return face.GlyphCount > 0 && face.Typeface is not null
            ? new(face)
            : throw OutputErrors.BadFont("The data is not a font, or it is damaged. Pass a whole .otf, .ttf or .ttc file.");
    }
}
