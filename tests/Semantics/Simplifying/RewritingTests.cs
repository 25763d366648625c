using Algebra.Tests.Equivalence;

namespace Algebra.Tests.Simplifying;

public class RewritingTests
{
    private static readonly LatexAlgebra Real = Verdicts.Patient();
    private static readonly LatexAlgebra Positive = Verdicts.Patient(Assumption.Positive);

    [Theory]
    [InlineData("(2x-3y)^3", "8x^3-36x^2y+54xy^2-27y^3")]
    [InlineData(@"(x+\frac1x)^2", @"x^2+2+\frac{1}{x^2}")]
    [InlineData(@"(\sqrt x+1)^2", @"x+2\sqrt{x}+1")]
    [InlineData("(x+i)(x-i)", "x^2+1")]
    [InlineData("e^x(e^x+1)", "e^{2x}+e^x")]
    [InlineData("2(x+1)=3(x-2)", "2x+2=3x-6")]
    [InlineData(@"\cos(x+y)", @"\cos x\cos y-\sin x\sin y")]
    [InlineData(@"\sin(x+\sin y)", @"\sin(x+\sin y)")]
    public void Expand(string latex, string expected) => Real.Parse(latex).Expand().ToLatex().ShouldBe(expected);

    [Theory]
    [InlineData(@"\log(100x^3)", @"3\log x+2")]
    [InlineData(@"\ln\frac{x^2}{z}", @"2\ln x-\ln z")]
    public void Expand_splits_logarithms_of_positive_factors(string latex, string expected) =>
        Positive.Parse(latex).Expand().ToLatex().ShouldBe(expected);

    [Theory]
    [InlineData("6x^2+x-2", "(2x-1)(3x+2)")]
    [InlineData("-2x^2-4x", "-2x(x+2)")]
    [InlineData("4-x^2", "(x+2)(2-x)")]
    [InlineData("x^2-2", "x^2-2")]
    [InlineData("8a^3+27b^3", "(2a+3b)(4a^2-6ab+9b^2)")]
    [InlineData("x^4+4y^4", "(x^2-2xy+2y^2)(x^2+2xy+2y^2)")]
    [InlineData("ax+ay+bx+by", "(a+b)(x+y)")]
    [InlineData("a^3+b^3+c^3-3abc", "(a+b+c)(a^2-ab-ac+b^2-bc+c^2)")]
    [InlineData(@"x^2+x+\frac14", @"\frac{(2x+1)^2}{4}")]
    [InlineData("e^{2x}-1", "(e^x-1)(e^x+1)")]
    [InlineData("x^{3/2}-x^{1/2}", @"x^{\frac{1}{2}}(x-1)")]
    [InlineData("-360", @"-2^3\cdot 3^2\cdot 5")]
    [InlineData("2^{64}+1", @"274177\cdot 67280421310721")]
    [InlineData("97", "97")]
    public void Factor(string latex, string expected) => Real.Parse(latex).Factor().ToLatex().ShouldBe(expected);

    [Theory]
    [InlineData(@"\frac1x+\frac1{x+1}", @"\frac{2x+1}{x(x+1)}")]
    [InlineData(@"\frac x2+\frac y3", @"\frac{3x+2y}{6}")]
    public void Together(string latex, string expected) => Real.Parse(latex).Together().ToLatex().ShouldBe(expected);

    [Theory]
    [InlineData(@"\frac{3x+5}{(x-1)^2}", @"\frac{3}{x-1}+\frac{8}{(x-1)^2}")]
    [InlineData(@"\frac{x^3}{x^2-1}", @"x+\frac{1}{2(x-1)}+\frac{1}{2(x+1)}")]
    [InlineData(@"\frac1{x(x+1)(x+2)}", @"\frac{1}{2x}-\frac{1}{x+1}+\frac{1}{2(x+2)}")]
    [InlineData(@"\frac{1}{x^4-1}", @"\frac{1}{4(x-1)}-\frac{1}{4(x+1)}-\frac{1}{2(x^2+1)}")]
    public void Apart(string latex, string expected) => Real.Parse(latex).Apart("x").ToLatex().ShouldBe(expected);

    [Theory]
    [InlineData("x^3-2x+5", "x-2", "x^2+2x+2", "9")]
    [InlineData("x^4", "x^2+1", "x^2-1", "1")]
    [InlineData("x^2-a^2", "x-a", "x+a", "0")]
    [InlineData("x", "x^2", "0", "x")]
    public void Long_division(string dividend, string divisor, string quotient, string remainder) =>
        Real.Parse(dividend).DivRem(Real.Parse(divisor), "x").ShouldBe((Real.Parse(quotient), Real.Parse(remainder)));

    [Fact]
    public void Only_polynomials_are_divided() =>
        Should.Throw<LatexAlgebraException>(() => Real.Parse(@"\sin x").DivRem(2, "x")).Error.Code.ShouldBe("type-mismatch");

    [Theory]
    [InlineData("x^2-1", "x^2+2x+1", "x+1")]
    [InlineData("12x^2y", "18xy^3", "6xy")]
    [InlineData("x^3-y^3", "x^2-y^2", "x-y")]
    [InlineData("x+1", "x+2", "1")]
    public void Greatest_common_divisor(string left, string right, string expected) =>
        Real.Parse(left).Gcd(Real.Parse(right)).ToLatex().ShouldBe(expected);

    [Theory]
    [InlineData("(a+b+c+d)^{1000}")]
    [InlineData("(x+1)^{100000000}")]
    public void A_giant_expansion_is_refused(string latex) =>
        Should.Throw<LatexAlgebraException>(() => Real.Parse(latex).Expand()).Error.Code.ShouldBe("size-limit");

    [Fact]
    public void A_giant_degree_is_refused_rather_than_called_irreducible() =>
        Should.Throw<LatexAlgebraException>(() => Real.Parse("x^{100000}-1").Factor()).Error.Code.ShouldBe("size-limit");
}
