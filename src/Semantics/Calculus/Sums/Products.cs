using Algebra.Semantics.Diagnostics;
using Algebra.Semantics.Expressions;
using Algebra.Semantics.Facts;
using Algebra.Semantics.Polynomials;
using Algebra.Semantics.Simplifying;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Calculus;

/// <summary>
/// Closed forms of products: linear factors give factorials, and a constant base takes the sum of its exponents.
/// </summary>
internal static class Products
{
    public static Expr? ProductOf(Expr factor, Symbol index, Expr lower, Expr upper, AlgebraContext context)
    {
        if (lower.IsInfinite || !ExpansionSize.IsAffordable(factor)
            || !IndexRange.IsRegular(factor, index, lower, upper, context))
        {
            return null;
        }

        var (step, count) = (context.FreshSymbol(Assumption.Positive), context.FreshSymbol(Assumption.Positive));
        var shifted = factor.With(index, lower - 1 + step, context);
        var parts = (shifted is Power ? shifted : Factorizer.Factor(shifted, context)).Factors
            .Select(part => UpTo(part, step, count, context)).ToList();
        if (parts.Contains(null))
            return upper.IsInfinite ? ThroughLogarithms(shifted, step, context) : null;

        var partial = Factorials.Normalize(Multiply(parts!, context), context).Tidy(context);
        if (!upper.IsInfinite)
            return partial.With(count, upper - lower + 1, context);

        var limit = Sequences.Limit(partial, count, context);
        return limit.Oscillates || limit.Value is { IsInfinite: true } ? throw CalculusErrors.Diverges("product") : limit.Value;
    }

    /// <summary>The product from index 1 on.</summary>
    private static Expr? UpTo(Expr part, Symbol index, Symbol count, AlgebraContext context)
    {
        var (@base, exponent) = part.AsPower;
        if (!part.DependsOn(index))
            return part.IsZero ? null : Pow(part, count, context);
        if (!@base.DependsOn(index))
            return FiniteSums.SumOf(exponent, index, One, count, context) is { } sum ? Pow(@base, sum, context) : null;
        if (exponent.DependsOn(index) || @base.AsLinear(index, context) is not var (slope, offset)
            || offset / slope is var shift && !(shift + 1).IsPositive)
        {
            return null;
        }

        var rising = Functions.Factorial.Of(count + shift) / Apply(Functions.Factorial, [shift], context);
        return exponent.IsInteger || slope.IsPositive
            ? Pow(slope, count * exponent, context) * Pow(rising, exponent, context)
            : null;
    }

    private static Expr? ThroughLogarithms(Expr factor, Symbol index, AlgebraContext context) =>
        CalculusErrors.Attempt(() => InfiniteSeries.SumOf(Ln(factor), index, One, Infinity, context)) is { } sum and not Piecewise
            ? Exp(sum)
            : null;
}
