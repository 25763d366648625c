using Algebra.Semantics.Diagnostics;
using Algebra.Semantics.Differentiation;
using Algebra.Semantics.Enclosures;
using Algebra.Semantics.Expressions;
using Algebra.Semantics.Facts;
using Algebra.Semantics.Numbers;
using Algebra.Semantics.Solving;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Calculus;

/// <summary>Numeric values of convergent series, and of finite sums too long to add exactly.</summary>
internal static class NumericSums
{
    private const int MaxExactTerms = 2000, MaxLongTerms = 2_000_000, MaxDirectTerms = 20_000;

    // So far past its last peak, a term changes slowly enough for two of Euler and Maclaurin's corrections.
    private const int HeadTerms = 1000;

    /// <summary>A long sum whose exact value would have ever growing denominators, or be a list of all its terms.</summary>
    public static Expr? Long(Expr term, Symbol index, Expr lower, Expr upper, AlgebraContext context)
    {
        var (first, last) = (lower.Position(), upper.Position());
        if (last - first is not (> MaxExactTerms and <= MaxLongTerms) || !NumericValues.IsComputable(term, index)
            || Enumerable.Range(0, 3)
                .All(back => term.With(index, upper - back, context) is Number { Value.Denominator: var below } && below < 100))
        {
            return null;
        }

        // Kahan's summation, so that only the error of the terms is left.
        var function = NumericFunctions.Compile(term, index, context);
        var (sum, lost, size) = (0.0, 0.0, 0.0);
        for (var k = 0; k <= last - first; k++)
        {
            if (k % HeadTerms == 0)
                context.Step();
            var value = function(first + k);
            var next = sum + (value - lost);
            (lost, sum, size) = (next - sum - (value - lost), next, size + Math.Abs(value));
        }

        var error = (last - first) * Estimator.At(term, index, last, context).Error;
        return NumericFunctions.AsResult(new Estimate(sum, error + Estimate.Rounding * size));
    }

    /// <summary>The sum from index 1 on of a series that is known to converge.</summary>
    public static Expr? Infinite(Expr term, Symbol index, AlgebraContext context)
    {
        var markers = NumericIntegral.PeakMarkers(term, index, context)
            .Concat(CriticalParts.Of(term, index).Select(critical => critical.Part));
        if (!NumericValues.IsComputable(term, index)
            || RealZeros.Partition(markers, index, One, Infinity, context) is not [.., var lastPeak, _]
            || lastPeak.Position() > MaxDirectTerms || Sequences.Interlaced(term, index, index, context) is not { } strands)
        {
            return null;
        }

        var start = (int)lastPeak.Position() + 1;
        var fallsFast = strands.All(strand => Approach.AtInfinity(strand * Pow(index, 6), index, context) is { IsZero: true });
        if (fallsFast && NumericFunctions.AsResult(Directly(At, start, 8 * strands.Length)) is { } direct)
            return direct;

        if (strands.Length == 2
            && Sequences.Interlaced(term * Pow(MinusOne, index), index, index, context) is [var even, var odd]
            && SignTest.IsZero(even.With(index, index + Rational.Half, context) - odd, context) == true
            && Convergence.FallsSteadily(even, index, context))
        {
            const int Settled = 30;
            return NumericFunctions.AsResult(Head(start + Settled) + Acceleration.Alternating(k => At(start + Settled + k)));
        }

        var group = Add(strands, context);
        var from = (start + HeadTerms) / strands.Length;
        return Convergence.FallsSteadily(group, index, context)
            ? NumericFunctions.AsResult(Head(from * strands.Length) + Tail(group, index, from, context))
            : null;

        Estimate At(int k)
        {
            context.Step();
            return Estimator.At(term, index, k, context);
        }

        Estimate Head(int end) => Enumerable.Range(1, end - 1).Reverse().Aggregate(default(Estimate), (sum, k) => sum + At(k));
    }

    private static Estimate Directly(Func<int, Estimate> term, int start, int run)
    {
        var (sum, negligible) = (default(Estimate), 0);
        for (var k = 1; k <= MaxDirectTerms && sum.IsKnown; k++)
        {
            var next = term(k);
            sum += next;
            negligible = k > start && k * next.Magnitude < 1e-16 * sum.Magnitude ? negligible + 1 : 0;
            if (negligible == run)
                return sum;
        }

        return Estimate.Unknown;
    }

    /// <summary>The Euler–Maclaurin formula.</summary>
    private static Estimate Tail(Expr term, Symbol index, int from, AlgebraContext context)
    {
        if (CalculusErrors.Attempt(() => DefiniteIntegral.IntegralOf(term, index, Num(from), Infinity, context)) is not { } integral
            || NumericValues.TryFinite(integral, context) is not { } area)
        {
            return Estimate.Unknown;
        }

        var slope = Differentiator.Differentiate(term, index, context);
        var third = Differentiator.Differentiate(Differentiator.Differentiate(slope, index, context), index, context);
        var last = Estimator.At(third / 720, index, from, context);
        return new Estimate(area, 1e-13 * area.Magnitude + last.Magnitude)
            + Estimator.At(term / 2 - slope / 12, index, from, context) + last;
    }
}
