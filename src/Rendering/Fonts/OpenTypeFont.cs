using System.Collections.Concurrent;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.InteropServices;
using HarfBuzzSharp;
using SkiaSharp;
using Buffer = HarfBuzzSharp.Buffer;

namespace Algebra.Rendering;

/// <summary>A glyph of shaped text, in em.</summary>
/// <param name="Glyph">What to draw.</param>
/// <param name="Cluster">The index in the text of the first character that it stands for.</param>
/// <param name="Advance">The way to the next glyph, kerning included.</param>
/// <param name="X">How far right of the pen it is drawn.</param>
/// <param name="Y">How far above the baseline it is drawn.</param>
internal readonly record struct PlacedGlyph(Glyph Glyph, int Cluster, float Advance, float X, float Y);

/// <summary>
/// A font file, safe to share between threads. HarfBuzz reads the metrics and shapes text, and Skia reads the outlines; each
/// glyph is asked for once, so laying out math calls neither again.
/// </summary>
[SuppressMessage("Design", "CA1001", Justification = "Display lists share it; finalizers free it.")]
internal sealed class OpenTypeFont
{
    private const int PageSize = 256;
    private const int CodePointCount = 0x110000;
    private const int LongestKeptWord = 16;
    private const int MostKeptWords = 1024;

    private static readonly Lazy<OpenTypeFont> EmbeddedMath = new(() => FromResource("NewCMMath-Regular.otf"));
    private static readonly Lazy<OpenTypeFont> EmbeddedText = new(() => FromResource("NewCM10-Regular.otf"));

    private readonly Font _shaper;
    private readonly Glyph?[] _glyphs;
    private readonly Glyph?[]?[] _characterPages = new Glyph?[]?[CodePointCount / PageSize];
    private readonly ConcurrentDictionary<string, PlacedGlyph[]> _words = new();
    private readonly Lazy<SKTypeface?> _typeface;

    /// <summary>Reads a font file. One that is no font has no glyphs.</summary>
    public OpenTypeFont(byte[] data, int faceIndex = 0)
    {
        using var blob = CopyToBlob(data);
        using var face = new Face(blob, faceIndex);
        using var math = face.ReferenceTable(Tag.Parse("MATH"));
        _shaper = new Font(face);
        UnitsPerEm = face.UnitsPerEm;
        GlyphCount = face.GlyphCount;
        _glyphs = new Glyph?[Math.Max(1, GlyphCount)];
        MathTable = new(this, new(math.Length == 0 ? null : math.AsSpan().ToArray()));
        _typeface = new(() =>
        {
            using var copy = SKData.CreateCopy(data);
            return SKTypeface.FromData(copy, faceIndex);
        });
    }

    /// <summary>New Computer Modern Math.</summary>
    public static OpenTypeFont DefaultMath => EmbeddedMath.Value;

    /// <summary>New Computer Modern, the text face.</summary>
    public static OpenTypeFont DefaultText => EmbeddedText.Value;

    public int UnitsPerEm { get; }

    public int GlyphCount { get; }

    public MathTable MathTable { get; }

    /// <summary>The font as Skia reads it, or null when Skia cannot.</summary>
    public SKTypeface? Typeface => _typeface.Value;

    /// <summary>The glyph of that number. A number that the font lacks gives glyph 0, the mark of a missing character.</summary>
    public Glyph this[uint id] => id < _glyphs.Length ? _glyphs[id] ?? Remember((ushort)id) : this[0];

    /// <summary>The glyph of a character, or null when the font has none.</summary>
    public Glyph? Find(int codePoint)
    {
        if ((uint)codePoint >= CodePointCount)
            return null;

        var page = _characterPages[codePoint / PageSize] ??= new Glyph?[PageSize];
        var glyph = page[codePoint % PageSize] ??= this[_shaper.TryGetNominalGlyph(codePoint, out var id) ? id : 0];
        return glyph.Id == 0 ? null : glyph;
    }

