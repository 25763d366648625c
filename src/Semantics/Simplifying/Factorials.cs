using Algebra.Semantics.Expressions;
using Algebra.Semantics.Polynomials;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Simplifying;

/// <summary>The recurrence (n+1)! = (n+1)·n!, which also simplifies Γ, binomials and permutations.</summary>
internal static class Factorials
{
    private const int MaxShift = 64;

    public static IEnumerable<Expr> Forms(Expr expr, AlgebraContext context)
    {
        if (!expr.Kernels().Exists(IsInFamily) || Normalize(expr, context) is var shifted && !ExpansionSize.IsAffordable(shifted))
            return [];

        var combined = RationalSimplifier.Combine(shifted, context);
        if (expr is not Sum && combined is Sum)
            combined = Factorizer.Factor(combined, context);
        return [combined, Add(combined.Terms.Select(term => Absorb(term, context)), context)];
    }

    /// <summary>Writes all factorials whose arguments differ by an integer through the lowest of them.</summary>
    public static Expr Normalize(Expr expr, AlgebraContext context)
    {
        expr = expr.MapKernels(kernel => IsInFamily(kernel) ? ToFactorials((Call)kernel, context) : kernel, context);
        var lowest = expr.Kernels().Where(IsFactorial).Select(kernel => kernel.Operands[0])
            .GroupBy(FractionalPart).ToDictionary(group => group.Key, group => group.Min(IntegerPart));
        return lowest.Count == 0
            ? expr
            : expr.MapKernels(kernel => IsFactorial(kernel) ? Lower(kernel.Operands[0]) ?? kernel : kernel, context);

        Expr? Lower(Expr argument) =>
            IntegerPart(argument) - lowest[FractionalPart(argument)] is { Sign: > 0 } shift && shift <= MaxShift
                ? Falling(argument, (int)shift.Numerator, context) * Apply(Functions.Factorial, [argument - shift], context)
                : null;
    }

    private static bool IsFactorial(Expr expr) => expr is Call call && call.Is(Functions.Factorial);

    private static bool IsInFamily(Expr expr) => expr is Call call
        && (call.Is(Functions.Factorial) || call.Is(Functions.Gamma) || call.Is(Functions.Binomial)
            || call.Is(Functions.Permutations));

    private static Rational IntegerPart(Expr argument) =>
        argument.Terms[0] is Number number ? number.Value.Floor() : Rational.Zero;

    private static Expr FractionalPart(Expr argument) => argument - IntegerPart(argument);

    private static Expr Falling(Expr first, int count, AlgebraContext context) =>
        Multiply(Enumerable.Range(0, count).Select(i => first - i), context);

    private static Expr ToFactorials(Call call, AlgebraContext context)
    {
        if (call.Operands is not [var top, var chosen])
            return call.Is(Functions.Gamma) ? Of(call.Operands[0] - 1) : call;

        var isBinomial = call.Is(Functions.Binomial);
        if (isBinomial && top - chosen is Number { Value.IsInteger: true } complement)
            chosen = complement;
        if (chosen is Number { Value: var value })
            return value.TryGetInt32(out var count) && count is >= 0 and <= MaxShift
                ? Falling(top, count, context) / (isBinomial ? Of(chosen) : One)
                : call;
        return Of(top) / Of(top - chosen) / (isBinomial ? Of(chosen) : One);

        Expr Of(Expr argument) => Apply(Functions.Factorial, [argument], context);
    }

    /// <summary>Takes each next factor back into its factorial: (n+1)·n! is (n+1)!.</summary>
    private static Expr Absorb(Expr product, AlgebraContext context)
    {
        context.Step();
        foreach (var factor in product.Factors)
        {
            var (factorial, exponent) = factor.AsPower;
            if (!IsFactorial(factorial) || exponent is not Number { Value.IsInteger: true })
                continue;

            var next = factorial.Operands[0] + 1;
            var primitive = Factorizer.Factor(next, context);
            if (product.Factors.Any(other => other.AsPower.Base == primitive.WithoutCoefficient
                && other.AsPower.Exponent is Number count && count.Value / exponent.Coefficient >= 1))
            {
                return Absorb(
                    product / factor * Pow(Apply(Functions.Factorial, [next], context) / primitive, exponent, context), context);
            }
        }

        return product;
    }
}
