using System.Numerics;

namespace Algebra.Semantics.Numbers;

/// <summary>
/// Principal values of the elementary functions, with a value on a branch cut taken as mathematics tables take it.
/// </summary>
internal static class ComplexMath
{
    private static readonly Complex I = Complex.ImaginaryOne;

    public static Complex Sqrt(Complex z) => Complex.Sqrt(WithoutNegativeZero(z));

    public static Complex Log(Complex z) => Complex.Log(WithoutNegativeZero(z));

    public static double Argument(Complex z) => WithoutNegativeZero(z).Phase;

    public static Complex Pow(Complex z, Complex exponent) =>
        z == Complex.Zero ? (exponent.Real > 0 ? Complex.Zero : Complex.NaN)
        : exponent == 0.5 ? Sqrt(z)
        : Complex.Exp(exponent * Log(z));

    public static Complex Asin(Complex z) => -I * Asinh(I * z);

    public static Complex Acos(Complex z) => Math.PI / 2 - Asin(z);

    public static Complex Atan(Complex z) => -I * Atanh(I * z);

    // The function is odd, and the right half-plane has no cancellation.
    public static Complex Asinh(Complex z) => z.Real < 0 ? -Asinh(-z) : Log(z + Sqrt(z * z + 1));

    public static Complex Acosh(Complex z) => Log(z + Sqrt(z + 1) * Sqrt(z - 1));

    public static Complex Atanh(Complex z) => (Log(1 + z) - Log(1 - z)) / 2;

    // A negative zero, left by earlier arithmetic, would put a negative number on the wrong side of the cut.
    private static Complex WithoutNegativeZero(Complex z) => z.Imaginary == 0 ? new Complex(z.Real, 0) : z;

    /// <summary>The runtime's formula adds 1 to cos 2x, which loses digits near a pole.</summary>
    public static Complex Tan(Complex z) => Math.Abs(z.Imaginary) < 1 ? Complex.Sin(z) / Complex.Cos(z) : Complex.Tan(z);

    public static Complex Tanh(Complex z) => Math.Abs(z.Real) < 1 ? Complex.Sinh(z) / Complex.Cosh(z) : Complex.Tanh(z);
}
