using System.Numerics;
using Algebra.Semantics.Expressions;

namespace Algebra.Semantics.Polynomials;

/// <summary>
/// Greatest common divisors: the heuristic of Char, Geddes and Gonnet, which proves its answer by division, and a primitive
/// remainder sequence where its integers would grow too long.
/// </summary>
internal static class PolynomialGcd
{
    private const int MaxAttempts = 4;
    private const int MaxHeuristicBits = 40_000;

    /// <summary>The gcd with coprime integer coefficients and a positive leading one.</summary>
    public static Polynomial GcdOf(Polynomial left, Polynomial right, AlgebraContext context)
    {
        if (left.IsZero || right.IsZero)
            return (left + right).Primitive();

        var (first, second) = (left.CommonTerm(), right.CommonTerm());
        return OfReduced(left / first, right / second, context) * new PolynomialTerm(
            1, Monomial.Gcd(first.Monomial, second.Monomial));
    }

    /// <summary>The gcd of polynomials whose terms have no common factor.</summary>
    public static Polynomial OfReduced(Polynomial left, Polynomial right, AlgebraContext context)
    {
        context.Step();
        if (left.Equals(right))
            return left;

        var (low, high) = left.TotalDegree() <= right.TotalDegree() ? (left, right) : (right, left);
        if (low.IsConstant || high.TotalDegree() == 1)
            return Polynomial.One;
        return Heuristic(left, right, context) ?? ByRemainders(left, right, context);
    }

    /// <summary>The gcd of the coefficients in one variable.</summary>
    public static Polynomial ContentIn(Polynomial polynomial, int variable, AlgebraContext context)
    {
        var content = Polynomial.Zero;
        foreach (var coefficient in polynomial.CoefficientsIn(variable).OrderBy(coefficient => coefficient.Terms.Length))
        {
            content = GcdOf(content, coefficient, context);
            if (content.Equals(Polynomial.One))
                break;
        }

        return content;
    }

    public static Polynomial PrimitiveIn(Polynomial polynomial, int variable, AlgebraContext context) =>
        polynomial.IsZero ? polynomial : polynomial.Divide(ContentIn(polynomial, variable, context), context).Primitive();

    /// <summary>The gcd over the integers, read off the digits of the gcd of the values at a large point.</summary>
    private static Polynomial? Heuristic(Polynomial left, Polynomial right, AlgebraContext context)
    {
        context.Step();
        var content = PolynomialParts.CommonMeasure(left.Content(), right.Content());
        if (left.IsConstant || right.IsConstant)
            return Polynomial.From(content);

        (left, right) = (left.Primitive(), right.Primitive());
        var variable = MainVariable(left, right);
        var degree = Math.Max(left.Degree(variable), right.Degree(variable));
        var point = 2 * BigInteger.Min(Height(left), Height(right)) + 29;
        for (var i = 0; i < MaxAttempts && point.GetBitLength() * degree <= MaxHeuristicBits; i++, point = point * 73794 / 2701)
        {
            var (first, second) = (left.At(variable, point, context), right.At(variable, point, context));
            if (first.IsZero || second.IsZero)
                continue;
            if (Heuristic(first, second, context) is not { } image)
                return null;

            var candidate = FromDigits(image, variable, point, context).Primitive();
            if (left.TryDivide(candidate, context) is not null && right.TryDivide(candidate, context) is not null)
                return content * candidate;
        }

        return null;
    }

    private static int MainVariable(Polynomial left, Polynomial right) =>
        Math.Min(left.Leading.Monomial.Powers[0].Variable, right.Leading.Monomial.Powers[0].Variable);

    private static BigInteger Height(Polynomial polynomial) =>
        polynomial.Terms.Max(term => BigInteger.Abs(term.Coefficient.Numerator));

    private static Polynomial FromDigits(Polynomial image, int variable, BigInteger radix, AlgebraContext context)
    {
        var terms = new List<PolynomialTerm>();
        foreach (var (coefficient, monomial) in image.Terms)
        {
            var rest = coefficient.Numerator;
            for (var place = 0; !rest.IsZero; place++)
            {
                context.Step();
                var digit = ModularArithmetic.Balanced(rest, radix);
                terms.Add(new(digit, monomial * new Monomial(variable, place)));
                rest = (rest - digit) / radix;
            }
        }

        return Polynomial.Sum(terms);
    }

    private static Polynomial ByRemainders(Polynomial left, Polynomial right, AlgebraContext context)
    {
        var variable = MainVariable(left, right);
        var (first, second) = (ContentIn(left, variable, context), ContentIn(right, variable, context));
        (left, right) = (left.Divide(first, context), right.Divide(second, context));
        while (!right.IsZero)
            (left, right) = (right, PrimitiveIn(left.PseudoDivide(right, variable, context).Remainder, variable, context));
        return left.Times(GcdOf(first, second, context), context).Primitive();
    }
}
