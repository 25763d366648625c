using System.Numerics;

namespace Algebra.Semantics.Numbers;

/// <summary>A complex number with a bound on the error of each part. A part that is exactly zero stays so where it can.</summary>
internal readonly struct ComplexBall(Ball real, Ball imaginary)
{
    public static ComplexBall Unknown => new(Ball.Unknown, Ball.Unknown);

    public static ComplexBall I => new(0, 1);

    public Ball Real { get; } = real;

    public Ball Imaginary { get; } = imaginary;

    public bool IsKnown => Real.IsKnown && Imaginary.IsKnown;

    public bool IsReal => Real.IsKnown && Imaginary.IsExactlyZero;

    public bool IsCertainlyNonZero => IsKnown && (Real.CertainSign != 0 || Imaginary.CertainSign != 0);

    public long UpperBits => Math.Max(Real.UpperBits, Imaginary.UpperBits);

    public long ErrorBits => Math.Max(Real.ErrorBits, Imaginary.ErrorBits);

    public Ball Magnitude => IsReal ? Real.Abs() : SquaredMagnitude.Sqrt();

    public ComplexBall Conjugate => new(Real, -Imaginary);

    private Ball SquaredMagnitude => Real * Real + Imaginary * Imaginary;

    public static implicit operator ComplexBall(Ball real) => new(real, 0);

    public static implicit operator ComplexBall(long real) => new(real, 0);

    public static ComplexBall operator -(ComplexBall value) => new(-value.Real, -value.Imaginary);

    public static ComplexBall operator +(ComplexBall left, ComplexBall right) =>
        new(left.Real + right.Real, left.Imaginary + right.Imaginary);

    public static ComplexBall operator -(ComplexBall left, ComplexBall right) => left + -right;

    public static ComplexBall operator *(ComplexBall left, ComplexBall right) => left.IsReal && right.IsReal
        ? left.Real * right.Real
        : new ComplexBall(
            left.Real * right.Real - left.Imaginary * right.Imaginary, left.Real * right.Imaginary + left.Imaginary * right.Real);

    public static ComplexBall operator /(ComplexBall left, ComplexBall right) =>
        right.IsReal ? left.Over(right.Real) : (left * right.Conjugate).Over(right.SquaredMagnitude);

    public Complex ToComplex() => new(Real.ToDouble(), Imaginary.ToDouble());

    private ComplexBall Over(Ball divisor) => new(Real / divisor, Imaginary / divisor);
}
