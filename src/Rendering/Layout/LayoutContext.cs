using Algebra.Parsing;

namespace Algebra.Rendering;

/// <summary>The style, size, font and colour in force at a node. All lengths are in em of the formula's main size.</summary>
internal sealed record LayoutContext(LayoutSession Session)
{
    private const float LargestLength = 1638.4f;

    public MathStyle Style { get; init; }

    /// <summary>Whether superscripts are set lower, as under a bar.</summary>
    public bool IsCramped { get; init; }

    /// <summary>The size of text style, which <c>\large</c> changes and scripts do not.</summary>
    public float TextSize { get; private init; } = 1;

    /// <summary>The size of the glyphs.</summary>
    public float Size { get; private init; } = 1;

    public MathVariant Variant { get; init; }

    /// <summary>Whether script capitals are those of <c>\mathscr</c>.</summary>
    public bool IsRoundhand { get; init; }

    /// <summary>Whether this is the name of an operator, in which a minus sign is a hyphen.</summary>
    public bool IsName { get; init; }

    public bool IsText { get; init; }

    public TextFace Face { get; init; }

    public Rgba? Color { get; init; }

    /// <summary>The trusted links, classes and ids around the node, the outermost first.</summary>
    public ImmutableArray<MarkupNode> Markup { get; init; } = [];

    public bool IsDisplay => Style == MathStyle.Display;

    public bool IsScript => Style >= MathStyle.Script;

    public OpenTypeFont Font => Session.Font;

    public float Axis => this[MathConstant.AxisHeight];

    /// <summary>TeX's math unit.</summary>
    public float Mu => Size / 18;

    /// <summary>A constant of the math font at the current size.</summary>
    public float this[MathConstant constant] => Font.MathTable[constant] * Size;

    public LayoutContext InStyle(MathStyle style, bool cramped = false) =>
        style == Style && cramped == IsCramped
            ? this
            : this with { Style = style, IsCramped = cramped, Size = TextSize * ScaleOf(style) };

    public LayoutContext Cramped() => InStyle(Style, cramped: true);

    public LayoutContext ForSuperscript() => InStyle(IsScript ? MathStyle.ScriptScript : MathStyle.Script, IsCramped);

    public LayoutContext ForSubscript() => InStyle(IsScript ? MathStyle.ScriptScript : MathStyle.Script, cramped: true);

    public LayoutContext AtTextSize(float size) => this with { TextSize = size, Size = size * ScaleOf(Style) };

    /// <summary>The context of <c>\text</c>, which takes the size of its place, or of <c>\mbox</c>, which does not.</summary>
    public LayoutContext ForText(bool keepsSize = false)
    {
        var size = keepsSize ? TextSize : Size;
        return this with { IsText = true, Style = MathStyle.Text, IsCramped = false, TextSize = size, Size = size };
    }

    /// <summary>A length that the author wrote.</summary>
    public float Length(TexLength length, SourceSpan span) => Bounded(
        length.ToEm() * length.Unit switch { LengthUnit.Point => 1, LengthUnit.Mu => Size, _ => TextSize }, span);

    /// <summary>Refuses a length that TeX would refuse.</summary>
    public static float Bounded(double length, SourceSpan span) =>
        Math.Abs(length) <= LargestLength ? (float)length : throw LayoutErrors.TooLong(span);

    public Box Layout(SyntaxNode node) => NodeLayout.Layout(node, this);

    public Box? LayoutOptional(SyntaxNode? node) => node is null ? null : Layout(node);

    public GlyphBox Glyph(Glyph glyph, SourceSpan span, GlyphStyle style = GlyphStyle.Plain) =>
        new(glyph, Size, style, Color, span);

    /// <summary>A rule that stands on the baseline until it is moved.</summary>
    public RuleBox Rule(float width, float height, SourceSpan span) => new(width, height, Color, span);

    private float ScaleOf(MathStyle style) => style switch
    {
        MathStyle.Script => Font.MathTable.ScriptScale,
        MathStyle.ScriptScript => Font.MathTable.ScriptScriptScale,
        _ => 1,
    };
}
