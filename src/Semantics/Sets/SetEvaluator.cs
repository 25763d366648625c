namespace Algebra.Semantics;

/// <summary>Evaluates finite sets, intervals, set-builders and operations on them.</summary>
internal static class SetEvaluator
{
    /// <summary>The node's operands are not evaluated yet.</summary>
    public static Expr Evaluate(Expr set, AlgebraContext context) => Evaluator.EvaluateOperands(set, context);

    /// <summary>Whether a relation holds between evaluated sides of which one at least is no scalar; null if that is not known.</summary>
    public static bool? Holds(Expr left, RelationKind kind, Expr right, AlgebraContext context) =>
        kind == RelationKind.In && right is Collection { Kind: CollectionKind.Set } && right.Operands.Contains(left) ? true : null;
}
