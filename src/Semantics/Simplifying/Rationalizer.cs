using Algebra.Semantics.Expressions;
using Algebra.Semantics.Polynomials;

namespace Algebra.Semantics.Simplifying;

/// <summary>Clears roots and i from denominators, by multiplying with the product of the other conjugates.</summary>
internal static class Rationalizer
{
    // The numerator gets up to this many terms.
    private const int MaxConjugates = 16;

    /// <summary>Clears the roots of numbers from the factors of the denominator that are numbers.</summary>
    public static RationalFunction ClearConstants(RationalFunction fraction, PolynomialRing ring)
    {
        if (ring.Relations.Count == 0)
            return fraction;

        foreach (var (divisor, exponent) in Divisors(fraction))
        {
            if (divisor.UsedVariables()
                .TrueForAll(variable => ring.Relations.ContainsKey(variable) && !ring[variable].HasSymbols))
            {
                fraction = Clear(fraction, divisor, exponent, ring);
            }
        }

        return fraction;
    }

    /// <summary>
    /// Clears all sums with roots from the denominator, where the new denominator cancels. Otherwise it could vanish where the
    /// old one does not, as x-1 does for √x+1, and the result is null.
    /// </summary>
    public static RationalFunction? TryCancel(RationalFunction fraction, PolynomialRing ring)
    {
        if (ring.Relations.Count == 0)
            return null;

        var cleared = fraction;
        foreach (var (divisor, exponent) in fraction.Denominator.Factors)
            cleared = Clear(cleared, divisor, exponent, ring);
        if (cleared == fraction)
            return null;

        var added = cleared.Denominator.Over(fraction.Denominator, ring.Context).Numerator;
        return ring.ToExpr(added).IsNonZero ? cleared : null;
    }

    private static List<(Polynomial Divisor, int Exponent)> Divisors(RationalFunction fraction)
    {
        var below = fraction.Denominator;
        List<(Polynomial, int)> divisors = [.. below.Factors];
        foreach (var (variable, exponent) in below.Term.Monomial.Powers)
            divisors.Add((Polynomial.Variable(variable), exponent));
        return divisors;
    }

    private static RationalFunction Clear(RationalFunction fraction, Polynomial divisor, int exponent, PolynomialRing ring)
    {
        var context = ring.Context;
        var (cofactor, norm, conjugates) = (Polynomial.One, divisor, 1);
        while (OutermostRoot(norm, ring) is >= 0 and var root)
        {
            if ((conjugates *= ring.Relations[root].Degree) > MaxConjugates)
                return fraction;

            var adjugate = Adjugate(norm, root, ring);
            (cofactor, norm) = (ring.Reduce(cofactor.Times(adjugate, context)), ring.Reduce(norm.Times(adjugate, context)));
        }

        if (conjugates == 1 || norm.IsZero)
            return fraction;

        var unit = RationalFunction.From(divisor).Times(RationalFunction.From(cofactor), context)
            .Over(RationalFunction.From(norm), context);
        var cleared = fraction.Times(unit.Pow(exponent, context), context);
        return RationalFunction.From(ring.Reduce(cleared.Numerator.Expand(context))).Over(cleared.Denominator, context);
    }

    // An outer root goes first, since its relation may bring in the inner ones.
    private static int OutermostRoot(Polynomial polynomial, PolynomialRing ring) =>
        polynomial.UsedVariables().Where(ring.Relations.ContainsKey).OrderBy(variable => ring[variable].Depth).LastOrDefault(-1);

    /// <summary>
    /// Faddeev and LeVerrier's recurrence. For tⁿ = r, the trace of a polynomial in t is n times its constant term.
    /// </summary>
    private static Polynomial Adjugate(Polynomial polynomial, int root, PolynomialRing ring)
    {
        var degree = ring.Relations[root].Degree;
        var adjugate = Polynomial.One;
        for (var k = 1; k < degree; k++)
        {
            var product = ring.Reduce(polynomial.Times(adjugate, ring.Context));
            adjugate = product - new Rational(degree, k) * product.At(root, 0, ring.Context);
        }

        return adjugate;
    }
}
