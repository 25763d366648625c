namespace Algebra.Rendering;

/// <summary>An OpenType font with a MATH table. Load it once and share it: it is immutable and caches its glyphs.</summary>
public sealed class MathFont
{
    private readonly OpenTypeFont? _face;

    private MathFont(OpenTypeFont? face) => _face = face;

    /// <summary>New Computer Modern Math, which is embedded in the library.</summary>
    public static MathFont Default { get; } = new(null);

    /// <summary>The font's family name.</summary>
    public string Name => Face.Typeface?.FamilyName ?? "";

    internal OpenTypeFont Face => _face ?? OpenTypeFont.DefaultMath;

    /// <summary>Reads the bytes of an <c>.otf</c> or <c>.ttf</c> file.</summary>
    /// <exception cref="LatexAlgebraException">The data is not a font, is damaged, or has no MATH table.</exception>
    public static MathFont Load(ReadOnlySpan<byte> data)
    {
        var font = new OpenTypeFont(data.ToArray());
        if (font.Find('1') is not { Top: > 0 } || font.Typeface is null)
            throw OutputErrors.BadFont("The data is not an OpenType font, or it is damaged. Pass a whole .otf or .ttf file.");
        if (!font.MathTable.IsUsable)
            throw OutputErrors.BadFont("The font has no usable MATH table. Choose a math font, such as STIX Two Math.");
        return new(font);
    }

    /// <summary>Reads an <c>.otf</c> or <c>.ttf</c> file from a stream, to its end.</summary>
    /// <exception cref="LatexAlgebraException">The data is not a font, is damaged, or has no MATH table.</exception>
    public static MathFont Load(Stream stream)
    {
        ArgumentNullException.ThrowIfNull(stream);
        using var copy = new MemoryStream();
        stream.CopyTo(copy);
        return Load(copy.GetBuffer().AsSpan(0, (int)copy.Length));
    }
}
