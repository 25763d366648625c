using Algebra.Semantics.Expressions;
using Algebra.Semantics.Numbers;

namespace Algebra.Semantics.Polynomials;

/// <summary>A rational multiple of a monomial.</summary>
internal readonly record struct PolynomialTerm(Rational Coefficient, Monomial Monomial)
{
    public static PolynomialTerm operator *(PolynomialTerm left, PolynomialTerm right) =>
        new(left.Coefficient * right.Coefficient, left.Monomial * right.Monomial);

    public static PolynomialTerm operator /(PolynomialTerm left, PolynomialTerm right) =>
        new(left.Coefficient / right.Coefficient, left.Monomial / right.Monomial);
}

/// <summary>A sparse polynomial over the rationals in numbered variables. A <see cref="PolynomialRing"/> names them.</summary>
internal sealed class Polynomial : IEquatable<Polynomial>
{
    public static readonly Polynomial Zero = new([]);
    public static readonly Polynomial One = From(1);

    private Polynomial(ImmutableArray<PolynomialTerm> terms) => Terms = terms;

    /// <summary>In falling lexicographic order, and without zeros.</summary>
    public ImmutableArray<PolynomialTerm> Terms { get; }

    public bool IsZero => Terms.IsEmpty;

    public bool IsConstant => Terms is [] or [{ Monomial.IsOne: true }];

    public PolynomialTerm Leading => IsZero ? default : Terms[0];

    public static Polynomial From(Rational coefficient, Monomial monomial = default) =>
        coefficient.IsZero ? Zero : new([new(coefficient, monomial)]);

    public static Polynomial Variable(int variable, int exponent = 1) => From(1, new Monomial(variable, exponent));

    /// <summary>The sum of terms in any order.</summary>
    public static Polynomial Sum(IEnumerable<PolynomialTerm> terms)
    {
        var sorted = terms.ToArray();
        Array.Sort(sorted, static (left, right) => Monomial.Compare(right.Monomial, left.Monomial));
        var count = 0;
        for (var i = 0; i < sorted.Length;)
        {
            var (coefficient, monomial) = sorted[i++];
            while (i < sorted.Length && sorted[i].Monomial.Equals(monomial))
                coefficient += sorted[i++].Coefficient;
            if (!coefficient.IsZero)
                sorted[count++] = new(coefficient, monomial);
        }

        return Take(sorted, count);
    }

    public static Polynomial operator +(Polynomial left, Polynomial right)
    {
        if (left.IsZero || right.IsZero)
            return left.IsZero ? right : left;

        var (first, second) = (left.Terms, right.Terms);
        var terms = new PolynomialTerm[first.Length + second.Length];
        var count = 0;
        for (int i = 0, j = 0; i < first.Length || j < second.Length;)
        {
            var order = i == first.Length ? -1 : j == second.Length ? 1 : Monomial.Compare(first[i].Monomial, second[j].Monomial);
            var term = order > 0 ? first[i++]
                : order < 0 ? second[j++]
                : new(first[i].Coefficient + second[j++].Coefficient, first[i++].Monomial);
            if (!term.Coefficient.IsZero)
                terms[count++] = term;
        }

        return Take(terms, count);
    }

    public static Polynomial operator -(Polynomial operand) => -1 * operand;

    public static Polynomial operator -(Polynomial left, Polynomial right) => left + -right;

    public static Polynomial operator *(Rational left, Polynomial right) => right * new PolynomialTerm(left, default);

    public static Polynomial operator *(Polynomial left, PolynomialTerm right)
    {
        if (right.Coefficient.IsZero)
            return Zero;
        if (right is { Coefficient.IsOne: true, Monomial.IsOne: true })
            return left;

        var terms = new PolynomialTerm[left.Terms.Length];
        for (var i = 0; i < terms.Length; i++)
            terms[i] = left.Terms[i] * right;
        return new(terms.Freeze());
    }

    public static Polynomial operator /(Polynomial left, PolynomialTerm right) => left * (new PolynomialTerm(1, default) / right);

    public static Polynomial operator *(Polynomial left, Polynomial right) => left.Times(right, context: null);

    /// <summary>The product, within the budget.</summary>
    public Polynomial Times(Polynomial other, AlgebraContext? context) =>
        IsZero || other.IsZero ? Zero
        : Terms.Length < other.Terms.Length ? other.Times(Terms.AsSpan(), context)
        : Times(other.Terms.AsSpan(), context);

    public Polynomial Pow(int exponent, AlgebraContext context)
    {
        if (exponent <= 1)
            return exponent == 0 ? One : this;

        context.CheckTerms((double)Leading.Monomial.TotalDegree * exponent);
        var half = Pow(exponent / 2, context);
        var square = half.Times(half, context);
        return exponent % 2 == 0 ? square : square.Times(this, context);
    }

    /// <summary>The quotient, or null if there is a remainder.</summary>
    public Polynomial? TryDivide(Polynomial divisor, AlgebraContext context)
    {
        if (divisor.IsConstant)
            return this / divisor.Leading;

        var quotient = new List<PolynomialTerm>();
        for (var rest = this; !rest.IsZero;)
        {
            context.Step();
            if (!divisor.Leading.Monomial.Divides(rest.Leading.Monomial)
                || !divisor.Terms[^1].Monomial.Divides(rest.Terms[^1].Monomial))
            {
                return null;
            }

            var term = rest.Leading / divisor.Leading;
            context.CheckNumber(term.Coefficient);
            quotient.Add(term);
            rest += divisor * (term with { Coefficient = -term.Coefficient });
        }

        return new([.. quotient]);
    }

    /// <summary>The quotient by a known divisor.</summary>
    public Polynomial Divide(Polynomial divisor, AlgebraContext context) =>
        TryDivide(divisor, context) ?? throw new ArgumentException("It leaves a remainder.", nameof(divisor));

    public bool Equals(Polynomial? other) => other is not null && Terms.AsSpan().SequenceEqual(other.Terms.AsSpan());

    public override bool Equals(object? obj) => Equals(obj as Polynomial);

    public override int GetHashCode() => IsZero ? 0 : HashCode.Combine(Terms.Length, Terms[0], Terms[^1]);

    private static Polynomial Take(PolynomialTerm[] terms, int count) =>
        new((count == terms.Length ? terms : terms[..count]).Freeze());

    // By halves, so that each term takes part in only logarithmically many merges.
    private Polynomial Times(ReadOnlySpan<PolynomialTerm> terms, AlgebraContext? context)
    {
        if (terms is [var only])
            return this * only;

        context?.Step();
        var product = Times(terms[..(terms.Length / 2)], context) + Times(terms[(terms.Length / 2)..], context);
        context?.CheckTerms(product.Terms.Length);
        context?.CheckNumber(product.Leading.Coefficient);
        return product;
    }
}
