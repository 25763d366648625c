using Algebra.Semantics.Expressions;
using Algebra.Semantics.Facts;
using Algebra.Semantics.Simplifying;

namespace Algebra.Semantics.Equivalence;

/// <summary>Recognises one relation as another with its terms moved across and its sides scaled.</summary>
internal static class Rearrangement
{
    /// <summary>Whether they have the same sides, perhaps read from right to left.</summary>
    public static bool HaveSameSides(Relation left, Relation right, AnswerComparer answers) =>
        answers.CompareParts(left, right).IsEqual
            || (Mirror(right) is { } mirrored && answers.CompareParts(left, mirrored).IsEqual);

    /// <summary>Whether, with all terms on one side, their quotient is never zero, and for an inequality is positive.</summary>
    public static bool AreProportional(Expr left, Expr right, AnswerComparer answers)
    {
        var context = answers.Context;
        if (AgainstZero(left as Relation, answers) is not var (kind, first)
            || AgainstZero(right as Relation, answers) is not var (otherKind, second)
            || kind != otherKind || second.IsZero || first.IsInfinite || second.IsInfinite
            || SignTest.IsZero(second, context) != false)
        {
            return false;
        }

        var ratio = Simplifier.Simplify(first / second, context);
        return kind.IsOrdering()
            ? ratio.IsPositive
            : ratio.IsNonZero && (1 / ratio).Factors.All(factor => factor.AsPower.Base.IsNonZero);
    }

    /// <summary>The comparison as =, ≠, &lt; or ≤ between a value and zero; null for any other relation.</summary>
    private static (RelationKind Kind, Expr Difference)? AgainstZero(Relation? relation, AnswerComparer answers)
    {
        if (relation?.Kinds is [RelationKind.Greater or RelationKind.GreaterOrEqual])
            relation = Mirror(relation)!;

        return relation?.Kinds is [<= RelationKind.LessOrEqual and var kind]
            && ValueOf(relation.Left, answers) is { IsScalar: true } left
            && ValueOf(relation.Right, answers) is { IsScalar: true } right
            ? (kind, left - right)
            : null;
    }

    /// <summary>A closed form with exceptions stands for a side only if it equals that side there too.</summary>
    private static Expr? ValueOf(Expr side, AnswerComparer answers)
    {
        var result = answers.Context.EvaluateConditionally(side);
        return !result.HasExceptions || answers.Compare(side, result.Value).IsEqual ? result.Value : null;
    }

    private static Relation? Mirror(Relation relation) => relation.Kinds.All(kind => Mirror(kind) is not null)
        ? new Relation([.. relation.Operands.Reverse()], [.. relation.Kinds.Reverse().Select(kind => Mirror(kind)!.Value)])
        : null;

    private static RelationKind? Mirror(RelationKind kind) => kind switch
    {
        RelationKind.Less => RelationKind.Greater,
        RelationKind.Greater => RelationKind.Less,
        RelationKind.LessOrEqual => RelationKind.GreaterOrEqual,
        RelationKind.GreaterOrEqual => RelationKind.LessOrEqual,
        RelationKind.Subset => RelationKind.Superset,
        RelationKind.Superset => RelationKind.Subset,
        RelationKind.SubsetOrEqual => RelationKind.SupersetOrEqual,
        RelationKind.SupersetOrEqual => RelationKind.SubsetOrEqual,
        RelationKind.Equal or RelationKind.NotEqual or (>= RelationKind.Similar and <= RelationKind.Perpendicular) => kind,
        _ => null,
    };
}
