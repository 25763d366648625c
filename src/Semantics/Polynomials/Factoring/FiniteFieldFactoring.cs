using System.Numerics;

namespace Algebra.Semantics.Polynomials;

/// <summary>Cantor and Zassenhaus's factoring of a monic square-free polynomial modulo an odd prime.</summary>
internal static class FiniteFieldFactoring
{
    public static List<BigInteger[]> Factor(BigInteger[] polynomial, ModularArithmetic field)
    {
        var factors = new List<BigInteger[]>();
        var random = new Random(1);
        BigInteger[] x = [0, 1];
        var frobenius = x;

        // The irreducible factors of x^(p^d) - x are all those whose degree divides d.
        for (var degree = 1; 2 * degree < polynomial.Length; degree++)
        {
            frobenius = field.PowerModulo(frobenius, field.Modulus, polynomial);
            var part = field.Gcd(polynomial, field.Subtract(frobenius, x));
            if (part.Length == 1)
                continue;

            SplitEqualDegree(part, degree, field, random, factors);
            polynomial = field.DivRem(polynomial, part).Quotient;
        }

        if (polynomial.Length > 1)
            factors.Add(polynomial);
        return factors;
    }

    /// <summary>A random polynomial is a square modulo about half of the factors, which a gcd then separates.</summary>
    private static void SplitEqualDegree(
        BigInteger[] part, int degree, ModularArithmetic field, Random random, List<BigInteger[]> factors)
    {
        var exponent = BigInteger.Pow(field.Modulus, degree) / 2;
        while (part.Length - 1 > degree)
        {
            var probe = field.Reduce([.. part.Skip(1).Select(_ => (BigInteger)random.Next())]);
            var divisor = field.Gcd(part, field.Subtract(field.PowerModulo(probe, exponent, part), [1]));
            if (divisor.Length == 1 || divisor.Length == part.Length)
                continue;

            SplitEqualDegree(divisor, degree, field, random, factors);
            part = field.DivRem(part, divisor).Quotient;
        }

        factors.Add(part);
    }
}
