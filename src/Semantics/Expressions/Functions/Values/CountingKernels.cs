using MathNet.Numerics;

namespace Algebra.Semantics.Expressions;

/// <summary>The counting functions in double precision. They give NaN outside their domains.</summary>
internal static class CountingKernels
{
    /// <summary>Up to here, trial division takes a million steps at most.</summary>
    public const long LargestForTotient = 1_000_000_000_000;

    private const int LargestFactorial = 170;

    public static double Gamma(double x) =>
        !double.IsInteger(x) ? SpecialFunctions.Gamma(x)
        : x < 1 ? double.NaN
        : SpecialFunctions.Factorial((int)Math.Min(x - 1, LargestFactorial + 1));

    public static double DoubleFactorial(double x)
    {
        var product = double.IsInteger(x) && x >= -1 ? 1 : double.NaN;
        for (; x > 1 && double.IsFinite(product); x -= 2)
            product *= x;
        return product;
    }

    public static double Binomial(double top, double bottom)
    {
        const int MaxFactors = 2000;
        if (double.IsInteger(top) && top >= 0 && double.IsInteger(bottom))
            bottom = Math.Min(bottom, top - bottom);
        if (!double.IsInteger(bottom) || bottom > MaxFactors)
            return Gamma(top + 1) / (Gamma(bottom + 1) * Gamma(top - bottom + 1));

        var product = bottom < 0 ? 0.0 : 1.0;
        for (var i = 1; i <= bottom; i++)
            product = product * (top - bottom + i) / i;
        return product;
    }

    public static double Gcd(double left, double right)
    {
        if (!double.IsInteger(left) || !double.IsInteger(right))
            return double.NaN;

        while (right != 0)
            (left, right) = (right, left % right);
        return Math.Abs(left);
    }

    public static long Totient(long value)
    {
        var count = value;
        for (long prime = 2; prime * prime <= value; prime++)
        {
            count -= value % prime == 0 ? count / prime : 0;
            while (value % prime == 0)
                value /= prime;
        }

        return value > 1 ? count - count / value : count;
    }

    public static double Lcm(double left, double right) =>
        left == 0 || right == 0 ? 0 : Math.Abs(left / Gcd(left, right) * right);

    public static double Mod(double value, double modulus) =>
        value % modulus is var remainder && remainder != 0 && remainder < 0 != modulus < 0 ? remainder + modulus : remainder;
}
