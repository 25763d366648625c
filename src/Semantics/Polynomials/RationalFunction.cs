using Algebra.Semantics.Diagnostics;
using Algebra.Semantics.Expressions;
using Algebra.Semantics.Numbers;

namespace Algebra.Semantics.Polynomials;

/// <summary>
/// A quotient of polynomials in lowest terms, held as a term times integer powers of pairwise coprime polynomials. Products and
/// common denominators therefore multiply nothing out. Each polynomial is primitive, and no variable divides it.
/// </summary>
internal sealed class RationalFunction
{
    private readonly List<(Polynomial Base, int Exponent)> _factors;

    /// <summary>Makes a single term, whose exponents may be negative.</summary>
    public RationalFunction(PolynomialTerm term) : this(term, [])
    {
    }

    private RationalFunction(PolynomialTerm term, List<(Polynomial, int)> factors) => (Term, _factors) = (term, factors);

    public PolynomialTerm Term { get; }

    public IReadOnlyList<(Polynomial Base, int Exponent)> Factors => _factors;

    public bool IsZero => Term.Coefficient.IsZero;

    public bool IsPolynomial => Monomial.Gcd(Term.Monomial, default).IsOne && _factors.TrueForAll(factor => factor.Exponent > 0);

    /// <summary>The factors above the line, with the numerator of the coefficient.</summary>
    public RationalFunction Numerator => new(
        new(Term.Coefficient.Numerator, Term.Monomial / Monomial.Gcd(Term.Monomial, default)),
        _factors.FindAll(static factor => factor.Exponent > 0));

    /// <summary>The factors below the line, with the denominator of the coefficient.</summary>
    public RationalFunction Denominator => new(
        new(Term.Coefficient.Denominator, Monomial.Gcd(Term.Monomial, default).Pow(-1)),
        _factors.FindAll(static factor => factor.Exponent < 0).ConvertAll(static factor => (factor.Base, -factor.Exponent)));

    public static RationalFunction From(Polynomial polynomial, AlgebraContext? context = null)
    {
        if (polynomial.Terms.Length <= 1)
            return new(polynomial.Leading);

        var common = polynomial.CommonTerm(context);
        return new(common, [(polynomial / common, 1)]);
    }

    public RationalFunction Times(RationalFunction other, AlgebraContext context)
    {
        var term = Term * other.Term;
        context.CheckNumber(term.Coefficient);
        if (term.Coefficient.IsZero)
            return new(default);
        if (_factors.Count == 0 || other._factors.Count == 0)
            return new(term, _factors.Count == 0 ? other._factors : _factors);

        List<(Polynomial, int)> factors = [.. _factors];
        foreach (var (@base, exponent) in other._factors)
            Insert(factors, @base, exponent, context);
        return new(term, factors);
    }

    public RationalFunction Over(RationalFunction divisor, AlgebraContext context) => Times(divisor.Pow(-1, context), context);

    public RationalFunction Pow(int exponent, AlgebraContext context)
    {
        if (exponent is 0 or 1)
            return exponent == 0 ? new(new(1, default)) : this;
        if (IsZero)
            return exponent < 0 ? throw AlgebraErrors.DivisionByZero() : this;

        double size = Math.Abs(exponent);
        context.CheckBits((Term.Coefficient.BitLength - 1) * size);
        foreach (var power in Term.Monomial.Powers)
            context.CheckTerms(Math.Abs(power.Exponent) * size);
        foreach (var factor in _factors)
            context.CheckTerms(Math.Abs(factor.Exponent) * size);
        return new(
            new(Term.Coefficient.Pow(exponent), Term.Monomial.Pow(exponent)),
            _factors.ConvertAll(factor => (factor.Base, factor.Exponent * exponent)));
    }

    /// <summary>
    /// With this/other = p/q, the sum is (other/q)·(p+q), in which only what the two do not share is multiplied out.
    /// </summary>
    public RationalFunction Plus(RationalFunction other, AlgebraContext context, Func<Polynomial, Polynomial>? reduce = null)
    {
        if (IsZero || other.IsZero)
            return IsZero ? other : this;

        var ratio = Over(other, context);
        var below = ratio.Denominator;
        var sum = ratio.Numerator.Expand(context) + below.Expand(context);
        return other.Over(below, context).Times(From(reduce?.Invoke(sum) ?? sum, context), context);
    }

    /// <summary>Multiplies out a function that has no denominator.</summary>
    public Polynomial Expand(AlgebraContext context)
    {
        var product = Polynomial.From(Term.Coefficient, Term.Monomial);
        foreach (var (@base, exponent) in _factors)
            product = product.Times(@base.Pow(exponent, context), context);
        return product;
    }

    /// <summary>
    /// The same function with its polynomials split into irreducible ones: all of them, or those that pass a test.
    /// </summary>
    public RationalFunction Factor(AlgebraContext context, Func<Polynomial, bool>? isWorthwhile = null)
    {
        var factors = new List<(Polynomial, int)>();
        foreach (var (@base, exponent) in _factors)
        {
            if (isWorthwhile?.Invoke(@base) == false)
            {
                factors.Add((@base, exponent));
                continue;
            }

            foreach (var (factor, multiplicity) in PolynomialFactoring.Factor(@base, context))
                factors.Add((factor, multiplicity * exponent));
        }

        return new(Term, factors);
    }

    private static void Insert(
        List<(Polynomial Base, int Exponent)> factors, Polynomial polynomial, int exponent, AlgebraContext context)
    {
        if (exponent == 0 || polynomial.IsConstant)
            return;

        for (var i = 0; i < factors.Count; i++)
        {
            var known = factors[i];
            if (PolynomialGcd.OfReduced(known.Base, polynomial, context) is not { IsConstant: false } common)
                continue;

            factors.RemoveAt(i);
            Insert(factors, common, known.Exponent + exponent, context);
            if (!known.Base.Equals(common))
                Insert(factors, known.Base.Divide(common, context), known.Exponent, context);
            if (!polynomial.Equals(common))
                Insert(factors, polynomial.Divide(common, context), exponent, context);
            return;
        }

        factors.Add((polynomial, exponent));
    }
}
