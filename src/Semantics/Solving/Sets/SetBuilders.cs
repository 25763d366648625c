using Algebra.Semantics.Expressions;

namespace Algebra.Semantics.Solving;

/// <summary>Sets that are given by a condition.</summary>
internal static class SetBuilders
{
    /// <summary>
    /// The set as intervals or as a list where its condition can be solved exactly, and otherwise as it stands.
    /// </summary>
    public static Expr Evaluate(SetBuilder builder, AlgebraContext context)
    {
        if (Parts(builder) is var (variable, element, condition) && FreeVariables.Only(condition) == variable
            && Solver.Solve(condition, [variable], context) is { IsApproximate: false, Conditions.IsEmpty: true } solved)
        {
            if (solved.Kind is SolutionKind.None or SolutionKind.Finite)
                return FiniteSets.Normalize(
                    solved.Solutions.Select(value => element.With(variable, value, context)), context);
            if (solved.Kind is SolutionKind.Infinite or SolutionKind.All && element == variable)
                return solved.Set;
        }

        return context.EvaluateOperands(builder);
    }

    public static bool? Contains(SetBuilder builder, Expr value, AlgebraContext context)
    {
        if (Parts(builder) is not var (variable, element, condition) || !value.IsScalar || !element.IsScalar)
            return null;
        if (element == variable)
        {
            var holds = context.TryEvaluate(Substitution.Replace(condition, variable, value)) ?? Canonical.False;
            return holds is Constant ? holds == Canonical.True : null;
        }

        var statement = new Logic(LogicKind.And, condition, new Relation(element, RelationKind.Equal, value));
        if (value.HasSymbols || FreeVariables.Only(statement) != variable)
            return null;

        var kind = Solver.Solve(statement, [variable], context).Kind;
        return kind == SolutionKind.Unsolved ? null : kind != SolutionKind.None;
    }

    /// <summary>
    /// The bound variable, the member that it gives, and all that it must satisfy; null if there is no such variable.
    /// </summary>
    public static (Symbol Variable, Expr Element, Expr Condition)? Parts(SetBuilder builder) =>
        FreeVariables.BoundIn(builder, 0) is not { } variable ? null
        : builder.Element is Relation ? (variable, variable, new Logic(LogicKind.And, builder.Element, builder.Condition))
        : (variable, builder.Element, builder.Condition);
}
