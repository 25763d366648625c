using System.Numerics;
using Algebra.Semantics.Expressions;
using Algebra.Semantics.Numbers;

namespace Algebra.Semantics.Polynomials;

/// <summary>
/// Factors over the integers: modulo a prime, then by Hensel's lemma modulo a high power of it, then by recombining.
/// </summary>
internal static class Zassenhaus
{
    // Recombining is exponential in the number of modular factors, so more of them are worth trying another prime.
    private const int FewFactors = 6;
    private const int MaxPrimes = 5;

    /// <summary>The irreducible factors of a primitive square-free polynomial whose constant term is not zero.</summary>
    public static List<UnivariatePolynomial> Factor(UnivariatePolynomial polynomial, AlgebraContext context)
    {
        var (field, factors) = FactorModuloPrime(polynomial, context);
        if (factors.Count == 1)
            return [polynomial];

        // Mignotte's bound on the coefficients of a factor, scaled to the whole leading coefficient and doubled for the sign.
        var norm = Enumerable.Range(0, polynomial.Degree + 1)
            .Aggregate(BigInteger.Zero, (sum, i) => sum + polynomial[i].Abs().Numerator);
        var bound = (norm * polynomial.Leading.Numerator) << (polynomial.Degree + 1);
        List<ModularArithmetic> tower = [field];
        while (tower[^1].Modulus <= bound)
            tower.Add(new ModularArithmetic(tower[^1].Modulus * tower[^1].Modulus, context));

        var ring = tower[^1];
        return Recombine(polynomial, Lift(ring.Monic(ring.From(polynomial)), factors, tower), ring, context);
    }

    private static (ModularArithmetic Field, List<BigInteger[]> Factors) FactorModuloPrime(
        UnivariatePolynomial polynomial, AlgebraContext context)
    {
        var tried = new List<(ModularArithmetic Field, List<BigInteger[]> Factors)>();
        for (var prime = 3; tried.Count < MaxPrimes && tried is not [.., { Factors.Count: <= FewFactors }]; prime += 2)
        {
            context.Step();
            if (Integers.SplitIntoPowers(prime) is not [(_, 1)] || (polynomial.Leading.Numerator % prime).IsZero)
                continue;

            var field = new ModularArithmetic(prime, context);
            var image = field.Monic(field.From(polynomial));
            if (field.Gcd(image, field.From(polynomial.Derivative())).Length == 1)
                tried.Add((field, FiniteFieldFactoring.Factor(image, field)));
        }

        return tried.MinBy(attempt => attempt.Factors.Count);
    }

    /// <summary>
    /// Lifts the products of the two halves of the factors, squaring the modulus at each step, and then each half.
    /// </summary>
    private static List<BigInteger[]> Lift(BigInteger[] target, List<BigInteger[]> factors, List<ModularArithmetic> tower)
    {
        if (factors.Count == 1)
            return [target];

        var (first, second) = (factors[..(factors.Count / 2)], factors[(factors.Count / 2)..]);
        var (g, h) = (first.Aggregate(tower[0].Multiply), second.Aggregate(tower[0].Multiply));
        var (s, t) = tower[0].Bezout(g, h);
        foreach (var ring in tower.Skip(1))
        {
            var error = ring.Subtract(target, ring.Multiply(g, h));
            (g, h) = (ring.Add(g, Share(t, error, g, ring)), ring.Add(h, Share(s, error, h, ring)));
            error = ring.Subtract([1], ring.Add(ring.Multiply(s, g), ring.Multiply(t, h)));
            (s, t) = (ring.Add(s, Share(s, error, h, ring)), ring.Add(t, Share(t, error, g, ring)));
        }

        return [.. Lift(g, first, tower), .. Lift(h, second, tower)];
    }

    private static BigInteger[] Share(BigInteger[] cofactor, BigInteger[] error, BigInteger[] factor, ModularArithmetic ring) =>
        ring.DivRem(ring.Multiply(cofactor, error), factor).Remainder;

    private static List<UnivariatePolynomial> Recombine(
        UnivariatePolynomial rest, List<BigInteger[]> lifted, ModularArithmetic ring, AlgebraContext context)
    {
        var factors = new List<UnivariatePolynomial>();
        for (var size = 1; 2 * size <= lifted.Count;)
        {
            if (FindFactor(rest, lifted, size, ring, context) is not var (factor, chosen))
            {
                size++;
                continue;
            }

            factors.Add(factor);
            rest = rest.DivRem(factor, context).Quotient;
            lifted = [.. lifted.Where((_, i) => !chosen.Contains(i))];
        }

        return [.. factors, rest];
    }

    private static (UnivariatePolynomial Factor, int[] Chosen)? FindFactor(
        UnivariatePolynomial polynomial, List<BigInteger[]> lifted, int size, ModularArithmetic ring, AlgebraContext context)
    {
        var leading = polynomial.Leading.Numerator;
        foreach (var chosen in Subsets.OfSize(lifted.Count, size))
        {
            context.Step();

            // The constant term alone rules out nearly every wrong choice.
            var constant =
                chosen.Aggregate(leading, (product, i) => ModularArithmetic.Balanced(product * lifted[i][0], ring.Modulus));
            if (constant.IsZero || !(leading * polynomial[0].Numerator % constant).IsZero)
                continue;

            var candidate = ring.ToIntegers(chosen.Select(i => lifted[i]).Aggregate(new[] { leading }, ring.Multiply))
                .Primitive();
            if (polynomial.DivRem(candidate, context).Remainder.IsZero)
                return (candidate, chosen);
        }

        return null;
    }
}
