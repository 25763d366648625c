using Algebra.Semantics.Diagnostics;
using Algebra.Semantics.Expressions;

namespace Algebra.Semantics.Polynomials;

/// <summary>
/// Converts between canonical expressions and polynomials in their <see cref="Generators"/>. It knows the relations that some
/// of those obey, such as i² = -1 and (√x+1)² = x+1 for the root of x+1.
/// </summary>
internal sealed class PolynomialRing
{
    private readonly Generators _generators;
    private readonly Dictionary<int, (int Degree, Polynomial Value)> _relations = [];

    /// <summary>Makes the ring in which the expressions, and their parts, can be converted.</summary>
    public PolynomialRing(AlgebraContext context, params ReadOnlySpan<Expr> expressions)
    {
        Context = context;
        _generators = new Generators(expressions, context);
        for (var i = 0; i < Count; i++)
        {
            if (_generators.RelationOf(i) is var (degree, value) && ToPolynomial(value) is { } polynomial)
                _relations[i] = (degree, polynomial);
        }
    }

    public AlgebraContext Context { get; }

    /// <summary>The number of generators.</summary>
    public int Count => _generators.Count;

    /// <summary>For each algebraic generator, the power that is a polynomial in the others.</summary>
    public IReadOnlyDictionary<int, (int Degree, Polynomial Value)> Relations => _relations;

    public Expr this[int variable] => _generators.PowerOf(variable, 1);

    /// <summary>The number of a generator, or -1 if the expression is not one.</summary>
    public int IndexOf(Expr generator) => Enumerable.Range(0, Count).FirstOrDefault(variable => this[variable] == generator, -1);

    /// <summary>Adds a relation, which must not lead back to the same generator.</summary>
    public void Relate(int variable, int degree, Polynomial value) => _relations[variable] = (degree, value);

    /// <summary>The expression multiplied out, or null if it has a denominator.</summary>
    public Polynomial? ToPolynomial(Expr expr) =>
        ToFraction(expr) is { IsPolynomial: true } fraction ? Reduce(fraction.Expand(Context)) : null;

    public RationalFunction ToFraction(Expr expr)
    {
        StackGuard.Check();
        switch (expr)
        {
            case Number number:
                return new(new(number.Value, default));
            case Sum:
                return Add(expr.Operands);
            case Product:
                return Multiply(expr.Operands.AsSpan());
            case Power power when Generators.IsArithmetic(power):
                return ToFraction(power.Base).Pow((int)power.Exponent.Coefficient.Numerator, Context);
            default:
                return FromKernel(expr);
        }
    }

    /// <summary>Lowers the degree of each algebraic generator below that of its relation.</summary>
    public Polynomial Reduce(Polynomial polynomial)
    {
        for (var isReduced = _relations.Count == 0; !isReduced;)
        {
            Context.Step();
            isReduced = true;
            foreach (var (variable, degree) in polynomial.Degrees())
            {
                if (!_relations.TryGetValue(variable, out var relation) || degree < relation.Degree)
                    continue;

                var zero = Polynomial.Variable(variable, relation.Degree) - relation.Value;
                polynomial = polynomial.PseudoDivide(zero, variable, Context).Remainder;
                isReduced = false;
            }
        }

        return polynomial;
    }

    public Expr ToExpr(Polynomial polynomial) => Canonical.Add(polynomial.Terms.Select(ToExpr), Context);

    public Expr ToExpr(PolynomialTerm term)
    {
        var powers = term.Monomial.Powers;
        if (powers.IsEmpty)
            return Canonical.Num(term.Coefficient);
        if (powers is [var only] && term.Coefficient.IsOne)
            return _generators.PowerOf(only.Variable, only.Exponent);

        var factors = new Expr[powers.Length + 1];
        factors[^1] = Canonical.Num(term.Coefficient);
        for (var i = 0; i < powers.Length; i++)
            factors[i] = _generators.PowerOf(powers[i].Variable, powers[i].Exponent);
        return ProductBuilder.Multiply(factors, Context);
    }

    /// <summary>The product of the factors as they stand.</summary>
    public Expr ToExpr(RationalFunction fraction) => Canonical.Multiply(
        [ToExpr(fraction.Term), .. fraction.Factors.Select(factor =>
            Canonical.Pow(ToExpr(factor.Base), factor.Exponent, Context))],
        Context);

    /// <summary>A function without a denominator, multiplied out.</summary>
    public Expr ToExpandedExpr(RationalFunction product) => ToExpr(Reduce(product.Expand(Context)));

    private RationalFunction FromKernel(Expr kernel)
    {
        var others = new List<(Expr Base, int Exponent)>();
        var product = new RationalFunction(new(1, _generators.Decompose(kernel, others)));
        foreach (var (@base, exponent) in others)
        {
            if (exponent != 0)
                product = product.Times(ToFraction(@base).Pow(exponent, Context), Context);
        }

        return product;
    }

    // By halves, so that a long monomial is not copied once for each of its variables.
    private RationalFunction Multiply(ReadOnlySpan<Expr> factors) => factors is [var only]
        ? ToFraction(only)
        : Multiply(factors[..(factors.Length / 2)]).Times(Multiply(factors[(factors.Length / 2)..]), Context);

    private RationalFunction Add(ImmutableArray<Expr> terms)
    {
        var monomials = new List<PolynomialTerm>(terms.Length);
        var fractions = new List<RationalFunction>();
        foreach (var term in terms)
        {
            var fraction = ToFraction(term);
            if (fraction.Factors.Count == 0)
                monomials.Add(fraction.Term);
            else
                fractions.Add(fraction);
        }

        var sum = RationalFunction.From(Polynomial.Sum(monomials), Context);
        if (_relations.Count > 0 && sum.Factors is [var (polynomial, _)])
            sum = new RationalFunction(sum.Term).Times(RationalFunction.From(Reduce(polynomial)), Context);
        foreach (var fraction in fractions)
            sum = sum.Plus(fraction, Context, Reduce);
        return sum;
    }
}
