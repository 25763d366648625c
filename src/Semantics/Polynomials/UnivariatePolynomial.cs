using Algebra.Semantics.Expressions;
using Algebra.Semantics.Numbers;

namespace Algebra.Semantics.Polynomials;

/// <summary>A dense polynomial in one variable over the rationals.</summary>
internal sealed class UnivariatePolynomial
{
    private readonly Rational[] _coefficients;

    /// <summary>Takes over the coefficients, which start with the constant one.</summary>
    public UnivariatePolynomial(params Rational[] coefficients)
    {
        var length = Array.FindLastIndex(coefficients, static coefficient => !coefficient.IsZero) + 1;
        _coefficients = length == coefficients.Length ? coefficients : coefficients[..length];
    }

    /// <summary>The degree, which is -1 for zero.</summary>
    public int Degree => _coefficients.Length - 1;

    public bool IsZero => Degree < 0;

    public Rational Leading => this[Degree];

    public Rational this[int power] => (uint)power < (uint)_coefficients.Length ? _coefficients[power] : Rational.Zero;

    public static UnivariatePolynomial operator +(UnivariatePolynomial left, UnivariatePolynomial right) =>
        Generate(Math.Max(left.Degree, right.Degree), power => left[power] + right[power]);

    public static UnivariatePolynomial operator -(UnivariatePolynomial operand) => -1 * operand;

    public static UnivariatePolynomial operator -(UnivariatePolynomial left, UnivariatePolynomial right) => left + -right;

    public static UnivariatePolynomial operator *(Rational left, UnivariatePolynomial right) =>
        left.IsOne ? right : Generate(right.Degree, power => left * right[power]);

    public static UnivariatePolynomial operator *(UnivariatePolynomial left, UnivariatePolynomial right)
    {
        var product = new Rational[left._coefficients.Length + right._coefficients.Length];
        for (var i = 0; i <= left.Degree; i++)
        {
            for (var j = 0; j <= right.Degree && !left[i].IsZero; j++)
                product[i + j] += left[i] * right[j];
        }

        return new(product);
    }

    public static UnivariatePolynomial Generate(int degree, Func<int, Rational> coefficientOf)
    {
        var coefficients = new Rational[Math.Max(0, degree + 1)];
        for (var i = 0; i < coefficients.Length; i++)
            coefficients[i] = coefficientOf(i);
        return new(coefficients);
    }

    /// <summary>Converts terms that differ only in their power of the variable.</summary>
    public static UnivariatePolynomial From(Polynomial polynomial, int variable)
    {
        var coefficients = new Rational[polynomial.Degree(variable) + 1];
        foreach (var (coefficient, monomial) in polynomial.Terms)
            coefficients[monomial[variable]] = coefficient;
        return new(coefficients);
    }

    /// <summary>The monic gcd.</summary>
    public static UnivariatePolynomial Gcd(UnivariatePolynomial left, UnivariatePolynomial right, AlgebraContext context) =>
        From(PolynomialGcd.GcdOf(left.ToSparse(0), right.ToSparse(0), context), 0).Monic();

    /// <summary>The polynomial that gives 1 when multiplied by this one modulo another, which is coprime to it.</summary>
    public UnivariatePolynomial InverseModulo(UnivariatePolynomial modulus, AlgebraContext context)
    {
        var (previous, current) = (modulus, DivRem(modulus, context).Remainder);
        var (previousFactor, factor) = (new UnivariatePolynomial(), new UnivariatePolynomial(1));
        while (current.Degree > 0)
        {
            var (quotient, remainder) = previous.DivRem(current, context);
            (previous, current) = (current, remainder);
            (previousFactor, factor) = (factor, previousFactor - quotient * factor);
        }

        return current.Leading.Reciprocal() * factor;
    }

    public (UnivariatePolynomial Quotient, UnivariatePolynomial Remainder) DivRem(
        UnivariatePolynomial divisor, AlgebraContext context)
    {
        Rational[] rest = [.. _coefficients];
        var quotient = new Rational[Math.Max(0, Degree - divisor.Degree + 1)];
        for (var i = quotient.Length - 1; i >= 0; i--)
        {
            if (rest[i + divisor.Degree].IsZero)
                continue;

            context.Step();
            quotient[i] = rest[i + divisor.Degree] / divisor.Leading;
            context.CheckNumber(quotient[i]);
            for (var j = 0; j <= divisor.Degree; j++)
                rest[i + j] -= quotient[i] * divisor[j];
        }

        return (new(quotient), new(rest));
    }

    public UnivariatePolynomial Derivative() => Generate(Degree - 1, power => (power + 1) * this[power + 1]);

    public UnivariatePolynomial Monic() => IsZero ? this : Leading.Reciprocal() * this;

    /// <summary>The multiple with coprime integer coefficients, of which the leading one is positive.</summary>
    public UnivariatePolynomial Primitive() =>
        IsZero ? this : Leading.Sign / _coefficients.Aggregate(Rational.Zero, PolynomialParts.CommonMeasure) * this;

    /// <summary>Yun's decomposition into primitive, coprime, square-free parts. The constant factor is dropped.</summary>
    public List<(UnivariatePolynomial Factor, int Multiplicity)> SquareFree(AlgebraContext context)
    {
        var parts = new List<(UnivariatePolynomial, int)>();
        var (rest, slope) = (this, Derivative());
        for (var multiplicity = 0; rest.Degree > 0; multiplicity++)
        {
            var part = Gcd(rest, slope, context);
            if (multiplicity > 0 && part.Degree > 0)
                parts.Add((part.Primitive(), multiplicity));
            rest = rest.DivRem(part, context).Quotient;
            slope = slope.DivRem(part, context).Quotient - rest.Derivative();
        }

        return parts;
    }

    /// <summary>The primitive irreducible factors. The constant factor is dropped.</summary>
    public List<(UnivariatePolynomial Factor, int Multiplicity)> Factor(AlgebraContext context) =>
        UnivariateFactoring.Factor(this, context);

    public Polynomial ToSparse(int variable) =>
        Polynomial.Sum(
            _coefficients.Select((coefficient, power) => new PolynomialTerm(coefficient, new Monomial(variable, power))));
}
