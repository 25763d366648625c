using Algebra.Semantics.Differentiation;
using Algebra.Semantics.Expressions;
using Algebra.Semantics.Polynomials;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Calculus;

/// <summary>Integration by parts. Logarithms and inverse functions are differentiated first, and then polynomials.</summary>
internal static class IntegrationByParts
{
    public static Expr? Find(Expr integrand, Symbol variable, Integrator integrator)
    {
        var context = integrator.Context;
        if (integrand.Factors.FirstOrDefault(HasAlgebraicDerivative) is { } inverse)
        {
            return integrator.Of(integrand / inverse, variable) is { } primitive && !primitive.Any(inverse.AsPower.Base.Equals)
                && integrator.Of(primitive * Differentiator.Differentiate(inverse, variable, context), variable) is { } remainder
                ? inverse * primitive - remainder
                : null;
        }

        var polynomial = Multiply(integrand.Factors.Where(factor => PowerTerms.IsPolynomial(factor, variable)), context);
        var other = integrand / polynomial;
        var isTranscendental =
            other.PartsWith(variable).Any(part => part is Call || (part is Power power && power.Exponent.DependsOn(variable)));
        return !polynomial.IsOne && isTranscendental && ExpansionSize.IsAffordable(polynomial)
            ? Repeatedly(polynomial, other, variable, integrator)
            : null;
    }

    private static bool HasAlgebraicDerivative(Expr factor) =>
        factor.AsPower is (Call { Primes: 0, Function.IsBuiltIn: true } call, Number { Value: { IsInteger: true, Sign: > 0 } })
        && (call.Is(Functions.Ln) || call.Is(Functions.Erf)
            || (call.Function.InverseName is not null && AngleFamily.FamilyOf(call) is null));

    private static Expr? Repeatedly(Expr polynomial, Expr other, Symbol variable, Integrator integrator)
    {
        var terms = new List<Expr>();
        while (!polynomial.IsZero)
        {
            if (integrator.Of(other, variable) is not { } primitive)
                return null;

            terms.Add(polynomial * primitive);
            (polynomial, other) = (-Differentiator.Differentiate(polynomial, variable, integrator.Context), primitive);
        }

        return Add(terms, integrator.Context);
    }
}
