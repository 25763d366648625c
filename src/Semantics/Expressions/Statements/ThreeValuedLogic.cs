using Algebra.Semantics.Numbers;

namespace Algebra.Semantics.Expressions;

/// <summary>Decides statements from what is known of their parts. Null means not known.</summary>
internal static class ThreeValuedLogic
{
    /// <summary>Whether a comparison holds, given the signs that left minus right may have.</summary>
    public static bool? Decide(RelationKind kind, Sign difference)
    {
        var holdsFor = kind switch
        {
            RelationKind.Equal or RelationKind.Identical => Sign.Zero,
            RelationKind.NotEqual => Sign.Any & ~Sign.Zero,
            _ when difference.HasFlag(Sign.NonReal) => Sign.None,
            RelationKind.Less => Sign.Negative,
            RelationKind.LessOrEqual => Sign.NonPositive,
            RelationKind.Greater => Sign.Positive,
            RelationKind.GreaterOrEqual => Sign.NonNegative,
            _ => Sign.None,
        };
        return holdsFor == Sign.None ? null : difference.IsWithin(holdsFor) ? true : (difference & holdsFor) == 0 ? false : null;
    }

    public static bool? Decide(LogicKind kind, bool?[] operands) => kind switch
    {
        LogicKind.And => operands.Aggregate((left, right) => left & right),
        LogicKind.Or => operands.Aggregate((left, right) => left | right),
        LogicKind.Xor => operands.Aggregate((left, right) => left ^ right),
        LogicKind.Not => !operands[0],
        LogicKind.Implies => Decide(LogicKind.And, [.. operands.Zip(operands.Skip(1), (left, right) => !left | right)]),
        LogicKind.Iff => Decide(LogicKind.And, [.. operands.Zip(operands.Skip(1), (left, right) => !(left ^ right))]),
        _ => null,
    };

    /// <summary>
    /// Whether a comparison, or logic on comparisons, holds, given the signs that a left side minus a right may have.
    /// </summary>
    public static bool? Decide(Expr condition, Func<Expr, Expr, Sign> difference) => condition switch
    {
        Relation { Kinds: [RelationKind.In], Right: Interval interval } member => IsInside(member.Left, interval, difference),
        Relation { Operands: var sides } relation =>
            Decide(LogicKind.And, [.. relation.Kinds.Select((kind, i) => Decide(kind, difference(sides[i], sides[i + 1])))]),
        Logic logic => Decide(logic.Kind, [.. logic.Operands.Select(operand => Decide(operand, difference))]),
        _ => TruthOf(condition),
    };

    /// <summary>The value of the case that applies, or null if none does or that is not known.</summary>
    public static Expr? Choose(Piecewise piecewise, Func<Expr, bool?> holds)
    {
        foreach (var (value, condition) in piecewise.Cases)
        {
            if (holds(condition) is not false and var applies)
                return applies is true ? value : null;
        }

        return piecewise.Otherwise;
    }

    private static bool? IsInside(Expr value, Interval interval, Func<Expr, Expr, Sign> difference)
    {
        return Precedes(interval.Lower, value, interval.IncludesLower) & Precedes(value, interval.Upper, interval.IncludesUpper);

        bool? Precedes(Expr left, Expr right, bool mayEqual) => left.IsInfinite || right.IsInfinite
            ? left == Canonical.NegativeInfinity || right == Canonical.Infinity
            : Decide(mayEqual ? RelationKind.LessOrEqual : RelationKind.Less, difference(left, right));
    }

    public static bool IsOrdering(this RelationKind kind) =>
        kind is RelationKind.Less or RelationKind.LessOrEqual or RelationKind.Greater or RelationKind.GreaterOrEqual;

    public static bool? TruthOf(Expr statement) =>
        statement == Canonical.True ? true : statement == Canonical.False ? false : null;
}
