using Algebra.Semantics.Enclosures;
using Algebra.Semantics.Expressions;
using Algebra.Semantics.Numbers;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Calculus;

/// <summary>
/// Numeric values of series, and of finite sums too long to add exactly. The first terms are added with their rounding errors,
/// and the rest is bounded by proof, so a value also shows that the series converges.
/// </summary>
internal static class NumericSums
{
    /// <summary>The relative error that is aimed at.</summary>
    public const double Aim = 1e-13;

    private const int MaxExactTerms = 2000, MaxLongTerms = 2_000_000;

    // A tail is tried at these indices. Before the second, no formula for a smooth tail is good enough.
    private const int FirstCut = 24, FirstSmoothCut = 1536, LastCut = 24_576;

    // Shares of the value: the most error that leaves a result its digits, and a tail that is worth a try.
    private const double Tolerance = 2e-11, Promising = 1e-6;

    private const long MaxSteps = 300_000;

    /// <summary>A long sum whose exact value would have ever growing denominators, or be a list of all its terms.</summary>
    public static Expr? Long(Expr term, Symbol index, Expr lower, Expr upper, AlgebraContext context)
    {
        if (BigOperators.CountOf(lower, upper) is not (> MaxExactTerms and { } count) || lower.HasSymbols
            || !NumericValues.IsComputable(term, index) || Enumerable.Range(0, 3).All(back => IsSimpleAt(upper - back)))
        {
            return null;
        }

        var step = context.FreshSymbol(Assumption.Positive);
        var shifted = term.With(index, lower - 1 + step, context);
        if (count > LastCut && AsResult(WithTail(shifted, step, upper - lower + 2, context)) is { } value)
            return value;
        if (count > MaxLongTerms)
            return null;

        var head = new PartialSum(shifted, step, context);
        return AsResult(head.Before((int)count + 1));

        bool IsSimpleAt(Expr at) => term.With(index, at, context) is Number { Value.Denominator: var below } && below < 100;
    }

    /// <summary>The sum from index 1 on.</summary>
    public static Expr? Infinite(Expr term, Symbol index, AlgebraContext context) =>
        NumericValues.IsComputable(term, index) ? AsResult(WithTail(term, index, Infinity, context)) : null;

    /// <summary>A constant, with more bits where doubles overflow or cancel.</summary>
    public static Estimate EstimateOf(Expr constant, AlgebraContext context)
    {
        var quick = Estimator.Constants.Of(constant);
        return quick.HasRelativeError(Aim) || constant.Any(part => part is Approximation)
            ? quick
            : PartialSum.Precisely(constant, context);
    }

    private static Approximation? AsResult(Estimate sum) =>
        sum is { IsReal: true, Magnitude: > 0 } && sum.HasRelativeError(Tolerance) ? new(sum.Value.Real, sum.Error) : null;

    /// <summary>The sum from index 1 up to, and without, the end.</summary>
    private static Estimate WithTail(Expr term, Symbol index, Expr end, AlgebraContext context)
    {
        var ration = context.Allow(MaxSteps);
        var partial = new PartialSum(term, index, context);
        var head = partial.Before(FirstCut);
        SmoothTail? smooth = null;
        for (var cut = FirstCut; cut <= LastCut && head.IsReal && !ration.IsSpent; cut *= 2)
        {
            if (cut == FirstSmoothCut)
                smooth = SmoothTail.For(term, index, end.IsInfinite, context);

            var growth = new Growth(index, cut - 1, context);
            var rest = SmoothTail.SizeBeyond(term, index, cut - 1, growth);
            var missed = smooth?.ErrorFrom(cut - 1, growth) ?? double.PositiveInfinity;

            // Terms may be dear, so they are added only once a tail is in sight.
            if (!(Math.Min(rest, missed) <= Promising * Math.Max(1, head.Magnitude)))
                continue;

            head = partial.Before(cut);
            var allowed = (cut == LastCut ? Tolerance : Aim) * head.Magnitude;
            if (rest <= allowed)
                return head + new Estimate(0, rest);
            if (missed <= allowed)
                return head + smooth!.Between(cut, end, allowed) + new Estimate(0, missed);
        }

        return Estimate.Unknown;
    }
}
