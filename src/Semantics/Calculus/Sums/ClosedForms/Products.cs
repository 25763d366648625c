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
    /// <summary>The caller sees to it that the range is not reversed, and that every factor has a value.</summary>
    public static Conditional? ProductOf(Expr factor, Symbol index, Expr lower, Expr upper, AlgebraContext context)
    {
        if (!ExpansionSize.IsAffordable(factor))
            return null;

        var (step, count) = (context.FreshSymbol(Assumption.Positive), context.FreshSymbol(Assumption.Positive));
        var shifted = factor.With(index, lower - 1 + step, context);
        var provisos = new Provisos(context);
        var parts = (shifted is Power ? shifted : Factorizer.Factor(shifted, context)).Factors
            .Select(part => UpTo(part, step, count, provisos, context)).ToList();
        if (parts.Contains(null))
            return upper.IsInfinite ? ThroughLogarithms(shifted, step, context) : null;

        var partial = Factorials.Normalize(Multiply(parts!, context), context).Tidy(context);
        var product = upper.IsInfinite
            ? LimitOf(partial, count, provisos, context)
            : partial.With(count, upper - lower + 1, context);
        return product is null ? null : provisos.Attach(product.Tidy(context));
    }

    private static Expr? LimitOf(Expr partial, Symbol count, Provisos provisos, AlgebraContext context)
    {
        var limit = Sequences.Limit(partial, count, context, provisos);
        return limit.Oscillates || limit.Value is { IsInfinite: true } ? throw CalculusErrors.Diverges("product") : limit.Value;
    }

    /// <summary>The product from index 1 on.</summary>
    private static Expr? UpTo(Expr part, Symbol index, Symbol count, Provisos provisos, AlgebraContext context)
    {
        var (@base, exponent) = part.AsPower;
        if (!part.DependsOn(index))
            return part.IsZero ? null : Pow(part, count, context);
        if (!@base.DependsOn(index))
            return PowerUpTo(@base, exponent, index, count, provisos, context);
        if (exponent.DependsOn(index) || @base.AsLinear(index, context) is not var (slope, offset))
            return null;

        var shift = Add(offset / slope);
        if (!(shift + 1).IsPositive)
            return null;

        provisos.RequireNonZero(slope);
        var rising = Functions.Factorial.Of(count + shift) / Apply(Functions.Factorial, [shift], context);
        return exponent.IsInteger || slope.IsPositive
            ? Pow(slope, count * exponent, context) * Pow(rising, exponent, context)
            : null;
    }

    /// <summary>Exponents add only for a positive base, or where they are integers.</summary>
    private static Expr? PowerUpTo(
        Expr @base, Expr exponent, Symbol index, Symbol count, Provisos provisos, AlgebraContext context)
    {
        if (FiniteSums.SumOf(exponent, index, One, count, context) is not { } sum
            || sum.Conditions.Any(condition => condition.Constraint.Value.DependsOn(count)))
        {
            return null;
        }

        if (!exponent.With(index, index.Assuming(Assumption.Integer), context).IsInteger && !context.Settings.UsesPrincipalRoots)
        {
            if (@base.IsNegative)
                return null;
            provisos.Require(Constraint.NonNegative(@base));
        }

        return Pow(@base, provisos.Take(sum), context);
    }

    /// <summary>A factor that is zero has no logarithm, which a closed form of their sum would hide.</summary>
    private static Conditional? ThroughLogarithms(Expr factor, Symbol index, AlgebraContext context)
    {
        if (!IndexRange.HoldsFrom(Constraint.NonZero(factor), index, One, context))
            return null;

        return CalculusErrors.Attempt(() => InfiniteSeries.SumOf(Ln(factor), index, One, context)) is { Value: not Piecewise } sum
            ? sum with { Value = Exp(sum.Value).Tidy(context) }
            : null;
    }
}
