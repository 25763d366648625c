using Algebra.Semantics;
using static Algebra.Tests.Calculus.Results;

namespace Algebra.Tests.Differentiation;

public class DerivativeTests
{
    [Theory]
    [InlineData("x^5-2x", "5x^4-2")]
    [InlineData(@"\frac{x}{x+2}", @"\frac{2}{(x+2)^2}")]
    [InlineData(@"\ln|\ln x|", @"\frac{1}{x\ln x}")]
    [InlineData(@"\arctan(3x)", @"\frac{3}{9x^2+1}")]
    [InlineData("ax^2+y", "2ax")]
    [InlineData("f(x^2)", "2xf'(x^2)")]
    [InlineData(@"\Gamma(x)", @"\Gamma(x)\operatorname{digamma}(x)")]
    public void WritesTheShortForm(string latex, string expected) =>
        Real.Parse(latex).Differentiate("x").ToLatex().ShouldBe(expected);

    [Theory]
    [InlineData(@"\frac{d^3}{dx^3}\arctan x", @"\frac{6x^2-2}{(x^2+1)^3}")]
    [InlineData(@"\frac{d^{100}}{dx^{100}}(xe^x)", "(x+100)e^x")]
    [InlineData(@"\frac{\partial^2}{\partial x\partial y}(x^2y^3)", "6xy^2")]
    [InlineData("(x^3)''", "6x")]
    [InlineData(@"\sin'(0)", "1")]
    [InlineData(@"\frac{d}{dx}\binom{x}{2}", @"x-\frac12")]
    [InlineData(@"\frac{d}{dx}(f(x)g(x))", "f'(x)g(x)+f(x)g'(x)")]
    [InlineData(@"\frac{d}{dx}\int_x^{x^2}e^{t^2}dt", "2xe^{x^4}-e^{x^2}")]
    [InlineData(@"\frac{d}{dx}\int_1^2\frac{e^{xt}}{t}dt", @"\frac{e^{2x}-e^x}{x}")]
    [InlineData(@"\frac{d}{dx}\int x^x\,dx", "x^x")]
    [InlineData(@"\frac{d}{dt}\begin{pmatrix}t^2\\\sin t\end{pmatrix}", @"\begin{pmatrix}2t\\\cos t\end{pmatrix}")]
    [InlineData(@"\left.\frac{d}{dx}(x|x|)\right|_{x=0}", "0")]
    [InlineData(@"\left.\frac{d}{dx}\begin{cases}x^2\sin\frac1x&x\ne0\\0&x=0\end{cases}\right|_{x=0}", "0")]
    [InlineData(@"\left.\frac{d}{dx}\begin{cases}x^2&x<1\\2x-1&x\ge1\end{cases}\right|_{x=1}", "2")]
    [InlineData(@"\left[x^3\right]_1^2", "7")]
    [InlineData(@"\left[xe^{-x}\right]_1^\infty", @"-\frac1e")]
    public void CarriesOutEachNotation(string latex, string expected) => Real.Parse(latex).Evaluate().ShouldEqual(expected);

    [Theory]
    [InlineData(@"\left.\frac{d}{dx}|x|\right|_{x=0}")]
    [InlineData(@"\left.\frac{d}{dx}\lfloor x\rfloor\right|_{x=3}")]
    [InlineData(@"\left.\frac{d^2}{dx^2}(x|x|)\right|_{x=0}")]
    [InlineData(@"\left.\frac{d}{dx}\begin{cases}x&x<1\\x+1&x\ge1\end{cases}\right|_{x=1}")]
    public void RefusesCornersAndJumps(string latex) => ShouldHaveNoValue(latex, "no derivative");

    [Theory]
    [InlineData(@"\frac{dy}{dx}")]
    [InlineData(@"\frac{\partial}{\partial x}f(x,y)")]
    [InlineData(@"\frac{d}{dx}\gcd(x,6)")]
    [InlineData(@"\frac{d}{dx}\int_0^\infty\frac{\sin(xt)}{t}dt")]
    public void KeepsWhatIsUnknown(string latex) => ShouldStay(latex);

    [Fact]
    public void LeavesOutThePointsWhereCasesMeet()
    {
        var slope = Real.Parse(@"\begin{cases}x&x\le1\\x^2&\text{otherwise}\end{cases}").Differentiate("x");

        slope.Evaluate(("x", 0)).ToDouble().ShouldBe(1);
        slope.Evaluate(("x", 3)).ToDouble().ShouldBe(6);
        Should.Throw<LatexAlgebraException>(() => slope.Evaluate(("x", 1)));
    }

    [Fact]
    public void DifferentiatesDefinedFunctions() =>
        Real.Define(@"h(t)=t^2\sin t").Parse(@"h''(\pi)").Evaluate().ShouldEqual(@"-4\pi");

    [Fact]
    public void UsesTheRuleOfACustomFunction()
    {
        var twice = new FunctionDefinition("twice") { Derivative = (_, _) => new Number(2) };
        var algebra = new LatexAlgebra(Untimed with { CustomFunctions = [twice] });

        algebra.Parse(@"\operatorname{twice}(x^3)").Differentiate("x").ToLatex().ShouldBe("6x^2");
    }

    [Fact]
    public void CountsAnglesInTheirUnit() => new LatexAlgebra(Untimed with { Angle = AngleUnit.Degrees })
        .Parse(@"\sin x").Differentiate("x").Evaluate(("x", 60)).ToDouble().ShouldBe(Math.PI / 360, 1e-15);
}
