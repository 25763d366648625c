using Algebra.Semantics.Expressions;
using Algebra.Semantics.Numbers;

namespace Algebra.Semantics.Polynomials;

/// <summary>Complete factoring in one variable over the rationals.</summary>
internal static class UnivariateFactoring
{
    /// <summary>The primitive irreducible factors. The constant factor is dropped.</summary>
    public static List<(UnivariatePolynomial Factor, int Multiplicity)> Factor(
        UnivariatePolynomial polynomial, AlgebraContext context)
    {
        if (polynomial.Degree <= 0)
            return [];

        var zeros = 0;
        while (polynomial[zeros].IsZero)
            zeros++;
        if (zeros > 0)
        {
            var rest = UnivariatePolynomial.Generate(polynomial.Degree - zeros, power => polynomial[power + zeros]);
            return [(new UnivariatePolynomial(0, 1), zeros), .. Factor(rest, context)];
        }

        return polynomial.Degree <= 2
            ? FactorUpToQuadratic(polynomial.Primitive())
            : [.. polynomial.SquareFree(context)
                .SelectMany(part => FactorSquareFree(part.Factor, context), (part, factor) => (factor, part.Multiplicity))];
    }

    private static IEnumerable<UnivariatePolynomial> FactorSquareFree(UnivariatePolynomial polynomial, AlgebraContext context) =>
        polynomial.Degree <= 2 ? FactorUpToQuadratic(polynomial).Select(part => part.Factor)
        : HasOnlyUnitEnds(polynomial) ? Cyclotomic(polynomial.Degree, isSum: polynomial[0].IsOne, context)
        : Zassenhaus.Factor(polynomial, context);

    private static List<(UnivariatePolynomial Factor, int Multiplicity)> FactorUpToQuadratic(UnivariatePolynomial polynomial)
    {
        var (a, b, c) = (polynomial[2].Numerator, polynomial[1].Numerator, polynomial[0].Numerator);
        var discriminant = b * b - 4 * a * c;
        if (a.IsZero || discriminant.Sign < 0 || (Integers.Root(discriminant, 2) is var root && root * root != discriminant))
            return [(polynomial, 1)];

        var first = new UnivariatePolynomial(b - root, 2 * a).Primitive();
        return root.IsZero ? [(first, 2)] : [(first, 1), (new UnivariatePolynomial(b + root, 2 * a).Primitive(), 1)];
    }

    private static bool HasOnlyUnitEnds(UnivariatePolynomial polynomial) =>
        polynomial.Leading.IsOne && polynomial[0].Abs().IsOne
            && Enumerable.Range(1, polynomial.Degree - 1).All(i => polynomial[i].IsZero);

    /// <summary>The factors of xⁿ ± 1, which has so many modulo every prime that recombining them would be slow.</summary>
    private static IEnumerable<UnivariatePolynomial> Cyclotomic(int degree, bool isSum, AlgebraContext context)
    {
        var order = isSum ? 2 * degree : degree;
        var known = new List<(int Order, UnivariatePolynomial Polynomial)>();
        foreach (var divisor in Enumerable.Range(1, order).Where(candidate => order % candidate == 0))
        {
            var polynomial = UnivariatePolynomial.Generate(divisor, power => power == divisor ? 1 : power == 0 ? -1 : 0);
            foreach (var lower in known.Where(lower => divisor % lower.Order == 0).Reverse())
                polynomial = polynomial.DivRem(lower.Polynomial, context).Quotient;
            known.Add((divisor, polynomial));
        }

        return known.Where(item => !isSum || degree % item.Order != 0).Select(item => item.Polynomial);
    }
}
