using Algebra.Semantics.Expressions;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Equivalence;

/// <summary>Reads an inequality that is already solved for its letter as a set, without ordering its ends.</summary>
internal static class Ranges
{
    /// <summary>Null unless the variable only ever stands alone on a side.</summary>
    public static Expr? RangeOf(Expr statement, Symbol variable)
    {
        if (statement is Logic { Kind: LogicKind.And or LogicKind.Or } logic)
        {
            ImmutableArray<Expr> parts = [.. logic.Operands.Select(part => RangeOf(part, variable)).OfType<Expr>()];
            var kind = logic.Kind == LogicKind.Or ? SetOperationKind.Union : SetOperationKind.Intersection;
            return parts.Length < logic.Operands.Length ? null
                : kind == SetOperationKind.Union && parts.All(part => part.IsListedSet)
                    ? SetExpressions.Finite(parts.SelectMany(part => part.Operands))
                : new SetOperation(kind, parts);
        }

        if (statement is not Relation relation || relation.Operands.Count(side => side.DependsOn(variable)) != 1
            || relation.Operands.IndexOf(variable) is not (>= 0 and var place))
        {
            return null;
        }

        return (relation.Kinds, place) switch
        {
            ([RelationKind.In], 0) => relation.Right,
            ([RelationKind.Equal], _) => SetExpressions.Finite([relation.Operands[1 - place]]),
            ([RelationKind.NotEqual], _) =>
                SetExpressions.Difference(SetExpressions.Reals, SetExpressions.Finite([relation.Operands[1 - place]])),
            ([_], _) or ([_, _], 1) => IntervalOf(relation, place),
            _ => null,
        };
    }

    private static Interval? IntervalOf(Relation relation, int place)
    {
        var isRising = relation.Kinds.All(kind => kind is RelationKind.Less or RelationKind.LessOrEqual);
        if (!isRising && !relation.Kinds.All(kind => kind is RelationKind.Greater or RelationKind.GreaterOrEqual))
            return null;

        var (lower, upper) = (End(isRising ? -1 : 1, NegativeInfinity), End(isRising ? 1 : -1, Infinity));
        return new Interval(lower.Value, upper.Value, lower.IsIncluded, upper.IsIncluded);

        (Expr Value, bool IsIncluded) End(int step, Expr missing) =>
            relation.Operands.ElementAtOrDefault(place + step) is { } side
                ? (side, relation.Kinds[Math.Min(place, place + step)] is RelationKind.LessOrEqual or RelationKind.GreaterOrEqual)
                : (missing, false);
    }
}
