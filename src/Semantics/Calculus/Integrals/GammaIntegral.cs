using Algebra.Semantics.Expressions;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Calculus;

/// <summary>Euler's integral of xᵖ·exp(-a·x^q) over the positive numbers, which has a value but no antiderivative.</summary>
internal static class GammaIntegral
{
    public static Expr? IntegralOf(Expr integrand, Symbol variable, Expr lower, Expr upper, AlgebraContext context)
    {
        if (!lower.IsZero || upper != Infinity
            || integrand.Factors.FirstOrDefault(factor => factor.AsPower.Base == E) is not Power exponential)
        {
            return null;
        }

        var (rate, inner) = (-exponential.Exponent).SplitFactors(variable);
        var (constant, outer) = (variable * integrand / exponential).SplitFactors(variable);
        return rate.IsPositive && ExponentOf(inner) is { } q && ExponentOf(outer) is { } p
            ? constant * Apply(Functions.Gamma, [p / q], context) / (q * Pow(rate, p / q, context))
            : null;

        Expr? ExponentOf(Expr power) =>
            power.AsPower is var (@base, exponent) && @base == variable && exponent.IsPositive && !exponent.DependsOn(variable)
                ? exponent
                : null;
    }
}
