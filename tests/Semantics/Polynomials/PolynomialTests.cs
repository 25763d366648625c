using Algebra.Semantics;
using Algebra.Semantics.Evaluation;
using Algebra.Semantics.Expressions;
using Algebra.Semantics.Facts;
using Algebra.Semantics.Polynomials;
using Algebra.Semantics.Simplifying;
using CsCheck;

namespace Algebra.Tests.Polynomials;

public class PolynomialTests
{
    private static readonly Gen<Polynomial> Sparse = Gen.Select(Gen.Int[-9, 9], Gen.Int[0, 2], Gen.Int[0, 2], Gen.Int[0, 1])
        .Select((coefficient, x, y, z) =>
            new PolynomialTerm(coefficient, new Monomial(0, x) * new Monomial(1, y) * new Monomial(2, z)))
        .Array[2, 4].Select(Polynomial.Sum).Where(polynomial => !polynomial.IsConstant);

    private static readonly Gen<UnivariatePolynomial> Dense = Gen.Int[-20, 20].Array[2, 6]
        .Select(coefficients => new UnivariatePolynomial([.. coefficients.Select(value => (Rational)value)]))
        .Where(polynomial => polynomial.Degree > 0);

    private static AlgebraContext Context => UpperFloors.NewContext(new() { Limits = Canonicals.NoTimeLimit });

    [Fact]
    public void Division_leaves_a_remainder_of_lower_degree() => Gen.Select(Dense, Dense).Always(
        (dividend, divisor) =>
        {
            var (quotient, remainder) = dividend.DivRem(divisor, Context);
            remainder.Degree.ShouldBeLessThan(divisor.Degree);
            (quotient * divisor + remainder - dividend).IsZero.ShouldBeTrue();
        });

    [Fact]
    public void A_common_factor_multiplies_the_gcd() => Gen.Select(Sparse, Sparse, Sparse).Always(
        (left, right, common) =>
            PolynomialGcd.GcdOf(left * common, right * common, Context)
                .ShouldBe((PolynomialGcd.GcdOf(left, right, Context) * common).Primitive()));

    [Fact]
    public void The_gcd_is_found_where_evaluating_would_give_giant_integers()
    {
        var variables = Enumerable.Range(0, 12).Select(variable => Polynomial.Variable(variable, 3)).ToList();
        var common = variables.Aggregate(Polynomial.One, (sum, next) => sum + next);
        var (left, right) = (variables[0] - variables[5] + Polynomial.From(2), variables[1] * variables[7] + Polynomial.One);
        PolynomialGcd.GcdOf(left * common, right * common, Context).ShouldBe(common);
    }

    [Fact]
    public void The_factors_of_a_product_in_one_variable_are_those_of_its_parts() => Dense.Array[2, 4].Always(
        parts => HasFactorsOfParts([.. parts.Select(part => part.ToSparse(0))]).ShouldBeTrue(), count: 60);

    [Fact]
    public void The_factors_of_a_product_in_several_variables_are_those_of_its_parts() =>
        Sparse.Array[2, 3].Always(parts => HasFactorsOfParts(parts).ShouldBeTrue(), count: 60);

    [Theory]
    [InlineData(new[] { 1, 0, -10, 0, 1 }, new[] { 4 })]
    [InlineData(new[] { 576, 0, -960, 0, 352, 0, -40, 0, 1 }, new[] { 8 })]
    [InlineData(new[] { 4, 0, 0, 0, 1 }, new[] { 2, 2 })]
    [InlineData(new[] { 1, 1, 0, 0, 0, 1 }, new[] { 2, 3 })]
    [InlineData(new[] { -1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1 }, new[] { 1, 1, 2, 2, 2, 4 })]
    [InlineData(new[] { 1, 0, 0, 0, 0, 0, 1 }, new[] { 2, 4 })]
    public void Factors_have_the_known_degrees(int[] coefficients, int[] degrees) =>
        new UnivariatePolynomial([.. coefficients.Select(value => (Rational)value)])
            .Factor(Context).Select(part => part.Factor.Degree).Order().ShouldBe(degrees);

    [Fact]
    public void Square_free_parts_are_grouped_by_multiplicity()
    {
        UnivariatePolynomial once = new(-2, 0, 1), thrice = new(3, 2);
        (5 * once * thrice * thrice * thrice).SquareFree(Context).Select(part => (part.Factor.ToSparse(0), part.Multiplicity))
            .ShouldBe([(once.ToSparse(0), 1), (thrice.ToSparse(0), 3)]);
    }

    [Fact]
    public void Long_division_takes_other_letters_as_constants()
    {
        Expr x = new Symbol("x"), a = new Symbol("a");
        PolynomialDivision.Divide(x * x + 1, x - a, (Symbol)x, Context).ShouldBe((x + a, a * a + 1));
    }

    [Fact]
    public void Coefficients_drop_a_leading_hidden_zero_and_refuse_other_functions()
    {
        var x = new Symbol("x");
        var zero = Canonical.Sqrt(3 + 2 * Canonical.Sqrt(Canonical.Two)) - Canonical.Sqrt(Canonical.Two) - 1;
        Coefficients.CoefficientsOf(zero * x * x + 3 * x, x, Context).ShouldBe([Canonical.Zero, Canonical.Num(3)]);
        Coefficients.CoefficientsOf(x + Canonical.Sqrt(x), x, Context).ShouldBeNull();
    }

    private static bool HasFactorsOfParts(Polynomial[] parts)
    {
        var product = parts.Aggregate((left, right) => left * right);
        var factors = PolynomialFactoring.Factor(product, Context);
        return factors.Aggregate(Polynomial.One, (all, part) => all * part.Factor.Pow(part.Multiplicity, Context))
            .Equals(product.Primitive())
            && factors.Sum(part => part.Multiplicity) == parts.Sum(part =>
                PolynomialFactoring.Factor(part, Context).Sum(own => own.Multiplicity));
    }
}
