namespace Algebra.Rendering;

/// <summary>
/// The OpenType MATH table, in em. Constants are read at once, and what concerns one glyph when it is first asked for.
/// </summary>
internal sealed class MathTable
{
    private const int FirstConstant = 8;
    private const int ValueRecordSize = 4;
    private const int ConstantCount = (int)MathConstant.RadicalKernAfterDegree + 1;
    private const int DegreeRaise = FirstConstant + (ConstantCount * ValueRecordSize);

    // Real fonts have under twenty of either; the bound keeps a damaged count from costing time.
    private const int MaxVariantsOrParts = 64;

    private readonly OpenTypeFont _font;
    private readonly FontTable _glyphInfo;
    private readonly FontTable _variants;
    private readonly float[] _constants = new float[ConstantCount];

    public MathTable(OpenTypeFont font, FontTable table)
    {
        _font = font;
        var values = table.Follow(4);
        _glyphInfo = table.Follow(6);
        _variants = table.Follow(8);
        for (var i = 0; i < ConstantCount; i++)
            _constants[i] = font.ToEm(values.Signed(FirstConstant + (i * ValueRecordSize)));

        ScriptScale = values.Signed(0) / 100f;
        ScriptScriptScale = values.Signed(2) / 100f;
        DisplayOperatorMinHeight = font.ToEm(values.Unsigned(6));
        RadicalDegreeRaise = values.Signed(DegreeRaise) / 100f;
        MinConnectorOverlap = font.ToEm(_variants.Unsigned(0));
        IsUsable = table.Unsigned(0) == 1 && values.Length >= DegreeRaise + 2
            && ScriptScale is > 0 and <= 1 && ScriptScriptScale is > 0 and <= 1;
    }

    /// <summary>Whether the table is there, of a known version, and has all its constants.</summary>
    public bool IsUsable { get; }

    public float ScriptScale { get; }

    public float ScriptScriptScale { get; }

    public float DisplayOperatorMinHeight { get; }

    /// <summary>The height of a root's degree, as a fraction of the radical sign's.</summary>
    public float RadicalDegreeRaise { get; }

    public float MinConnectorOverlap { get; }

    public float this[MathConstant constant] => _constants[(int)constant];

    public float ItalicCorrection(ushort glyph) => ValueOf(_glyphInfo.Follow(0), glyph) ?? 0;

    public float? TopAccent(ushort glyph) => ValueOf(_glyphInfo.Follow(2), glyph);

    /// <summary>The glyph's cut-ins for scripts, or null when it has none.</summary>
    public MathKerns? Kerns(ushort glyph)
    {
        var table = _glyphInfo.Follow(6);
        var index = table.Follow(0).CoverageIndex(glyph);
        if (index < 0 || index >= table.Unsigned(2))
            return null;

        var record = 4 + (index * 8);
        return new(_font, [table.Follow(record), table.Follow(record + 2), table.Follow(record + 4), table.Follow(record + 6)]);
    }

    /// <summary>The ways in which the glyph grows along one direction.</summary>
    public GlyphConstruction Construction(Glyph glyph, bool vertical)
    {
        var index = _variants.Follow(vertical ? 2 : 4).CoverageIndex(glyph.Id);
        if (index < 0 || index >= _variants.Unsigned(vertical ? 6 : 8))
            return new([glyph], []);

        var construction = _variants.Follow(10 + (2 * (vertical ? index : _variants.Unsigned(6) + index)));
        var sizes = new List<Glyph> { glyph };
        for (var i = 0; i < Math.Min((int)construction.Unsigned(2), MaxVariantsOrParts); i++)
        {
            if (construction.Unsigned(4 + (i * 4)) is var id && id != glyph.Id)
                sizes.Add(_font[id]);
        }

        return new([.. sizes], Parts(construction.Follow(0)));
    }

    private GlyphPart[] Parts(FontTable assembly)
    {
        var parts = new GlyphPart[Math.Min((int)assembly.Unsigned(4), MaxVariantsOrParts)];
        for (var i = 0; i < parts.Length; i++)
        {
            var record = 6 + (i * 10);
            parts[i] = new(
                _font[assembly.Unsigned(record)],
                _font.ToEm(assembly.Unsigned(record + 2)),
                _font.ToEm(assembly.Unsigned(record + 4)),
                _font.ToEm(assembly.Unsigned(record + 6)),
                (assembly.Unsigned(record + 8) & 1) != 0);
        }

        return parts;
    }

    private float? ValueOf(FontTable table, ushort glyph) =>
        table.Follow(0).CoverageIndex(glyph) is >= 0 and var index && index < table.Unsigned(2)
            ? _font.ToEm(table.Signed(4 + (index * ValueRecordSize)))
            : null;
}
