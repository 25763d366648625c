using Algebra.Semantics.Diagnostics;
using Algebra.Semantics.Expressions;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Calculus;

/// <summary>
/// An integral or a limit such as that of e⁻ˢᵗ may have a value only for some signs of its letters. A textbook means the
/// positive ones, so that value is given, with the condition.
/// </summary>
internal static class PositiveParameters
{
    private const int MaxParameters = 4;

    // Past this, the letters that are still taken to be positive stay so.
    private const long MaxSteps = 60_000;

    /// <summary>The value where as few letters as possible are positive, or else the expression as it is.</summary>
    public static Expr CarryOut(Expr value, AlgebraContext context)
    {
        if (!value.HasSymbols || !value.IsScalar || !value.Any(IsOpen))
            return value;

        // An operation that has already searched at length would only repeat that search.
        var letters = FreeVariables.In(value).FindAll(letter => letter.Assumption == Assumption.Real);
        if (letters.Count is 0 or > MaxParameters || context.Steps > MaxSteps)
            return value;

        var ration = context.Allow(MaxSteps);
        if (Assuming(letters, value, context) is not { } result)
            return value;

        foreach (var letter in letters.ToList())
        {
            var fewer = letters.FindAll(other => other != letter);
            if (fewer.Count > 0 && !ration.IsSpent && Assuming(fewer, value, context) is { } wider)
                (result, letters) = (wider, fewer);
        }

        var positive = letters.Select(letter => new Relation(letter, RelationKind.Greater, Zero));
        var others = Exceptions(result).Select(ConstraintStatements.ToStatement);
        return new Piecewise(result.Value, ConstraintStatements.AllOf(positive.Concat(others)))
            .Rewrite(node => node is Symbol symbol && letters.Contains(symbol) ? letters.Find(symbol.Equals) : null);
    }

    private static bool IsOpen(Expr node) => node is Limit or Integral { KeepsVariable: false };

    private static IEnumerable<Constraint> Exceptions(Conditional result) =>
        result.Conditions.Where(condition => condition.Kind == ConditionKind.Generic).Select(condition => condition.Constraint);

    private static Conditional? Assuming(List<Symbol> positive, Expr value, AlgebraContext context)
    {
        var assumed = Substitution.Bind(
            value, [.. positive], [.. positive.Select(letter => letter.Assuming(Assumption.Positive))]);
        var result = CalculusErrors.Attempt(() => context.EvaluateConditionally(assumed));
        return result is null || result.Value.Any(static node => node is Binder or Piecewise) ? null : result;
    }
}
