using System.Numerics;
using Algebra.Semantics.Expressions;
using Algebra.Semantics.Numbers;

namespace Algebra.Semantics.Polynomials;

/// <summary>Takes a polynomial apart: its content, and its shape as a polynomial in one of its variables.</summary>
internal static class PolynomialParts
{
    /// <summary>The greatest rational of which both are integer multiples.</summary>
    public static Rational CommonMeasure(Rational left, Rational right)
    {
        var numerator = BigInteger.GreatestCommonDivisor(left.Numerator, right.Numerator);
        return left.IsInteger && right.IsInteger
            ? numerator
            : new Rational(numerator, Integers.Lcm(left.Denominator, right.Denominator));
    }

    /// <summary>The same of many values, within the budget.</summary>
    public static Rational CommonMeasure(this IEnumerable<Rational> values, AlgebraContext context)
    {
        var (measure, count) = (Rational.Zero, 0);
        foreach (var value in values)
            measure = Narrow(measure, value, ++count, context);
        return measure;
    }

    private static Rational Narrow(Rational measure, Rational value, int count, AlgebraContext? context)
    {
        // Dividing by the measure can make each of the values as long as it is.
        const double BitsPerTerm = 1024;
        measure = CommonMeasure(measure, value);
        context?.CheckNumber(measure);
        context?.CheckTerms(count * (measure.BitLength / BitsPerTerm));
        return measure;
    }

    extension(Polynomial polynomial)
    {
        public int TotalDegree()
        {
            var degree = -1;
            foreach (var term in polynomial.Terms)
                degree = Math.Max(degree, term.Monomial.TotalDegree);
            return degree;
        }

        /// <summary>The degree in a variable, which is -1 for zero.</summary>
        public int Degree(int variable)
        {
            var degree = -1;
            foreach (var term in polynomial.Terms)
                degree = Math.Max(degree, term.Monomial[variable]);
            return degree;
        }

        /// <summary>The degree in each variable that occurs. One pass finds them all.</summary>
        public Dictionary<int, int> Degrees()
        {
            var degrees = new Dictionary<int, int>();
            foreach (var term in polynomial.Terms)
            {
                foreach (var (variable, exponent) in term.Monomial.Powers)
                    degrees[variable] = degrees.TryGetValue(variable, out var known) ? Math.Max(known, exponent) : exponent;
            }

            return degrees;
        }

        /// <summary>The variables that occur, in rising order.</summary>
        public List<int> UsedVariables()
        {
            var variables = new List<int>(polynomial.Degrees().Keys);
            variables.Sort();
            return variables;
        }

        /// <summary>The rational factor that leaves coprime integer coefficients, of which the leading one is positive.</summary>
        public Rational Content(AlgebraContext? context = null)
        {
            var content = Rational.Zero;
            foreach (var term in polynomial.Terms)
                content = Narrow(content, term.Coefficient, polynomial.Terms.Length, context);
            return polynomial.Leading.Coefficient.Sign < 0 ? -content : content;
        }

        /// <summary>The content, times the greatest monomial that divides every term.</summary>
        public PolynomialTerm CommonTerm(AlgebraContext? context = null)
        {
            var monomial = polynomial.Leading.Monomial;
            for (var i = 1; i < polynomial.Terms.Length; i++)
            {
                // A common denominator of many variables ends up in every term.
                const double PowersPerTerm = 16;
                monomial = Monomial.Gcd(monomial, polynomial.Terms[i].Monomial);
                context?.CheckTerms(polynomial.Terms.Length * (monomial.Powers.Length / PowersPerTerm));
            }

            return new(polynomial.Content(context), monomial);
        }

        public Polynomial Primitive() => polynomial.IsZero ? polynomial : polynomial.Content().Reciprocal() * polynomial;

        /// <summary>The coefficient of each power of a variable, from the lowest.</summary>
        public Polynomial[] CoefficientsIn(int variable)
        {
            var groups = new List<PolynomialTerm>?[polynomial.Degree(variable) + 1];
            foreach (var term in polynomial.Terms)
                (groups[term.Monomial[variable]] ??= []).Add(term with { Monomial = term.Monomial.Without(variable) });
            return Array.ConvertAll(groups, static terms => terms is null ? Polynomial.Zero : Polynomial.Sum(terms));
        }

        public Polynomial LeadingIn(int variable) => polynomial.CoefficientsIn(variable)[^1];

        public Polynomial Derivative(int variable) => Polynomial.Sum(
            polynomial.Terms.Select(term => term * new PolynomialTerm(term.Monomial[variable], new Monomial(variable, -1))));

        public Polynomial At(int variable, Rational value, AlgebraContext context) =>
            Polynomial.Sum(polynomial.Terms.Select(term =>
            {
                context.Step();
                var (coefficient, monomial) = term;
                return new PolynomialTerm(coefficient * value.Pow(monomial[variable]), monomial.Without(variable));
            }));

        /// <summary>Gives many variables a value at once.</summary>
        public Polynomial At(Dictionary<int, int> values) => Polynomial.Sum(polynomial.Terms.Select(term =>
        {
            var result = new PolynomialTerm(term.Coefficient, default);
            foreach (var (variable, exponent) in term.Monomial.Powers)
            {
                result *= values.TryGetValue(variable, out var value)
                    ? new(((Rational)value).Pow(exponent), default)
                    : new(1, new Monomial(variable, exponent));
            }

            return result;
        }));

        public Polynomial Substitute(int variable, Polynomial value, AlgebraContext context)
        {
            context.Step();
            var coefficients = polynomial.CoefficientsIn(variable);
            var result = Polynomial.Zero;
            for (var i = coefficients.Length - 1; i >= 0; i--)
                result = result.Times(value, context) + coefficients[i];
            return result;
        }

        /// <summary>
        /// Long division in one variable without fractions: scale · polynomial = quotient · divisor + remainder, where the scale
        /// is a power of the divisor's leading coefficient.
        /// </summary>
        public (Polynomial Scale, Polynomial Quotient, Polynomial Remainder) PseudoDivide(
            Polynomial divisor, int variable, AlgebraContext context)
        {
            var (degree, leading) = (divisor.Degree(variable), divisor.LeadingIn(variable));
            var (scale, quotient, rest) = (Polynomial.One, Polynomial.Zero, polynomial);
            while (rest.Degree(variable) - degree is >= 0 and var excess)
            {
                context.Step();
                var step = rest.LeadingIn(variable) * new PolynomialTerm(1, new Monomial(variable, excess));
                if (leading.IsConstant)
                    step /= leading.Leading;
                else
                    (scale, quotient, rest) =
                        (scale.Times(leading, context), quotient.Times(leading, context), rest.Times(leading, context));

                quotient += step;
                rest -= step.Times(divisor, context);
            }

            return (scale, quotient, rest);
        }
    }
}
