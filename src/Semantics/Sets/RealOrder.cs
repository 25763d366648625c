using System.Numerics;
using static Algebra.Semantics.Canonical;

namespace Algebra.Semantics;

/// <summary>Orders canonical scalars. It works harder than <see cref="Signs"/>, and so needs a budget.</summary>
internal static class RealOrder
{
    // A constant counts as zero once it vanishes to this many bits beyond the scale of its parts.
    private const int ZeroBits = 256;
    private const int MaxPrecision = 1 << 15;

    /// <summary>Negative if the left is less, and null if that depends on a variable or one of them is not real.</summary>
    public static int? Compare(Expr left, Expr right, AlgebraContext context)
    {
        if (left is Number first && right is Number second)
            return first.Value.CompareTo(second.Value);
        if (left == right)
            return 0;

        return SignOf(left - right, context) switch
        {
            Sign.Negative => -1,
            Sign.Zero => 0,
            Sign.Positive => 1,
            _ => null,
        };
    }

    /// <summary>The signs that a value may have. One that is only known approximately is zero if it may be.</summary>
    public static Sign SignOf(Expr value, AlgebraContext context) =>
        value is Number || value.IsInfinite ? Signs.Of(value)
        : value.SymbolMask == 0 ? OfConstant(value, context)
        : OfVarying(value, context);

    /// <summary>The value as a double, which is NaN if it is not a real constant or is out of range.</summary>
    public static double ToDouble(Expr value, AlgebraContext context) =>
        value.IsInfinite ? value.Coefficient.Sign * double.PositiveInfinity
        : value.SymbolMask != 0 ? double.NaN
        : Quickly(value, context) is { IsReal: true } estimate && estimate.HasRelativeError(1e-11) ? estimate.Value.Real
        : new PreciseEstimator(ZeroBits, context).Of(value) is { IsKnown: true, Imaginary.CertainSign: 0 } ball
            ? ball.Real.ToDouble()
        : double.NaN;

    /// <summary>
    /// A value strictly between two ordered ones, which may be infinite; a simple fraction where one is found.
    /// </summary>
    public static Expr Between(Expr lower, Expr upper, AlgebraContext context)
    {
        const double Margin = 1e-9;
        var (low, high) = (ToDouble(lower, context), ToDouble(upper, context));
        low = lower.IsInfinite ? Math.Min(-1, high - 2 - Math.Abs(high) / 2) : low + Margin * Math.Abs(low) + double.Epsilon;
        high = upper.IsInfinite ? Math.Max(1, low + 2 + Math.Abs(low) / 2) : high - Margin * Math.Abs(high) - double.Epsilon;
        return lower.IsInfinite && upper.IsInfinite ? Zero
            : low < high && double.IsFinite(high - low) ? Num(SimplestIn(Decimals.FromDouble(low), Decimals.FromDouble(high)))
            : lower.IsInfinite ? upper - 1
            : upper.IsInfinite ? lower + 1
            : Add((lower + upper) / 2);
    }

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

    private static Estimate Quickly(Expr constant, AlgebraContext context) =>
        new Estimator(usesPrincipalRoots: context.Settings.UsesPrincipalRoots).Of(constant);

    private static bool IsDefinite(Sign sign) => sign is Sign.Negative or Sign.Zero or Sign.Positive or Sign.NonReal;

    private static Sign OfVarying(Expr value, AlgebraContext context)
    {
        var sign = Signs.Of(value);
        if (IsDefinite(sign) || value is Symbol)
            return sign;
        if (sign.HasFlag(Sign.Zero) && ZeroTest.IsZero(value, context) == true)
            return Sign.Zero;
        return ExpansionSize.IsAffordable(value) ? sign & Signs.Of(Fractions.Together(value, context)) : sign;
    }

    private static Sign OfConstant(Expr value, AlgebraContext context)
    {
        var estimate = Quickly(value, context);
        if (estimate.IsReal && estimate.IsCertainlyNonZero)
            return Signs.FromInt(Math.Sign(estimate.Value.Real));
        if (estimate.IsKnown && Math.Abs(estimate.Value.Imaginary) > estimate.Radius)
            return Sign.NonReal;
        if (value is not Sum && Signs.Of(value) is var structural && IsDefinite(structural))
            return structural;
        if (Precisely(value, context) is { } measured)
            return measured;

        var isZero = value.Any(static node => node is Approximation)
            ? estimate is { IsKnown: true, IsCertainlyNonZero: false }
            : ZeroTest.IsZero(value, context) == true;
        return isZero ? Sign.Zero : Signs.Of(value);
    }

    private static Sign? Precisely(Expr value, AlgebraContext context)
    {
        for (long precision = ZeroBits + 64; precision <= MaxPrecision;)
        {
            var estimator = new PreciseEstimator((int)precision, context);
            var ball = estimator.Of(value);
            if (!ball.IsKnown)
                return null;
            if (ball.IsCertainlyNonZero)
                return ball.Imaginary.CertainSign != 0 ? Sign.NonReal : Signs.FromInt(ball.Real.CertainSign);
            if (estimator.MetDouble || ball.UpperBits < 2 * estimator.SmallestBits - ZeroBits)
                return Sign.Zero;
            precision = Math.Max(2 * precision, ZeroBits + 64 - 3 * estimator.SmallestBits);
        }

        return null;
    }
}
