using Algebra.Semantics.Expressions;
using Algebra.Semantics.Polynomials;

namespace Algebra.Semantics.Solving;

/// <summary>
/// Keeps powers such as 1.05ˣ whole. Polynomial arithmetic writes that as 21ˣ/20ˣ, and the bounds of those are far too wide.
/// </summary>
internal static class GrowthFactors
{
    /// <summary>The result of an operation that sees a letter in place of each such power.</summary>
    public static Expr KeptThrough(Func<Expr, Expr> operation, Expr expr, AlgebraContext context)
    {
        ImmutableArray<Expr> powers = [.. expr.Kernels().Where(IsGrowthFactor).Distinct()];
        if (powers.IsEmpty)
            return operation(expr);

        ImmutableArray<Symbol> letters = [.. powers.Select(_ => context.FreshSymbol(Assumption.Positive))];
        var hidden = expr.MapKernels(kernel => IsGrowthFactor(kernel) ? letters[powers.IndexOf(kernel)] : kernel, context);
        return context.Evaluate(Substitution.Bind(operation(hidden), letters, powers));
    }

    private static bool IsGrowthFactor(Expr kernel) =>
        kernel is Power { Base: Number { Value: { IsInteger: false, Sign: > 0 } }, Exponent.HasSymbols: true };
}
