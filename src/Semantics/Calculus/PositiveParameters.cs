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

    /// <summary>The value where as few letters as possible are positive, or else the expression as it is.</summary>
    public static Expr CarryOut(Expr value, AlgebraContext context)
    {
        if (!value.HasSymbols || !value.IsScalar || !value.Any(IsOpen))
            return value;

        var letters = FreeVariables.In(value).FindAll(letter => letter.Assumption == Assumption.Real);
        if (letters.Count is 0 or > MaxParameters || With(letters) is not { } result)
            return value;

        foreach (var letter in letters.ToList())
        {
            if (letters.Count > 1 && With([.. letters.Where(other => other != letter)]) is { } wider)
                (result, letters) = (wider, letters.FindAll(other => other != letter));
        }

        return new Piecewise(
            result, ConstraintStatements.AllOf(letters.Select(letter => new Relation(letter, RelationKind.Greater, Zero))));

        Expr? With(List<Symbol> positive) =>
            context.Steps / 1e6 < 0.3 && CalculusErrors.Attempt(() => Assuming(positive, value, context)) is { } found
            && !found.Any(static node => node is Binder or Piecewise)
                ? found.Rewrite(node => node is Symbol symbol && positive.Contains(symbol) ? positive.Find(symbol.Equals) : null)
                : null;
    }

    private static bool IsOpen(Expr node) => node is Limit or Integral { KeepsVariable: false };

    private static Expr Assuming(List<Symbol> positive, Expr value, AlgebraContext context) => context.Evaluate(
        Substitution.Bind(value, [.. positive], [.. positive.Select(letter => letter.Assuming(Assumption.Positive))]));
}
