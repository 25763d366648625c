using System.Diagnostics.CodeAnalysis;
using System.Globalization;

namespace Algebra.Parsing;

/// <summary>The units that a <see cref="TexLength"/> is kept in.</summary>
public enum LengthUnit
{
    /// <summary>TeX's point, 1/72.27 inch. Every absolute unit is converted to it.</summary>
    Point,

    /// <summary>The size of the text font. It does not shrink in scripts.</summary>
    Em,

    /// <summary>The height of the text font's x. It does not shrink in scripts.</summary>
    [SuppressMessage("Naming", "CA1711", Justification = "It is the name of TeX's unit, not a suffix.")]
    Ex,

    /// <summary>An eighteenth of the math font's size. It shrinks in scripts.</summary>
    Mu,
}

/// <summary>A TeX dimension, such as <c>2.5pt</c> or <c>3mu</c>.</summary>
/// <param name="Value">The number of units.</param>
/// <param name="Unit">The unit.</param>
public readonly record struct TexLength(double Value, LengthUnit Unit)
{
    /// <summary>The length in ems of a 10 pt font, in text style.</summary>
    public double ToEm() => Unit switch
    {
        LengthUnit.Point => Value / 10,
        LengthUnit.Ex => Value * 0.431,
        LengthUnit.Mu => Value / 18,
        _ => Value,
    };

    /// <summary>The length as TeX reads it.</summary>
    public override string ToString() => Value.ToString("0.#####", CultureInfo.InvariantCulture) + Unit switch
    {
        LengthUnit.Point => "pt",
        LengthUnit.Ex => "ex",
        LengthUnit.Mu => "mu",
        _ => "em",
    };
}
