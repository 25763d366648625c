using Algebra.Semantics.Enclosures;
using Algebra.Semantics.Expressions;
using Algebra.Semantics.Facts;
using Algebra.Semantics.Numbers;
using Algebra.Semantics.Solving;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Calculus;

/// <summary>Makes sure that no term of a sum or product is undefined, since a closed form would hide that.</summary>
internal static class IndexRange
{
    /// <summary>
    /// Whether every term is known to be defined. One that certainly is in the range and undefined is an error.
    /// </summary>
    public static bool IsRegular(Expr term, Symbol index, Expr lower, Expr upper, AlgebraContext context)
    {
        var step = context.FreshSymbol(Assumption.Positive);
        var isCertain = upper.IsInfinite || upper - lower is Number;
        if (term.TryWith(index, lower + step, context) is not { } shifted)
            return false;

        var parts = CriticalParts.Of(shifted, step).Select(critical => critical.Part);
        var last = isCertain && !upper.IsInfinite ? upper - lower + Rational.Half : Infinity;
        return RealZeros.Partition(parts, step, Zero, last, context) is { } cuts && cuts[..^1]
            .Select(cut => lower + (cut.IsInteger ? cut : Num(Decimals.FromDouble(Math.Round(cut.Position())))))
            .All(value => (isCertain ? term.With(index, value, context) : term.TryWith(index, value, context)) is not null);
    }
}
