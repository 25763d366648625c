using System.Numerics;

namespace Algebra.Semantics.Numbers;

/// <summary>Finds simple fractions near a number.</summary>
internal static class NearFractions
{
    /// <summary>The fraction with the least denominator in a closed interval, by continued fractions.</summary>
    public static Rational SimplestIn(Rational low, Rational high)
    {
        if (high.Sign < 0)
            return -SimplestIn(-high, -low);

        var next = BigInteger.Max(0, low.Ceiling());
        return next <= high
            ? next
            : next - 1 + SimplestIn((high - next + 1).Reciprocal(), (low - next + 1).Reciprocal()).Reciprocal();
    }

    /// <summary>The simplest fraction within a margin of a value, or null if its denominator is too large.</summary>
    public static Rational? Near(double value, double margin, int maxDenominator)
    {
        if (!double.IsFinite(Math.Abs(value) + margin))
            return null;

        var simplest = SimplestIn(Decimals.FromDouble(value - margin), Decimals.FromDouble(value + margin));
        return simplest.Denominator <= maxDenominator ? simplest : null;
    }
}
