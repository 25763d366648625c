using Algebra.Semantics.Enclosures;
using Algebra.Semantics.Expressions;
using Algebra.Semantics.Numbers;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Facts;

/// <summary>Orders real values by the sign of their difference, and finds values between them.</summary>
internal static class RealOrder
{
    /// <summary>Negative if the left is less, and null if that depends on a variable or one of them is not real.</summary>
    public static int? Compare(Expr left, Expr right, AlgebraContext context)
    {
        if (left is Number first && right is Number second)
            return first.Value.CompareTo(second.Value);
        if (left == right)
            return 0;

        return SignTest.SignOf(left - right, context) switch
        {
            Sign.Negative => -1,
            Sign.Zero => 0,
            Sign.Positive => 1,
            _ => null,
        };
    }

    /// <summary>
    /// A value strictly between two ordered ones, which may be infinite; a simple fraction where one is found.
    /// </summary>
    public static Expr Between(Expr lower, Expr upper, AlgebraContext context)
    {
        const double Margin = 1e-9;
        var (low, high) = (NumericValues.ToDouble(lower, context), NumericValues.ToDouble(upper, context));
        low = lower.IsInfinite ? Math.Min(-1, high - 2 - Math.Abs(high) / 2) : low + Margin * Math.Abs(low) + double.Epsilon;
        high = upper.IsInfinite ? Math.Max(1, low + 2 + Math.Abs(low) / 2) : high - Margin * Math.Abs(high) - double.Epsilon;
        if (lower.IsInfinite && upper.IsInfinite)
            return Zero;
        if (low < high && double.IsFinite(high - low))
            return Num(NearFractions.SimplestIn(Decimals.FromDouble(low), Decimals.FromDouble(high)));
        if (lower.IsInfinite)
            return upper - 1;
        return upper.IsInfinite ? lower + 1 : Add((lower + upper) / 2);
    }
}
