using static Algebra.Tests.Calculus.Results;

namespace Algebra.Tests.Calculus;

public class SeriesTests
{
    [Theory]
    [InlineData("e^x", "0", 3, @"1+x+\frac{x^2}{2}+\frac{x^3}{6}")]
    [InlineData(@"\tan x", "0", 5, @"x+\frac{x^3}{3}+\frac{2x^5}{15}")]
    [InlineData(@"\frac{\sin x}{x}", "0", 4, @"1-\frac{x^2}{6}+\frac{x^4}{120}")]
    [InlineData(@"\arcsin x", "0", 3, @"x+\frac{x^3}{6}")]
    [InlineData(@"\sqrt{1+x}", "0", 2, @"1+\frac{x}{2}-\frac{x^2}{8}")]
    [InlineData(@"\cot x", "0", 1, @"\frac{1}{x}-\frac{x}{3}")]
    [InlineData("x^5", "0", 2, "0")]
    [InlineData(@"\sqrt{x^2+1}", @"\infty", 1, @"x+\frac{1}{2x}")]
    public void StartsWithTheLowestPower(string latex, string point, int order, string expected) =>
        Real.Parse(latex).Series("x", Real.Parse(point), order).ToLatex().ShouldBe(expected);

    [Theory]
    [InlineData(@"\ln x", "1", 3, @"(x-1)-\frac{(x-1)^2}{2}+\frac{(x-1)^3}{3}")]
    [InlineData(@"\cos x", "a", 2, @"\cos a-(x-a)\sin a-\frac{(x-a)^2}{2}\cos a")]
    [InlineData("|x|", "-2", 4, "-x")]
    [InlineData("(1+x)^p", "0", 2, @"1+px+\frac{p(p-1)}{2}x^2")]
    [InlineData("f(x)", "0", 2, @"f(0)+f'(0)x+\frac{f''(0)}{2}x^2")]
    [InlineData(@"\int_0^xe^{t^2}dt", "0", 3, @"x+\frac{x^3}{3}")]
    [InlineData(@"\arctan x", @"-\infty", 1, @"-\frac\pi2-\frac1x")]
    public void ExpandsAroundAnyPoint(string latex, string point, int order, string expected) =>
        Real.Parse(latex).Series("x", Real.Parse(point), order).ShouldEqual(expected);

    [Theory]
    [InlineData("|x|")]
    [InlineData(@"\sqrt x")]
    [InlineData(@"\ln x")]
    [InlineData("e^{1/x}")]
    [InlineData(@"\sin\frac1x")]
    [InlineData(@"\lfloor x\rfloor")]
    [InlineData(@"\sqrt{x^2+x^4}")]
    public void RefusesAPointThatHasNone(string latex) =>
        Should.Throw<LatexAlgebraException>(() => Real.Parse(latex).Series("x", 0, 3));

    [Theory]
    [InlineData("x^{-5}(1+x^p)")]
    [InlineData(@"x^{-5}(1+x^{4+1/x})")]
    [InlineData(@"x^{-5}e^{\ln^2x}")]
    public void DoesNotDropATermWhoseDegreeIsHidden(string latex) =>
        Should.Throw<LatexAlgebraException>(() => Real.Parse(latex).Series("x", Real.Parse(@"\infty"), 2));

    [Theory]
    [InlineData(@"\frac1{c+x}", @"c\ne 0")]
    [InlineData(@"\ln(c+ix)", "c>0")]
    [InlineData("c^x", "c>0")]
    [InlineData(@"\sin(cx)", "")]
    public void SaysWhatItRequiresOfItsLetters(string latex, string conditions) =>
        string.Join("; ", Real.Parse(latex).Series("x", 0, 2).Conditions.Select(part => part.ToLatex())).ShouldBe(conditions);

    [Fact]
    public void AComplexVariableNeedsAMeromorphicFormula()
    {
        var algebra = new LatexAlgebra(Untimed with { Assume = Assumption.Complex });

        algebra.Parse(@"\frac{\ln(1+z)}{z^2}").Series("z", 0, 0).ToLatex().ShouldBe(@"\frac{1}{z}-\frac{1}{2}");
        Should.Throw<LatexAlgebraException>(() => algebra.Parse(@"\operatorname{Re}z").Series("z", 0, 2));
        Should.Throw<LatexAlgebraException>(() => algebra.Parse(@"\ln z").Series("z", -1, 2));
    }
}
