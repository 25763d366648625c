using System.Numerics;

namespace Algebra.Semantics.Numbers;

/// <summary>
/// The principal values of the elementary functions of complex balls, with the cuts of <see cref="ComplexMath"/>.
/// </summary>
internal sealed class ComplexBallFunctions(BallFunctions real)
{
    public BallFunctions Real => real;

    private static ComplexBall I => ComplexBall.I;

    public static ComplexBall Raise(ComplexBall z, long exponent)
    {
        ComplexBall power = 1;
        for (var bit = BitOperations.Log2((ulong)Math.Abs(exponent)); bit >= 0; bit--)
            power = (Math.Abs(exponent) >> bit & 1) == 1 ? power * power * z : power * power;
        return exponent < 0 ? 1 / power : power;
    }

    public ComplexBall Exp(ComplexBall z)
    {
        if (z.IsReal)
            return real.Exp(z.Real);

        var (sin, cos) = real.SinCos(z.Imaginary);
        return new ComplexBall(cos, sin) * real.Exp(z.Real);
    }

    public ComplexBall Log(ComplexBall z) => new(real.Log(z.Magnitude), real.Angle(z.Real, z.Imaginary));

    public ComplexBall Raise(ComplexBall z, ComplexBall exponent)
    {
        if (z.IsCertainlyNonZero || !z.IsKnown)
            return Exp(exponent * Log(z));
        if (!exponent.IsReal || exponent.Real.CertainSign <= 0)
            return ComplexBall.Unknown;
        if (z.IsReal && z.Real.IsExactlyZero)
            return z;

        // Around zero the direction is open, and only the size has a bound.
        var disc = (real.One * 0).Widened(real.Exp(exponent.Real * real.Log(real.One.Scaled(z.UpperBits + 1))));
        return new ComplexBall(disc, disc);
    }

    public ComplexBall Sqrt(ComplexBall z) =>
        !z.IsReal || z.Real.CertainSign == 0 ? Raise(z, real.One.Scaled(-1))
        : z.Real.CertainSign > 0 ? z.Real.Sqrt()
        : new ComplexBall(0, z.Real.Abs().Sqrt());

    public (ComplexBall Sin, ComplexBall Cos) SinCos(ComplexBall z)
    {
        var (sin, cos) = real.SinCos(z.Real);
        if (z.IsReal)
            return (sin, cos);

        var growth = real.Exp(z.Imaginary);
        var (sinh, cosh) = ((growth - 1 / growth).Scaled(-1), (growth + 1 / growth).Scaled(-1));
        return (new ComplexBall(sin * cosh, cos * sinh), new ComplexBall(cos * cosh, -sin * sinh));
    }

    public ComplexBall Arcsine(ComplexBall z) =>
        z.IsReal && (1 - z.Real * z.Real) is { CertainSign: > 0 } rest
            ? real.Arctangent(z.Real / rest.Sqrt())
            : -I * Arsinh(I * z);

    /// <summary>Above 1 the real part is exactly zero, which π/2 - arcsin z could never show.</summary>
    public ComplexBall Arccosine(ComplexBall z) =>
        z.IsReal && (z.Real - 1).CertainSign > 0 ? new ComplexBall(0, -Arcsine(z).Imaginary) : real.Pi.Scaled(-1) - Arcsine(z);

    public ComplexBall Arctangent(ComplexBall z) =>
        z.IsReal ? real.Arctangent(z.Real) : -I * (Log(1 + I * z) - Log(1 - I * z)) / 2;

    private ComplexBall Arsinh(ComplexBall z) => z.Real.CertainSign < 0 ? -Arsinh(-z) : Log(z + Sqrt(z * z + 1));
}
