using Algebra.Semantics.Diagnostics;
using Algebra.Semantics.Expressions;

namespace Algebra.Semantics.Solving;

/// <summary>Evaluates finite sets, intervals, set-builders and operations on them.</summary>
internal static class SetEvaluator
{
    /// <summary>
    /// The node's operands are not evaluated yet. An interval keeps its ends as they are, since [3,1] may be a list.
    /// </summary>
    public static Expr Evaluate(Expr set, AlgebraContext context)
    {
        if (set is SetBuilder builder)
            return SetBuilders.Evaluate(builder, context);

        var evaluated = context.EvaluateOperands(set);
        return evaluated is SetOperation operation
            ? SetAlgebra.Apply(operation.Kind, [.. evaluated.Operands.Select(RequireSet)], context)
            : evaluated.IsListedSet ? FiniteSets.Normalize(evaluated.Operands, context)
            : evaluated;
    }

    /// <summary>
    /// Whether a relation holds between evaluated sides of which one at least is no scalar; null if that is not known.
    /// </summary>
    public static bool? Holds(Expr left, RelationKind kind, Expr right, AlgebraContext context)
    {
        if (kind is RelationKind.In or RelationKind.NotIn)
            return Membership.Holds(left, right, context) ^ (kind == RelationKind.NotIn);

        (left, right) = (SetExpressions.AsSet(left), SetExpressions.AsSet(right));
        return !left.IsSet || !right.IsSet ? null : kind switch
        {
            RelationKind.Equal => AreEqual(left, right, context),
            RelationKind.NotEqual => !AreEqual(left, right, context),
            RelationKind.SubsetOrEqual => SetAlgebra.IsSubset(left, right, context),
            RelationKind.SupersetOrEqual => SetAlgebra.IsSubset(right, left, context),
            RelationKind.Subset => IsSubsetByEitherCustom(left, right, context),
            RelationKind.Superset => IsSubsetByEitherCustom(right, left, context),
            _ => null,
        };
    }

    private static bool? AreEqual(Expr left, Expr right, AlgebraContext context) =>
        SetAlgebra.IsSubset(left, right, context) & SetAlgebra.IsSubset(right, left, context);

    /// <summary>Authors disagree on whether ⊂ allows equal sets, so that case is left open.</summary>
    private static bool? IsSubsetByEitherCustom(Expr part, Expr whole, AlgebraContext context) =>
        SetAlgebra.IsSubset(part, whole, context) & (SetAlgebra.IsSubset(whole, part, context) == false ? true : null);

    private static Expr RequireSet(Expr operand) =>
        SetExpressions.AsSet(operand) is var set && (set.IsSet || set.HasSymbols)
        ? set
        : throw AlgebraErrors.Mismatch(
            "Only sets have unions, intersections and differences. A set of one number is written \\{1\\}.");
}
