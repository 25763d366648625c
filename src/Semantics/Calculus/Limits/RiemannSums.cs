using Algebra.Semantics.Expressions;
using Algebra.Semantics.Facts;
using Algebra.Semantics.Simplifying;
using Algebra.Semantics.Solving;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Calculus;

/// <summary>The limit of a sum of g(k/n)/n is the integral of g, where g is continuous up to the ends.</summary>
internal static class RiemannSums
{
    public static Expr? Limit(Expr expr, Symbol count, AlgebraContext context)
    {
        if (expr.Factors.OfType<BigOperator>().ToList()
                is not [{ Kind: BigOperatorKind.Sum, Variable: { } index, Lower: { } first, Upper: { } last } sum]
            || FreeVariables.Only(expr) != count || (expr / sum).HasBinder || sum.Body.HasBinder
            || ShareOf(first) is not { } lower || ShareOf(last) is not { } upper || !(upper - lower).IsPositive)
        {
            return null;
        }

        // The samples may be at either end of each strip, or at its middle.
        var place = context.FreshSymbol(lower.IsNonNegative ? Assumption.Positive : Assumption.Real);
        var function = new[] { Zero, OneHalf, One }
            .Select(shift => (count * expr / sum * sum.Body).TryWith(index, place * count + shift, context))
            .Select(scaled => scaled is null ? null : Simplifier.Simplify(Logarithms.Expand(scaled, context), context))
            .FirstOrDefault(scaled => scaled?.DependsOn(count) == false);
        return function is not null && IsContinuous(function, place, lower, upper, context)
            ? DefiniteIntegral.IntegralOf(function, place, lower, upper, context)
            : null;

        Expr? ShareOf(Expr bound) =>
            bound.IsInfinite ? null : !bound.DependsOn(count) ? Zero : bound.AsLinear(count, context)?.Slope;
    }

    private static bool IsContinuous(Expr function, Symbol place, Expr lower, Expr upper, AlgebraContext context)
    {
        var breaks = Domain.BreaksOf(function, place, context).Select(found => found.Part);
        return RealZeros.Partition(breaks, place, lower, upper, context) is { Count: 2 } ends
            && ends.TrueForAll(end => Approach.ValueIfContinuous(function, place, end, context) is not null);
    }
}
