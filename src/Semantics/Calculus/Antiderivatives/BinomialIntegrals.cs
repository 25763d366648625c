using Algebra.Semantics.Expressions;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Calculus;

/// <summary>
/// Integrates xᵐ(a+bxⁿ)ᵖ where (m+1)/n+p is a negative integer, which is the part of Chebyshev's third case that is algebraic.
/// </summary>
internal static class BinomialIntegrals
{
    private const int MaxSteps = 12;

    public static Expr? Find(Expr integrand, Symbol variable, Integrator integrator)
    {
        var power = integrand.Factors.FirstOrDefault(factor => factor.AsPower.Base is Sum);
        if (power is not Power { Base: var binomial, Exponent: Number { Value: var p } })
            return null;
        if (binomial.Terms.Where(term => term.DependsOn(variable)).ToList() is not [var varying])
            return null;
        if (ExponentOf(varying.SplitFactors(variable).Dependent) is not { } n || ExponentOf(integrand / power) is not { } m)
            return null;

        var steps = -((m + 1) / n + p);
        if (!steps.IsInteger || steps.Sign <= 0 || steps > MaxSteps)
            return null;

        // The derivative of xᵐ⁺¹(a+bxⁿ)ᵖ⁺¹ leaves an integral with m+n for m, whose factor vanishes in the end.
        var (a, scale, terms) = (binomial - varying, (Expr)One, new List<Expr>());
        for (var i = 0; i < steps; i++, m += n)
        {
            integrator.Context.Step();
            if (m == -1)
                return null;

            scale /= a * (m + 1);
            terms.Add(scale * Pow(variable, m + 1) * Pow(binomial, p + 1));
            scale *= -varying / Pow(variable, n) * (m + 1 + n * (p + 1));
        }

        return Add(terms);

        Rational? ExponentOf(Expr part) =>
            part.IsOne ? Rational.Zero
            : part.AsPower is (var @base, Number exponent) && @base == variable ? exponent.Value
            : null;
    }
}