    /// <summary>Shapes a run of one script, with the font's ligatures, kerning and mark positions.</summary>
    public PlacedGlyph[] Shape(ReadOnlySpan<char> text, bool? rightToLeft = null, params Feature[] features)
    {
        using var buffer = new Buffer();
        buffer.AddUtf16(text);
        if (rightToLeft is { } isRightToLeft)
            buffer.Direction = isRightToLeft ? Direction.RightToLeft : Direction.LeftToRight;
        buffer.GuessSegmentProperties();
        _shaper.Shape(buffer, features);

        var infos = buffer.GetGlyphInfoSpan();
        var positions = buffer.GetGlyphPositionSpan();
        var placed = new PlacedGlyph[infos.Length];
        for (var i = 0; i < placed.Length; i++)
        {
            var at = positions[i];
            placed[i] = new(
                this[infos[i].Codepoint], (int)infos[i].Cluster, ToEm(at.XAdvance), ToEm(at.XOffset), ToEm(at.YOffset));
        }

        return placed;
    }

    /// <summary>Shapes text, and keeps the first short words that it meets: names and units come back in every formula.</summary>
    public ReadOnlySpan<PlacedGlyph> ShapeWord(ReadOnlySpan<char> text)
    {
        var lookup = _words.GetAlternateLookup<ReadOnlySpan<char>>();
        if (text.Length > LongestKeptWord)
            return Shape(text);
        if (lookup.TryGetValue(text, out var known))
            return known;

        var shaped = Shape(text);
        if (_words.Count < MostKeptWords)
            lookup.TryAdd(text, shaped);
        return shaped;
    }

    public float ToEm(int units) => units / (float)UnitsPerEm;

    /// <summary>What one feature of the <c>math</c> script makes of a character, or null unless that is one glyph.</summary>
    public Glyph? Substitute(int codePoint, GlyphForm form)
    {
        using var buffer = new Buffer { ContentType = ContentType.Unicode, Direction = Direction.LeftToRight };
        buffer.Script = Script.Parse("Zmth");
        buffer.Add(codePoint, 0);
        var feature = form switch { GlyphForm.FlatAccent => "flac", GlyphForm.Roundhand => "ss01", _ => "ssty" };
        _shaper.Shape(buffer, new Feature(Tag.Parse(feature), form == GlyphForm.ScriptScript ? 2u : 1u));
        return buffer.GetGlyphInfoSpan() is [var only] ? this[only.Codepoint] : null;
    }

    /// <summary>A glyph's outline in font units, with y downwards. The caller disposes it.</summary>
    public SKPath ReadPath(ushort id)
    {
        if (Typeface is null)
            return new();

        using var font = new SKFont(Typeface, UnitsPerEm) { Hinting = SKFontHinting.None, Subpixel = true, LinearMetrics = true };
        return font.GetGlyphPath(id) ?? new();
    }

    private static OpenTypeFont FromResource(string name)
    {
        using var stream = typeof(OpenTypeFont).Assembly.GetManifestResourceStream(name)!;
        var data = GC.AllocateUninitializedArray<byte>((int)stream.Length);
        stream.ReadExactly(data);
        return new(data);
    }

    private static Blob CopyToBlob(byte[] data)
    {
        var pin = GCHandle.Alloc(data, GCHandleType.Pinned);
        try
        {
            return new(pin.AddrOfPinnedObject(), data.Length, MemoryMode.Duplicate);
        }
        finally
        {
            pin.Free();
        }
    }

    // One object per glyph, whichever thread wins, so that glyphs compare by reference.
    private Glyph Remember(ushort id)
    {
        _shaper.TryGetGlyphExtents(id, out var ink);
        var glyph = new Glyph(this, id)
        {
            Advance = ToEm(_shaper.GetHorizontalGlyphAdvance(id)),
            Left = ToEm(ink.XBearing),
            Right = ToEm(ink.XBearing + ink.Width),
            Top = ToEm(ink.YBearing),
            Bottom = ToEm(ink.YBearing + ink.Height),
            ItalicCorrection = MathTable.ItalicCorrection(id),
            TopAccent = MathTable.TopAccent(id),
            Kerns = MathTable.Kerns(id),
        };
        return Interlocked.CompareExchange(ref _glyphs[id], glyph, null) ?? glyph;
    }
}
