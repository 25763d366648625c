using Algebra.Semantics.Enclosures;
using Algebra.Semantics.Expressions;
using Algebra.Semantics.Numbers;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Calculus;

/// <summary>Points of the real line, which are exact constants, approximations or ±∞.</summary>
internal static class RealPoints
{
    /// <summary>A point inside an interval, off its middle, where symmetry would put a zero.</summary>
    public static double Inside(double lower, double upper)
    {
        const double Share = 0.4371;
        return double.IsFinite(upper - lower) ? lower + Share * (upper - lower)
            : double.IsFinite(lower) ? lower + Share * (1 + Math.Abs(lower))
            : double.IsFinite(upper) ? upper - Share * (1 + Math.Abs(upper))
            : Share;
    }

    /// <summary>The sign of left minus right, or null if a little work does not order them.</summary>
    public static int? Compare(Expr left, Expr right) => left.IsInfinite || right.IsInfinite
        ? left.Position().CompareTo(right.Position())
        : Signs.SignOf(left - right) switch { Sign.Positive => 1, Sign.Negative => -1, Sign.Zero => 0, _ => null };
}
