using Algebra.Semantics.Diagnostics;
using Algebra.Semantics.Expressions;
using Algebra.Semantics.Facts;

namespace Algebra.Semantics.Calculus;

/// <summary>A method may fail at one value of a parameter, though its result holds there too.</summary>
internal static class NeedlessExceptions
{
    /// <summary>Drops each condition such as a ≠ 2 if the problem, done afresh for that value, has the same result.</summary>
    /// <param name="result">The general result.</param>
    /// <param name="valueAt">Solves the problem for one value of a parameter; null if it cannot.</param>
    /// <param name="context">The budget.</param>
    public static Conditional Drop(Conditional result, Func<Symbol, Expr, Expr?> valueAt, AlgebraContext context)
    {
        return result with { Conditions = result.Conditions.RemoveAll(IsNeedless) };

        bool IsNeedless(Condition condition) =>
            condition.Constraint.Allowed == Constraint.NotZero
            && Solved(condition.Constraint.Value, context) is var (parameter, root)
            && CalculusErrors.Attempt(() => HoldsAt(parameter, root));

        bool HoldsAt(Symbol parameter, Expr root)
        {
            if (parameter.IsInteger && root is Number { Value.IsInteger: false })
                return true;

            var claimed = result.Value.With(parameter, root, context);
            return valueAt(parameter, root) is { } actual && Oscillation.AreEqual(actual, claimed, context) == true;
        }
    }

    private static (Symbol Parameter, Expr Root)? Solved(Expr value, AlgebraContext context)
    {
        foreach (var parameter in FreeVariables.In(value))
        {
            if (value.AsLinear(parameter, context) is (Number slope, var offset))
                return (parameter, -offset / slope);
        }

        return null;
    }
}
