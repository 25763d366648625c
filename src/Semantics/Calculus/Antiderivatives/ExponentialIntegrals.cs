using Algebra.Semantics.Differentiation;
using Algebra.Semantics.Expressions;
using Algebra.Semantics.Facts;
using Algebra.Semantics.Polynomials;
using Algebra.Semantics.Simplifying;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Calculus;

/// <summary>Integrates the exponential of a polynomial times a rational function, or times a sine or cosine.</summary>
internal static class ExponentialIntegrals
{
    private const int MaxDegree = 200;

    public static Expr? Find(Expr integrand, Symbol variable, Integrator integrator)
    {
        var context = integrator.Context;
        var powers = integrand.Factors.OfType<Power>().Where(power => !power.Base.DependsOn(variable)).ToList();
        var exponential = Multiply(powers, context);
        var logarithm = Add(powers.Select(power => power.Exponent * Ln(power.Base)));
        if (logarithm.AsPolynomial(variable, MaxDegree, context) is not { Length: > 1 } exponent)
            return null;

        var rest = integrand / exponential;
        var angle = Trigonometry.IsWave(rest, AngleFamily.Circular) ? rest.Operands[0] : null;
        if (exponent is [_, var rate] && angle?.AsLinear(variable, context) is var (frequency, _))
        {
            var scale = exponential / (rate * rate + frequency * frequency);
            return scale * rate * rest - scale * Differentiator.Differentiate(rest, variable, context);
        }

        return rest.IsRationalIn(variable) && ExpansionSize.IsAffordable(rest)
            ? Reduce(rest, exponential, exponent, variable, context)
            : null;
    }

    /// <summary>Hermite's reduction: takes off derivatives of S·eᵍ until no multiple pole and no high power is left.</summary>
    private static Expr? Reduce(Expr rest, Expr exponential, Expr[] exponent, Symbol variable, AlgebraContext context)
    {
        var slope = Add(exponent.Select((coefficient, k) => k * coefficient * Pow(variable, Math.Max(0, k - 1))));
        Expr factor = Zero;
        while (NextFactor(rest, exponent, variable, context) is { } step)
        {
            context.Step();
            factor += step;
            rest = Fractions.Together(rest - Differentiator.Differentiate(step, variable, context) - step * slope, context);
        }

        var found = Factorizer.Factor(factor, context) * exponential;
        if (rest.IsZero)
            return found;
        if (rest.DependsOn(variable) || exponent is not [var c, var b, var a] || !Quadratic.CountsAsNegative(a))
            return null;

        var root = Sqrt(-a);
        return found
            + rest * Sqrt(Pi) / (2 * root) * Exp(c - b * b / (4 * a)) * Functions.Erf.Of(root * variable - b / (2 * root));
    }

    private static Expr? NextFactor(Expr rest, Expr[] exponent, Symbol variable, AlgebraContext context)
    {
        var (degree, polynomial) = (exponent.Length - 1, new List<Expr>());
        var fractions = Add(PartialFractions.Apart(rest, variable, context)).Terms
            .Select(term => (Term: term, Parts: RationalIntegrals.Read(term, variable, context)));
        foreach (var (term, parts) in fractions.OrderByDescending(fraction => fraction.Parts?.Power))
        {
            if (parts is ([var constant], var @base, > 1 and var power) && @base.AsLinear(variable, context) is var (slope, _))
                return constant * Pow(@base, 1 - power) / ((1 - power) * slope);
            if (parts?.Power == 0)
                polynomial.Add(term);
        }

        return Add(polynomial).AsPolynomial(variable, MaxDegree, context) is [.., var leading] coefficients
            && coefficients.Length >= degree
            ? leading * Pow(variable, coefficients.Length - degree) / (degree * exponent[^1])
            : null;
    }
}
