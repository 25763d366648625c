using Algebra.Semantics.Numbers;

namespace Algebra.Semantics.Calculus;

/// <summary>
/// A rectangle of complex numbers that is symmetric about the real line. It holds the values that a real function takes when it
/// is continued off that line. An operation that may not be analytic on the whole rectangle gives <see cref="Unknown"/>.
/// </summary>
/// <param name="Real">The real parts.</param>
/// <param name="Height">A bound on the size of the imaginary parts.</param>
internal readonly record struct ComplexBox(Enclosure Real, double Height)
{
    public static ComplexBox Unknown => new(Enclosure.Empty, double.NaN);

    /// <summary>A bound on the absolute values, which is infinite if there is none.</summary>
    public double Magnitude => Up(double.Hypot(Real.Magnitude, Height)) is var size && size >= 0 ? size : double.PositiveInfinity;

    public static ComplexBox AroundZero(double radius) => new(Enclosure.Symmetric(radius), radius);

    public static ComplexBox operator -(ComplexBox value) => value with { Real = -value.Real };

    public static ComplexBox operator +(ComplexBox left, ComplexBox right) =>
        new(left.Real + right.Real, Up(left.Height + right.Height));

    public static ComplexBox operator *(ComplexBox left, ComplexBox right) => new(
        left.Real * right.Real + Enclosure.Symmetric(Times(left.Height, right.Height)),
        Up(Times(left.Real.Magnitude, right.Height) + Times(right.Real.Magnitude, left.Height)));

    public ComplexBox Exp()
    {
        var size = Real.Exp();
        return new(size * Enclosure.Symmetric(Height).Wave(Math.Cos, 0), Times(size.Upper, Math.Min(Height, 1)));
    }

    public ComplexBox Log() =>
        Real.Lower > 0 ? new((Real with { Upper = Magnitude }).Log(), Up(Math.Atan2(Height, Real.Lower))) : Unknown;

    public ComplexBox Sin() => Wave(Real.Wave(Math.Sin, Math.PI / 2), Real.Wave(Math.Cos, 0));

    public ComplexBox Cos() => Wave(Real.Wave(Math.Cos, 0), Real.Wave(Math.Sin, Math.PI / 2));

    /// <summary>The continuation of a rational power, in which an odd root of a negative number is real.</summary>
    public ComplexBox Pow(Rational exponent)
    {
        if (exponent == 2)
            return Square();
        if (Real.Lower > 0)
            return (Log() * new ComplexBox(Enclosure.Around(exponent.ToDouble(), exponent.ToDouble()), 0)).Exp();
        if (Real.Upper < 0 && !exponent.Denominator.IsEven)
            return exponent.Numerator.IsEven ? (-this).Pow(exponent) : -(-this).Pow(exponent);
        if (!exponent.IsInteger || exponent.Sign <= 0)
            return Unknown;

        var size = new Enclosure(0, Magnitude).Pow(exponent).Upper;
        return AroundZero(size);
    }

    /// <summary>
    /// The values of a function, from those that it has on the real parts and from those of its derivative on the whole box.
    /// Each point is reached by going straight up or down from the real line.
    /// </summary>
    public ComplexBox Continued(Enclosure realValues, ComplexBox slopes) => double.IsFinite(slopes.Magnitude)
        ? new(realValues + Enclosure.Symmetric(Times(Height, slopes.Height)), Times(Height, slopes.Real.Magnitude))
        : Unknown;

    /// <summary>
    /// Γ over this box, from its values on the real parts. For x above 0, ψ(x) lies between ln x - 1/x and ln x, and |ψ′(x+iy)|
    /// is below 1/x + 1/x². These bound the first two terms of Taylor's formula for ln Γ.
    /// </summary>
    public ComplexBox Gamma(Enclosure realValues)
    {
        if (!(Real.Lower > 0))
            return Unknown;

        var reciprocal = Up(1 / Real.Lower);
        var slope = (Real.Log() + new Enclosure(-reciprocal, 0)).Magnitude;
        var bend = Up(Height * Height * (reciprocal + reciprocal * reciprocal) / 2);
        return new ComplexBox(realValues, 0) * new ComplexBox(Enclosure.Symmetric(bend), Up(Height * slope + bend)).Exp();
    }

    /// <summary>Rounds up what a few operations on positive numbers have given.</summary>
    private static double Up(double value) => value * (1 + 1e-14);

    private static double Times(double left, double right) => (new Enclosure(0, left) * new Enclosure(0, right)).Upper;

    private ComplexBox Square() =>
        new(Real.Abs() * Real.Abs() + new Enclosure(-Times(Height, Height), 0), 2 * Times(Real.Magnitude, Height));

    private ComplexBox Wave(Enclosure values, Enclosure slopes) =>
        new(values * new Enclosure(1, Up(Math.Cosh(Height))), Times(slopes.Magnitude, Math.Sinh(Height)));
}
