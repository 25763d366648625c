using System.Numerics;

namespace Algebra.Semantics.Numbers;

/// <summary>A value in double precision, with a first-order bound on its absolute error.</summary>
internal readonly record struct Estimate(Complex Value, double Error)
{
    /// <summary>A few units in the last place: what one operation or one library function may lose.</summary>
    public const double Rounding = 4e-16;

    // The bound is first-order only, so a decision keeps this far from it.
    private const double Margin = 16;

    // Below this, doubles lose relative precision.
    private const double Underflow = 1e-305;

    /// <summary>There is no value here, or none that doubles can hold.</summary>
    public static Estimate Unknown => new(Complex.NaN, double.NaN);

    public bool IsKnown => Complex.IsFinite(Value) && double.IsFinite(Error);

    /// <summary>Whether it is known and no imaginary part arose.</summary>
    public bool IsReal => IsKnown && Value.Imaginary == 0;

    public double Magnitude => Value.Imaginary == 0 ? Math.Abs(Value.Real) : Value.Magnitude;

    /// <summary>The distance from <see cref="Value"/> beyond which the true value certainly is not.</summary>
    public double Radius => Margin * Error;

    public bool IsCertainlyNonZero => IsKnown && Magnitude > Radius;

    /// <summary>A result that carries the error of its inputs and one rounding.</summary>
    public static Estimate Rounded(Complex value, double inherited = 0) =>
        new(value, inherited + Rounding * (Math.Abs(value.Real) + Math.Abs(value.Imaginary)) + Underflow);

    public static Estimate operator +(Estimate left, Estimate right) =>
        Rounded(left.Value + right.Value, left.Error + right.Error);

    public static Estimate operator *(Estimate left, Estimate right) =>
        Rounded(left.Value * right.Value, left.Error * (right.Magnitude + right.Error) + right.Error * left.Magnitude);

    /// <summary>Whether the error is at most this share of the value.</summary>
    public bool HasRelativeError(double tolerance) => IsKnown && Error <= tolerance * Magnitude;
}
