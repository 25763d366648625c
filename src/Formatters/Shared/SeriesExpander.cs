using Algebra.Semantics;
using Algebra.Semantics.Expressions;

namespace Algebra.Formatters;

/// <summary>Writes out sums and products with numbers for bounds. One budget covers a whole formula, since they nest.</summary>
internal sealed class SeriesExpander
{
    private long _nodesLeft = 200_000;

    /// <summary>The terms joined by their operation, or null if the range is not known or is too long.</summary>
    public Expr? Expand(BigOperator big)
    {
        if (big is not { Variable: { } index, Lower: { } lower, Upper: { } upper }
            || Equivalents.IntegerOf(lower) is not { } first || Equivalents.IntegerOf(upper) is not { } last)
        {
            return null;
        }

        var count = Math.Max(0, (long)last - first + 1);
        if ((_nodesLeft -= count * big.Body.Size) < 0)
            return null;

        ImmutableArray<Expr> terms =
            [.. Enumerable.Range(first, (int)count).Select(value => Substitution.Replace(big.Body, index, new Number(value)))];
        return (big.Kind, terms) switch
        {
            (_, [var only]) => only,
            (BigOperatorKind.Sum, _) => terms.IsEmpty ? Canonical.Zero : new Sum(terms),
            (BigOperatorKind.Product, _) => terms.IsEmpty ? Canonical.One : new Product(terms),
            (_, []) => null,
            _ => new SetOperation(
                big.Kind == BigOperatorKind.Union ? SetOperationKind.Union : SetOperationKind.Intersection, terms),
        };
    }
}
