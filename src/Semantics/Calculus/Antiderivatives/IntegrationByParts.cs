using Algebra.Semantics.Differentiation;
using Algebra.Semantics.Expressions;
using Algebra.Semantics.Facts;
using Algebra.Semantics.Polynomials;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Calculus;

/// <summary>Integration by parts. Logarithms and inverse functions are differentiated first, and then polynomials.</summary>
internal static class IntegrationByParts
{
    public static Expr? Find(Expr integrand, Symbol variable, Integrator integrator)
    {
        var context = integrator.Context;
        if (integrand.Factors.FirstOrDefault(factor => HasAlgebraicDerivative(factor, variable)) is { } inverse)
            return ByDifferentiating(inverse, integrand / inverse, variable, integrator);

        var polynomial = Multiply(integrand.Factors.Where(factor => PowerTerms.IsPolynomial(factor, variable)), context);
        var other = integrand / polynomial;
        var isTranscendental =
            other.PartsWith(variable).Any(part => part is Call || (part is Power power && power.Exponent.DependsOn(variable)));
        return !polynomial.IsOne && isTranscendental && ExpansionSize.IsAffordable(polynomial)
            ? Repeatedly(polynomial, other, variable, integrator)
            : null;
    }

    /// <summary>
    /// Whether it is a whole power of a function that differentiating gets rid of, as it does ln, arcsin and erf.
    /// </summary>
    private static bool HasAlgebraicDerivative(Expr factor, Symbol variable)
    {
        var (@base, exponent) = factor.AsPower;
        if (@base is not Call { Primes: 0, Operands.Length: 1 } call)
            return false;
        if (exponent is not Number { Value: { IsInteger: true, Sign: > 0 } })
            return false;

        var derivative = call.Function.Derivative?.Invoke([variable], 0);
        return derivative is { IsZero: false }
            && !derivative.Any(part => part is Call other && (other.Function == call.Function || !other.IsNonSmooth));
    }

    private static Expr? ByDifferentiating(Expr factor, Expr other, Symbol variable, Integrator integrator)
    {
        if (integrator.Integrate(other, variable) is not { } primitive || primitive.Any(factor.AsPower.Base.Equals))
            return null;

        var slope = Differentiator.Differentiate(factor, variable, integrator.Context);
        return integrator.Integrate(primitive * slope, variable) is { } remainder ? factor * primitive - remainder : null;
    }

    private static Expr? Repeatedly(Expr polynomial, Expr other, Symbol variable, Integrator integrator)
    {
        var terms = new List<Expr>();
        while (!polynomial.IsZero)
        {
            if (integrator.Integrate(other, variable) is not { } primitive)
                return null;

            terms.Add(polynomial * primitive);
            (polynomial, other) = (-Differentiator.Differentiate(polynomial, variable, integrator.Context), primitive);
        }

        return Add(terms, integrator.Context);
    }
}
