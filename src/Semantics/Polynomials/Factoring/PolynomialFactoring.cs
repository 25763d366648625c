using Algebra.Semantics.Expressions;

namespace Algebra.Semantics.Polynomials;

/// <summary>Complete factoring over the rationals in any number of variables.</summary>
internal static class PolynomialFactoring
{
    /// <summary>The primitive irreducible factors, each with a positive leading coefficient. The content is dropped.</summary>
    public static List<(Polynomial Factor, int Multiplicity)> Factor(Polynomial polynomial, AlgebraContext context)
    {
        var factors = new List<(Polynomial, int)>();
        if (polynomial.IsConstant)
            return factors;

        var common = polynomial.CommonTerm();
        foreach (var (variable, exponent) in common.Monomial.Powers)
            factors.Add((Polynomial.Variable(variable), exponent));
        Split(polynomial / common, factors, context);
        return factors;
    }

    private static void Split(Polynomial polynomial, List<(Polynomial Factor, int Multiplicity)> factors, AlgebraContext context)
    {
        context.Step();
        if (polynomial.IsConstant)
            return;

        if (polynomial.TotalDegree() == 1)
        {
            Add(polynomial, 1, factors);
        }
        else if (polynomial.UsedVariables() is [var only])
        {
            foreach (var (factor, multiplicity) in UnivariatePolynomial.From(polynomial, only).Factor(context))
                Add(factor.ToSparse(only), multiplicity, factors);
        }
        else if (FindDivisor(polynomial, context) is { } divisor)
        {
            Split(divisor, factors, context);
            Split(polynomial.Divide(divisor, context), factors, context);
        }
        else
        {
            Add(polynomial, 1, factors);
        }
    }

    private static Polynomial? FindDivisor(Polynomial polynomial, AlgebraContext context)
    {
        var variable = polynomial.Degrees().MinBy(degree => (degree.Value, degree.Key)).Key;
        if (PolynomialGcd.ContentIn(polynomial, variable, context) is { IsConstant: false } content)
            return content;
        if (polynomial.Degree(variable) == 1)
            return null;
        return PolynomialGcd.GcdOf(polynomial, polynomial.Derivative(variable), context) is { IsConstant: false } repeated
            ? repeated
            : MultivariateHensel.FindDivisor(polynomial, variable, context);
    }

    private static void Add(Polynomial factor, int multiplicity, List<(Polynomial Factor, int Multiplicity)> factors)
    {
        if (factors.FindIndex(known => known.Factor.Equals(factor)) is >= 0 and var place)
            factors[place] = (factor, factors[place].Multiplicity + multiplicity);
        else
            factors.Add((factor, multiplicity));
    }
}
