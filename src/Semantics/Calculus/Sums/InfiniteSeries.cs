using Algebra.Semantics.Diagnostics;
using Algebra.Semantics.Enclosures;
using Algebra.Semantics.Expressions;
using Algebra.Semantics.Polynomials;
using Algebra.Semantics.Simplifying;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Calculus;

/// <summary>Sums up to infinity: exactly where a formula is known, and otherwise numerically with a proved error.</summary>
internal static class InfiniteSeries
{
    /// <summary>The value, or null if none is found. Every term must have a value. A divergent series is an error.</summary>
    public static Conditional? SumOf(Expr term, Symbol index, Expr lower, AlgebraContext context)
    {
        if (term.IsZero)
            return Zero;

        // From here on the index starts at 1.
        var step = context.FreshSymbol(Assumption.Positive);
        var (constant, shifted) = term.With(index, lower - 1 + step, context).SplitFactors(step);
        shifted = WithFactorialsCancelled(shifted, step, context);
        if (ExpansionSize.IsAffordable(shifted) && Exactly(constant * shifted, step, context) is { } exact)
            return exact;

        // A series that diverges only for most values of a parameter may have a value for the others.
        var provisos = new Provisos(context);
        provisos.RequireNonZero(constant);
        if (Converges(shifted, step, provisos, context) == false)
            return provisos.HasExceptions ? null : throw CalculusErrors.Diverges("series");
        return Numerically(shifted, step, context) is { } value ? new Conditional(constant * value) : null;
    }

    /// <summary>A quotient such as k!/(k+2)! is a rational function, and is summed as one.</summary>
    private static Expr WithFactorialsCancelled(Expr term, Symbol index, AlgebraContext context)
    {
        var cancelled = term.IsRationalIn(index) ? term : Factorials.Normalize(term, context);
        return cancelled.IsRationalIn(index) ? cancelled : term;
    }

    /// <summary>Where the terms tend to zero, those of one period may be added up first, and may then be smooth.</summary>
    private static Expr? Numerically(Expr term, Symbol index, AlgebraContext context)
    {
        if (!NumericValues.IsComputable(term, index))
            return null;
        if (NumericSums.Infinite(term, index, context) is { } value)
            return value;
        if (Sequences.Interlaced(term.With(index, index + 1, context), index, index, context) is not { Length: > 1 } strands
            || Sequences.Limit(term, index, context).Value is not { IsZero: true })
        {
            return null;
        }

        var period = Add(strands, context).With(index, index - 1, context);
        return ExpansionSize.IsAffordable(period) && Exactly(period, index, context) is { Conditions: [] } exact
            ? exact.Value
            : NumericSums.Infinite(period, index, context);
    }

    private static Conditional? Exactly(Expr term, Symbol index, AlgebraContext context)
    {
        var provisos = new Provisos(context);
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
            if (Sequences.Limit(ends, index, context, provisos).Value is not { IsInfinite: false } last
                || ends.TryWith(index, One, context) is not { } first
                || CalculusErrors.Attempt(() => OfKnownParts(rest, index, conditions, context)) is not { } known)
            {
                return null;
            }

            values.Add(last - first + known);
            provisos.RequireNewDenominators(values[^1].Tidy(context), term);
        }

        var value = Add(values, context).Tidy(context);
        return provisos.Attach(conditions.Distinct().ToList() switch
        {
            [] => value,
            [var only] => new Piecewise(value, only),
            var all => new Piecewise(value, new Logic(LogicKind.And, [.. all])),
        });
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
    private static bool? Converges(Expr term, Symbol index, Provisos provisos, AlgebraContext context)
    {
        var limit = Sequences.Limit(term, index, context, provisos);
        if (limit.Oscillates || limit.Value is { IsNonZero: true })
            return false;
        return limit.Value is { IsZero: true } && Sequences.Interlaced(term, index, index, context) is { } strands
            ? Convergence.AtInfinity(Add(strands, context), index, context)
            : null;
    }
}
