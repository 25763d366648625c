using Algebra.Semantics.Expressions;
using Algebra.Semantics.Facts;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Calculus;

/// <summary>
/// Turns a finite double sum inside out, since a term such as 1/j may have a closed form only over the outer index.
/// </summary>
internal static class SwappedOrder
{
    /// <summary>
    /// The same terms with the inner index outside; null unless all bounds are numbers or linear in the outer index.
    /// </summary>
    public static BigOperator? From(BigOperator outer, Expr lower, Expr upper, AlgebraContext context)
    {
        if (outer is not { Kind: BigOperatorKind.Sum, Variable: { } row } || lower is not Number || upper is not Number
            || outer.Body is not BigOperator { Kind: BigOperatorKind.Sum, Variable: { } column, Upper: not null } inner
            || column == row || inner.Body.HasBinder)
        {
            return null;
        }

        if (EndsOf(inner.Lower!) is not { } firsts || EndsOf(inner.Upper) is not { } lasts)
            return null;

        var isInside = new Relation([inner.Lower!, column, inner.Upper], [RelationKind.LessOrEqual, RelationKind.LessOrEqual]);
        var rows = new BigOperator(BigOperatorKind.Sum, new Piecewise(inner.Body, isInside, Zero), row, lower, upper);
        return new BigOperator(BigOperatorKind.Sum, rows, column, Num(firsts.Min()), Num(lasts.Max()));

        Rational[]? EndsOf(Expr bound) =>
            context.Evaluate(bound).AsPolynomial(row, 1, context) is { } line
            && Array.TrueForAll(line, coefficient => coefficient is Number { IsInteger: true })
                ? [bound.With(row, lower, context).Coefficient, bound.With(row, upper, context).Coefficient]
                : null;
    }
}
