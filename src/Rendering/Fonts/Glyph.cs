namespace Algebra.Rendering;

/// <summary>The OpenType features that swap one glyph of a math font for another.</summary>
internal enum GlyphForm
{
    /// <summary><c>ssty</c> 1: drawn for the size of a script.</summary>
    Script,

    /// <summary><c>ssty</c> 2: drawn for the size of a script's script.</summary>
    ScriptScript,

    /// <summary><c>flac</c>: an accent for capitals.</summary>
    FlatAccent,

    /// <summary>
    /// <c>ss01</c>: the capitals of <c>\mathscr</c>, which share their characters with those of <c>\mathcal</c>.
    /// </summary>
    Roundhand,
}

/// <summary>
/// One glyph with its metrics, in em with y upwards. What is costly is worked out on first use; threads that race to do so
/// get equal results, so there is no lock.
/// </summary>
internal sealed class Glyph(OpenTypeFont font, ushort id)
{
    private readonly Glyph?[] _forms = new Glyph?[(int)GlyphForm.Roundhand + 1];
    private readonly GlyphShape?[] _shapes = new GlyphShape?[(int)GlyphStyle.Mirrored * 2];
    private Glyph? _narrowed;

    public OpenTypeFont Font => font;

    public ushort Id => id;

    public float Advance { get; init; }

    /// <summary>The left edge of the ink.</summary>
    public float Left { get; init; }

    /// <summary>The right edge of the ink.</summary>
    public float Right { get; init; }

    /// <summary>The top of the ink.</summary>
    public float Top { get; init; }

    /// <summary>The bottom of the ink: negative below the baseline.</summary>
    public float Bottom { get; init; }

    public float ItalicCorrection { get; init; }

    /// <summary>Where an accent attaches, when the font says.</summary>
    public float? TopAccent { get; init; }

    /// <summary>The factor by which the font's outline is widened. The metrics include it.</summary>
    public float WidthScale { get; private init; } = 1;

    public MathKerns? Kerns { get; init; }

    public GlyphConstruction Vertical => field ??= font.MathTable.Construction(this, vertical: true);

    public GlyphConstruction Horizontal => field ??= font.MathTable.Construction(this, vertical: false);

    /// <summary>The one shape of this glyph in a style, so that a picture defines it once.</summary>
    public GlyphShape Shape(GlyphStyle style)
    {
        if (_shapes[(int)style] is null)
            Interlocked.CompareExchange(ref _shapes[(int)style], new(this, style), null);
        return _shapes[(int)style]!;
    }

    /// <summary>
    /// The glyph of <paramref name="codePoint"/>, which this must be, in another form. Itself when the font has none.
    /// </summary>
    public Glyph InForm(GlyphForm form, int codePoint) => _forms[(int)form] ??= font.Substitute(codePoint, form) ?? this;

    /// <summary>This glyph scaled to the advance of its counterpart in another face, which must always be the same one.</summary>
    public Glyph AtWidthOf(Glyph counterpart)
    {
        if (_narrowed is not null)
            return _narrowed;

        var scale = counterpart.Advance / Advance;
        var scaled = new Glyph(font, id)
        {
            WidthScale = scale,
            Advance = counterpart.Advance,
            Left = Left * scale,
            Right = Right * scale,
            Top = Top,
            Bottom = Bottom,
            TopAccent = TopAccent * scale,
        };
        return Interlocked.CompareExchange(ref _narrowed, scaled, null) ?? scaled;
    }
}
