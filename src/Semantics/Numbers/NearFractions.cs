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

    /// <summary>
    /// The first convergent of a value's continued fraction that is within a margin of it, or null if its denominator is too
    /// large. It only proposes a fraction for the caller to check, so doubles will do.
    /// </summary>
    public static Rational? Near(double value, double margin, int maxDenominator)
    {
        var (above, earlierAbove) = (Math.Floor(value), 1.0);
        var (below, earlierBelow) = (1.0, 0.0);
        var rest = value;
        while (below <= maxDenominator && double.IsFinite(above))
        {
            if (Math.Abs(above / below - value) <= margin)
                return new Rational(new BigInteger(above), new BigInteger(below));

            rest = 1 / (rest - Math.Floor(rest));
            (above, earlierAbove) = (Math.Floor(rest) * above + earlierAbove, above);
            (below, earlierBelow) = (Math.Floor(rest) * below + earlierBelow, below);
        }

        return null;
    }
}
