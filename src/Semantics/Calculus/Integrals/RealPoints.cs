using static Algebra.Semantics.Canonical;

namespace Algebra.Semantics;

/// <summary>Points of the real line, which are exact constants, approximations or ±∞.</summary>
internal static class RealPoints
{
    /// <summary>The point as a double, or NaN if it is not a real constant.</summary>
    public static double Position(this Expr point) =>
        point.WithoutCoefficient == Infinity ? point.Coefficient.Sign * double.PositiveInfinity
        : Estimator.Constants.Of(point) is { IsReal: true } estimate ? estimate.Value.Real
        : double.NaN;

    /// <summary>A point inside an interval, off its middle, where symmetry would put a zero.</summary>
    public static double Inside(double lower, double upper)
    {
        const double Share = 0.4371;
        return double.IsFinite(upper - lower) ? lower + Share * (upper - lower)
            : double.IsFinite(lower) ? lower + Share * (1 + Math.Abs(lower))
            : double.IsFinite(upper) ? upper - Share * (1 + Math.Abs(upper))
            : Share;
    }

    /// <summary>The sign of left minus right. Points that rounding cannot tell apart count as one.</summary>
    public static int Compare(Expr left, Expr right) =>
        left.IsInfinite || right.IsInfinite ? left.Position().CompareTo(right.Position())
        : Signs.Of(left - right) switch { Sign.Positive => 1, Sign.Negative => -1, _ => 0 };
}
