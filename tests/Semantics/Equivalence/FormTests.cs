namespace Algebra.Tests.Equivalence;

public class FormTests
{
    private static readonly LatexAlgebra Algebra = Verdicts.Patient();

    [Theory]
    [InlineData("x^2+2x+1", true)]
    [InlineData(@"1-3xy+\frac{x^2}{2}", true)]
    [InlineData("-x", true)]
    [InlineData("y=2x+1", true)]
    [InlineData("(x+1)^2", false)]
    [InlineData("2(x+1)", false)]
    [InlineData("x^2+x+x+1", false)]
    [InlineData(@"x\cdot x+1", false)]
    [InlineData(@"2\cdot3x", false)]
    [InlineData("x-(y+1)", false)]
    public void Expanded(string latex, bool expected) => Algebra.Parse(latex).IsExpanded().ShouldBe(expected);

    [Theory]
    [InlineData("(x-1)(x+1)", true)]
    [InlineData("-2x(x+3)^2", true)]
    [InlineData("x^2+1", true)]
    [InlineData("(1-x)(x^2-2)", true)]
    [InlineData(@"\frac{x+1}{(x-2)(x+3)}", true)]
    [InlineData("x^2-1", false)]
    [InlineData("(x^2-1)(x^2+1)", false)]
    [InlineData("(2x+2)(x-1)", false)]
    [InlineData("x(x+1)+2(x+1)", false)]
    [InlineData("1(x^2-4)", false)]
    public void Factored(string latex, bool expected) => Algebra.Parse(latex).IsFactored().ShouldBe(expected);

    [Theory]
    [InlineData(@"\frac23", true)]
    [InlineData(@"-\frac{7}{2}", true)]
    [InlineData(@"2\frac13", true)]
    [InlineData("0.25", true)]
    [InlineData(@"\frac{x+1}{x-1}", true)]
    [InlineData(@"\frac46", false)]
    [InlineData(@"\frac31", false)]
    [InlineData(@"2\frac26", false)]
    [InlineData(@"\frac12+\frac13", false)]
    [InlineData(@"\frac{x^2-1}{x-1}", false)]
    [InlineData(@"\frac{2x+2}{4}", false)]
    [InlineData(@"\frac{\frac12}{3}", false)]
    [InlineData("2:3", true)]
    [InlineData("4:6", false)]
    public void In_lowest_terms(string latex, bool expected) => Algebra.Parse(latex).IsInLowestTerms().ShouldBe(expected);

    [Theory]
    [InlineData(@"2\sqrt3", true)]
    [InlineData(@"\frac{\sqrt2}{2}", true)]
    [InlineData(@"\frac{1+\sqrt5}{2}", true)]
    [InlineData("3-2i", true)]
    [InlineData(@"\frac{y^2}{3x}", true)]
    [InlineData(@"1.5\times10^{-3}", true)]
    [InlineData(@"x=\pm\sqrt2", true)]
    [InlineData(@"\sqrt{12}", false)]
    [InlineData(@"\frac1{\sqrt2}", false)]
    [InlineData("x^{-2}", false)]
    [InlineData("i^3", false)]
    [InlineData("2+3", false)]
    [InlineData(@"\sin^2x+\cos^2x", false)]
    public void Simplified(string latex, bool expected) => Algebra.Parse(latex).IsSimplified().ShouldBe(expected);
}
