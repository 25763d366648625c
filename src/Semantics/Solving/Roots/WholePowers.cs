using Algebra.Semantics.Expressions;

namespace Algebra.Semantics.Solving;

/// <summary>
/// Keeps polynomial arithmetic from taking some powers apart. It would write 1.05ˣ as 21ˣ/20ˣ and (x-7)³⁰ in 31 terms, and the
/// bounds of those over an interval are far too wide.
/// </summary>
internal static class WholePowers
{
    private const int MaxExpandedPower = 4;

    /// <summary>The result of an operation that sees letters in place of those parts.</summary>
    public static Expr KeptThrough(Func<Expr, Expr> operation, Expr expr, AlgebraContext context)
    {
        ImmutableArray<Expr> parts = [.. expr.DescendantsAndSelf().Select(PartToKeep).OfType<Expr>().Distinct()];
        if (parts.IsEmpty)
            return operation(expr);

        ImmutableArray<Symbol> letters = [.. parts.Select(_ => context.FreshSymbol())];
        var hidden = context.Evaluate(expr.Rewrite(node => parts.IndexOf(node) is >= 0 and var i ? letters[i] : null));
        return context.Evaluate(Substitution.Bind(operation(hidden), letters, parts));
    }

    /// <summary>Whether it is a power of a sum that is better not multiplied out.</summary>
    public static bool IsPowerOfSum(Expr node) =>
        node is Power { Base: Sum { HasSymbols: true }, Exponent: Number exponent } && exponent.Value.Abs() > MaxExpandedPower;

    private static Expr? PartToKeep(Expr node)
    {
        if (IsPowerOfSum(node))
            return node.AsPower.Base;
        return node is Power { Base: Number { Value: { IsInteger: false, Sign: > 0 } }, Exponent.HasSymbols: true } ? node : null;
    }
}
