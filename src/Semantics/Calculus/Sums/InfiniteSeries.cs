using Algebra.Semantics.Diagnostics;
using Algebra.Semantics.Expressions;
using Algebra.Semantics.Polynomials;
using Algebra.Semantics.Simplifying;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Calculus;

/// <summary>
/// Sums with an infinite bound: exactly where a formula is known, and otherwise numerically once convergence is proved.
/// </summary>
internal static class InfiniteSeries
{
    /// <summary>The value, or null if none is found. A divergent series is an error.</summary>
    public static Expr? SumOf(Expr term, Symbol index, Expr lower, Expr upper, AlgebraContext context)
    {
        if (term.IsZero)
            return Zero;
        if (lower.IsInfinite)
        {
            var below = SumOf(term.With(index, -index, context), index, upper.IsInfinite ? One : -upper, Infinity, context);
            var above = upper.IsInfinite ? SumOf(term, index, Zero, upper, context) : Zero;
            return below is null || above is null ? null : below + above;
        }

        // From here on the index starts at 1.
        var step = context.FreshSymbol(Assumption.Positive);
        var (constant, shifted) = term.With(index, lower - 1 + step, context).SplitFactors(step);
        var isRegular = IndexRange.IsRegular(term, index, lower, upper, context);
        if (isRegular && ExpansionSize.IsAffordable(shifted) && Exactly(constant * shifted, step, context) is { } exact)
            return exact;

        var converges = Converges(shifted, step, context);
        if (converges == false)
            throw CalculusErrors.Diverges("series");
        return converges == true && isRegular && NumericSums.Infinite(shifted, step, context) is { } value
            ? constant * value
            : null;
    }

    private static Expr? Exactly(Expr term, Symbol index, AlgebraContext context)
    {
        List<Expr> values = [], others = [], conditions = [];
        foreach (var part in Expander.ExpandIn(term, index, context).Terms)
        {
            var geometric = GeometricTerm.From(part, index, context);
            var size = Abs(geometric.Ratio);
            if (!(size - 1).IsNonNegative && geometric.SummingPolynomial(index, context) is { } polynomial)
            {
                values.Add(-polynomial.With(index, One, context) * geometric.Ratio);
                conditions.AddRange((size - 1).IsNegative ? [] : [new Relation(size, RelationKind.Less, One)]);
            }
            else
            {
                others.Add(part);
            }
        }

        if (others.Count > 0)
        {
            var (ends, rest) = Telescoping.Split(Add(others), index, context);
            if (Sequences.Limit(ends, index, context).Value is not { IsInfinite: false } last
                || ends.TryWith(index, One, context) is not { } first
                || CalculusErrors.Attempt(() => OfKnownParts(rest, index, conditions, context)) is not { } known)
            {
                return null;
            }

            values.Add(last - first + known);
        }

        var value = Add(values, context).Tidy(context);
        return conditions.Distinct().ToList() switch
        {
            [] => value,
            [var only] => new Piecewise(value, only),
            var all => new Piecewise(value, new Logic(LogicKind.And, [.. all])),
        };
    }

    private static Expr? OfKnownParts(List<Expr> parts, Symbol index, List<Expr> conditions, AlgebraContext context)
    {
        var values = parts.ToLookup(part => KnownSeries.SumOf(part, index, conditions, context));
        return values[null].All(part => HarmonicSeries.Fits(part, index, context))
            && HarmonicSeries.SumOf(values[null], index, context) is { } harmonic
                ? Add([harmonic, .. values.Where(same => same.Key is not null).Select(same => same.Count() * same.Key!)], context)
                : null;
    }

    /// <summary>
    /// Where the terms tend to zero, those of one period may be added up, which leaves no sign change to fear.
    /// </summary>
    private static bool? Converges(Expr term, Symbol index, AlgebraContext context)
    {
        var limit = Sequences.Limit(term, index, context);
        if (limit.Oscillates || limit.Value is { IsNonZero: true })
            return false;
        return limit.Value is { IsZero: true } && Sequences.Interlaced(term, index, index, context) is { } strands
            ? Convergence.AtInfinity(Add(strands, context), index, context)
            : null;
    }
}
