using Algebra.Parsing;

namespace Algebra.Formatters;

/// <summary>The space on each side of an operator, in eighteenths of an em.</summary>
/// <param name="Before">The space before it.</param>
/// <param name="After">The space after it.</param>
/// <param name="IsImplied">Whether the browser's operator dictionary gives this space, so that it need not be written.</param>
internal readonly record struct OperatorSpace(byte Before, byte After, bool IsImplied = false)
{
    public static readonly OperatorSpace Implied = new(0, 0, IsImplied: true);
}

/// <summary>What holds at a place in the tree.</summary>
internal readonly record struct MathMLContext(MathStyle Style)
{
    public MathVariant Variant { get; init; }

    public TextLook Text { get; init; }

    /// <summary>The size as a multiple of <c>\normalsize</c>.</summary>
    public float Scale { get; init; } = 1;

    /// <summary>The space for the operator at the core of the node, which MathML puts around the whole node.</summary>
    public OperatorSpace Space { get; init; }

    public bool IsDisplay => Style == MathStyle.Display;

    public bool IsScript => Style >= MathStyle.Script;

    /// <summary>The context of a part that has no share in the space around its parent.</summary>
    public MathMLContext Inside => this with { Space = default };

    public MathMLContext InScript =>
        this with { Style = IsScript ? MathStyle.ScriptScript : MathStyle.Script, Space = OperatorSpace.Implied };

    public MathMLContext InFraction => IsDisplay ? In(MathStyle.Text) : InScript.Inside;

    public MathMLContext In(MathStyle style) => this with { Style = style, Space = default };

    /// <summary>A length in CSS ems, which shrink in scripts where TeX's units, except the mu, do not.</summary>
    public double ToEm(TexLength length) => length.Unit == LengthUnit.Mu ? length.ToEm()
        : length.ToEm() / (length.Unit == LengthUnit.Point ? Scale : 1)
            / (Style switch { MathStyle.Script => 0.7, MathStyle.ScriptScript => 0.5, _ => 1 });
}
