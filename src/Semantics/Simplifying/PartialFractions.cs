using Algebra.Semantics.Expressions;
using Algebra.Semantics.Polynomials;

namespace Algebra.Semantics.Simplifying;

/// <summary>Partial fractions over the rationals, in which every other letter is a constant.</summary>
internal static class PartialFractions
{
    /// <summary>
    /// A polynomial plus fractions over powers of irreducible factors. What is not rational in the variable stays.
    /// </summary>
    public static Expr Apart(Expr expr, Symbol variable, AlgebraContext context) => expr.MapScalars(scalar =>
    {
        var kernels = scalar.Kernels().FindAll(kernel => kernel.DependsOn(variable));
        if (kernels.Count > 0 && kernels.TrueForAll(kernel => kernel == variable))
            return Decompose(scalar, variable, context);
        return scalar is Sum ? scalar.MapCanonical(term => Apart(term, variable, context), context) : scalar;
    });

    private static Expr Decompose(Expr expr, Symbol symbol, AlgebraContext context)
    {
        var ring = new PolynomialRing(context, expr);
        var variable = ring.IndexOf(symbol);
        var rest = ring.ToFraction(expr);
        var terms = new List<Expr>();
        var below = rest.Denominator.Factor(context);
        foreach (var (factor, highest) in below.Factors.Prepend((Polynomial.Variable(variable), below.Term.Monomial[variable])))
        {
            for (var power = highest; power > 0 && factor.Degree(variable) > 0; power--)
            {
                var denominator = RationalFunction.From(factor).Pow(power, context);
                if (Residue(rest.Times(denominator, context), factor, variable, ring) is not { } numerator)
                    return expr;

                var part = numerator.Over(denominator, context);
                terms.Add(ring.ToExpr(part));
                rest = rest.Plus(part.Times(new(new(-1, default)), context), context);
            }
        }

        terms.AddRange(rest.Numerator.Expand(context).CoefficientsIn(variable).Select((coefficient, power) =>
            ring.ToExpr(RationalFunction.From(ring.Reduce(coefficient))
                .Over(rest.Denominator, context)) * Canonical.Pow(symbol, power)));
        return Canonical.Add(terms, context);
    }

    /// <summary>
    /// A fraction modulo an irreducible polynomial, or null where roots among the constants hide a common factor.
    /// </summary>
    private static RationalFunction? Residue(RationalFunction fraction, Polynomial modulus, int variable, PolynomialRing ring)
    {
        var context = ring.Context;
        var (cofactor, resultant) = Invert(fraction.Denominator.Expand(context), modulus, variable, context);
        var (scale, _, remainder) = fraction.Numerator.Expand(context).Times(cofactor, context)
            .PseudoDivide(modulus, variable, context);
        var divisor = scale.Times(resultant, context);
        if (ring.Reduce(divisor).IsZero)
            return null;
        return RationalFunction.From(remainder).Over(RationalFunction.From(divisor), context);
    }

    /// <summary>
    /// A cofactor whose product with the polynomial is, modulo the other, a resultant that is free of the variable.
    /// </summary>
    private static (Polynomial Cofactor, Polynomial Resultant) Invert(
        Polynomial polynomial, Polynomial modulus, int variable, AlgebraContext context)
    {
        var (previous, current) = (modulus, polynomial);
        var (previousFactor, factor) = (Polynomial.Zero, Polynomial.One);
        while (current.Degree(variable) > 0)
        {
            var (scale, quotient, remainder) = previous.PseudoDivide(current, variable, context);
            var next = scale.Times(previousFactor, context) - quotient.Times(factor, context);
            var common = next.IsZero ? Polynomial.One : PolynomialGcd.GcdOf(remainder, next, context);
            (previous, current) = (current, remainder.Divide(common, context));
            (previousFactor, factor) = (factor, next.Divide(common, context));
        }

        return (factor, current);
    }
}
