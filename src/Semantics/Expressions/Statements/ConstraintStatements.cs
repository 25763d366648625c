using Algebra.Semantics.Numbers;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Expressions;

/// <summary>Writes constraints as the relations that a book would state.</summary>
internal static class ConstraintStatements
{
    /// <summary>With the terms that look negative on the right: a ≠ b, b² ≥ 4ac, x > 1/2.</summary>
    public static Expr ToStatement(Constraint constraint)
    {
        if (constraint.Allowed == Sign.Real)
            return new Relation(constraint.Value, RelationKind.In, SetExpressions.Reals);

        var kind = Enum.GetValues<RelationKind>()
            .First(kind => (Constraint.SignsOf(kind) & Sign.Real) == (constraint.Allowed & Sign.Real));
        var left = Add(constraint.Value.Terms.Where(term => term.HasSymbols && term.Coefficient.Sign > 0));
        if (left.IsZero)
            return new Relation(constraint.Value, kind, Zero);

        var right = Add(left - constraint.Value);
        return left.WithoutCoefficient is Symbol lone && !right.HasSymbols
            ? new Relation(lone, kind, Add(right / left.Coefficient))
            : new Relation(left, kind, right);
    }

    public static Expr AllOf(IEnumerable<Expr> statements) =>
        statements.ToImmutableArray() is var all && all.Length == 1 ? all[0] : new Logic(LogicKind.And, all);
}
