using static Algebra.Tests.Calculus.Results;

namespace Algebra.Tests.Calculus;

public class DefiniteIntegralTests
{
    [Theory]
    [InlineData(@"\int_3^0x^2dx", "-9")]
    [InlineData(@"\int_{-3}^{-2}\frac{dx}{x}", @"\ln\frac23")]
    [InlineData(@"\int_{-1}^8\frac{dx}{\sqrt[3]x}", @"\frac92")]
    [InlineData(@"\int_{-1}^1\ln|x|\,dx", "-2")]
    [InlineData(@"\int_0^{2\pi}\frac{dx}{2+\cos x}", @"\frac{2\pi}{\sqrt3}")]
    [InlineData(@"\int_0^\pi\frac{dx}{1+\sin^2x}", @"\frac{\pi}{\sqrt2}")]
    [InlineData(@"\int_0^{2\pi}\sqrt{2+2\cos x}\,dx", "8")]
    [InlineData(@"\int_0^\pi|\sin x-\cos x|\,dx", @"2\sqrt2")]
    [InlineData(@"\int_0^2\lfloor x^2\rfloor dx", @"5-\sqrt2-\sqrt3")]
    [InlineData(@"\int_0^2\max(x,x^2)dx", @"\frac{17}6")]
    [InlineData(@"\int_0^2\begin{cases}x&x<1\\3&x\ge1\end{cases}dx", @"\frac72")]
    [InlineData(@"\int_{-\infty}^\infty\frac{dx}{1+x^4}", @"\frac{\pi}{\sqrt2}")]
    [InlineData(@"\int_{-\infty}^\infty x^2e^{-x^2/2}dx", @"\sqrt{2\pi}")]
    [InlineData(@"\int_0^\infty e^{-x}\sin x\,dx", @"\frac12")]
    [InlineData(@"\int_0^\infty e^{-x^3}dx", @"\frac{\Gamma(1/3)}{3}")]
    [InlineData(@"\int_{-1}^1\sin(x^3)dx", "0")]
    [InlineData(@"\int_a^bx^2dx", @"\frac{b^3-a^3}{3}")]
    [InlineData(@"\int_0^x|t|\,dt", @"\frac{x|x|}{2}")]
    [InlineData(@"\int_0^1\int_0^1\frac{1}{1+x+y}dx\,dy", @"\ln\frac{27}{16}")]
    [InlineData(@"\int_0^1\int_0^1|x-y|\,dx\,dy", @"\frac13")]
    [InlineData(@"\int_0^{2\pi}\int_0^\pi\int_0^2r^2\sin u\,dr\,du\,dv", @"\frac{32\pi}{3}")]
    [InlineData(@"\int_0^1\int_y^1e^{x^2}dx\,dy", @"\frac{e-1}{2}")]
    [InlineData(@"\int_0^\pi\frac{x\sin x}{1+\cos^2x}dx", @"\frac{\pi^2}{4}")]
    [InlineData(@"\int_0^a\sqrt{a^2-x^2}dx", @"\frac{\pi a|a|}{4}")]
    [InlineData(@"\int_1^2\frac{dx}{x^2(x^4+1)^{3/4}}", @"\sqrt[4]{2}-\frac{\sqrt[4]{17}}{2}")]
    [InlineData(@"\int_{-1}^1\int_{-\sqrt{1-x^2}}^{\sqrt{1-x^2}}\sqrt{1-x^2-y^2}dy\,dx", @"\frac{2\pi}{3}")]
    [InlineData(@"\int_0^1\int_0^1\max(x,y)dy\,dx", @"\frac23")]
    [InlineData(@"\int_0^\infty\max(0,2-|x-700|)dx", "4")]
    [InlineData(@"\int_0^{400}\lfloor x\rfloor dx", "79800")]
    [InlineData(@"\int_1^{5000}\lfloor\log_3x\rfloor dx", "31721")]
    [InlineData(@"\int_0^iz\,dz", @"-\frac12")]
    [InlineData(@"\int_0^1\int_0^1\sqrt{|x-y|}\,dy\,dx", @"\frac8{15}")]
    [InlineData(@"\int_{-1}^1\int_0^2\sqrt{|y-x^2|}\,dy\,dx", @"\frac53+\frac\pi2")]
    [InlineData(@"\int_0^1\frac{\ln6-\ln2-\ln3}{x}dx", "0")]
    public void IsExactWherePossible(string latex, string expected) => Real.Parse(latex).Evaluate().ShouldEqual(expected);

    [Theory]
    [InlineData(@"\int_0^1x^n\,dx", @"\frac1{n+1}")]
    [InlineData(@"\int_0^\infty e^{-st}\sin(at)\,dt", @"\frac{a}{a^2+s^2}")]
    [InlineData(@"\int_{-r}^r\sqrt{r^2-x^2}\,dx", @"\frac{\pi r^2}{2}")]
    public void UsesTheSignsOfParameters(string latex, string expected) =>
        Positive.Parse(latex).Evaluate().ShouldEqual(expected);

    [Theory]
    [InlineData(@"\int_0^1x^x\,dx", 0.7834305107121344)]
    [InlineData(@"\int_0^1\frac{1-\cos x}{x^2}dx", 0.48638537623532274)]
    [InlineData(@"\int_0^1\frac{dx}{\sqrt{1-x^4}}", 1.3110287771460598)]
    [InlineData(@"\int_0^\pi\ln(\sin x)\,dx", -2.177586090303602)]
    [InlineData(@"\int_0^\infty\frac{x^3}{e^x-1}dx", 6.493939402266829)]
    [InlineData(@"\int_0^\infty\frac{\sin x}{x}dx", 1.5707963267948966)]
    [InlineData(@"\int_{-\infty}^\infty e^{-(x-100)^4}dx", 1.812804954110954)]
    [InlineData(@"\int_0^1\int_0^1e^{xy}dx\,dy", 1.3179021514544039)]
    [InlineData(@"\int_0^1\ln\Gamma(x)\,dx", 0.9189385332046727)]
    [InlineData(@"\int_0^\infty\frac{dx}{\Gamma(x)}", 2.8077702420285194)]
    [InlineData(@"\int_0^1\int_{-\infty}^0e^{-x^4-x^2y^4}dx\,dy", 0.855338673388613)]
    [InlineData(@"\int_0^\infty\int_0^\infty e^{-x^2-y^2}\cos(xy)\,dx\,dy", 0.7024814731040726)]
    [InlineData(@"\int_\infty^0\int_{-\infty}^0e^{-x^2-y^2}\cos(xy)\,dx\,dy", -0.7024814731040726)]
    [InlineData(@"\int_{-\infty}^\infty\int_{-\infty}^\infty\frac{e^{-x^2-y^2}}{1+x^2+y^2}dx\,dy", 1.8734804924621973)]
    public void IsOtherwiseApproximate(string latex, double expected) =>
        Real.Parse(latex).Evaluate().ShouldApproximate(expected);

    [Theory]
    [InlineData(@"\int_{-1}^1\frac{dx}{x}")]
    [InlineData(@"\int_{-1}^2\frac{dx}{x^2}")]
    [InlineData(@"\int_0^2\frac{dx}{x^3+x-1}")]
    [InlineData(@"\int_0^\pi\sec^2x\,dx")]
    [InlineData(@"\int_{-1}^2\tan(x-2)\,dx")]
    [InlineData(@"\int_{-1}^2\frac{dx}{x-\sin x}")]
    [InlineData(@"\int_0^2\frac{dx}{\ln x}")]
    [InlineData(@"\int_2^\infty\frac{dx}{x\ln x}")]
    [InlineData(@"\int_0^\infty\sin x\,dx")]
    [InlineData(@"\int_{-\infty}^\infty\frac{x\,dx}{1+x^2}")]
    [InlineData(@"\int_0^1\frac{\cos x}{(\sin x-10^{-14})^2}dx")]
    [InlineData(@"\int_1^\infty\frac{dx}{x(\ln x-40)^2}")]
    [InlineData(@"\int_1^\infty\frac{\cos^2x}{x}dx")]
    [InlineData(@"\int_0^\infty\frac{e^{-x}dx}{(|x-50|-2)^2}")]
    public void Diverges(string latex) => ShouldHaveNoValue(latex, "diverges");

    [Theory]
    [InlineData(@"\int_0^1\frac{dx}{x-\cos x}")]
    [InlineData(@"\int_0^{2\pi}\frac{ie^{it}}{e^{it}+1/2}dt")]
    [InlineData(@"\int_0^1\frac{dx}{(x-a)^2}")]
    [InlineData(@"\int_0^x\frac{dt}{2+\cos t}")]
    [InlineData(@"\int_0^1\int_0^1\frac{1}{(x-y)^2}dx\,dy")]
    [InlineData(@"\int_0^1\lfloor\frac1x\rfloor x^2dx")]
    [InlineData(@"\int_0^2\frac{dx}{x^3-3x+2+10^{-18}}")]
    [InlineData(@"\int_0^1\int_0^1e^{-\frac{100}{x-0.3}}\sqrt{1+x+y^3}dy\,dx")]
    public void StaysWhereAPoleOrAJumpMayLieInside(string latex) => ShouldStay(latex);

    [Theory]
    [InlineData(@"\int_0^{2\pi}\sqrt[3]{e^{it}}dt")]
    [InlineData(@"\int_0^{2\pi}\ln(e^{it})dt")]
    [InlineData(@"\int_0^T\sqrt{e^{it}}dt")]
    [InlineData(@"\int_0^{2\pi}\frac{2ie^{it}}{1+4e^{2it}}dt")]
    [InlineData(@"\int_{-1-i}^{-1+i}\frac{dz}z")]
    [InlineData(@"\int_{-3}^{-2}\frac{dx}{x\ln x}")]
    public void StaysWhereABranchCutMayBeCrossed(string latex) => ShouldStay(latex);

    [Theory]
    [InlineData(@"\int_0^1\int_0^\infty\lfloor y\rfloor dx\,dy")]
    [InlineData(@"\int_0^1\int_0^1\frac{\max(0,y-2)}{x}dx\,dy")]
    public void DoesNotDivergeWhereAFactorMayBeZero(string latex) => ShouldStay(latex);

    [Fact]
    public void DoesNotLetTheTailsOfAnInnerIntegralCancel() =>
        ShouldStay(@"\int_0^1\int_{-\infty}^\infty\left(x(1+x^4)^{-y/4}+e^{-x^4}\right)dx\,dy");

    [Fact]
    public void UsesTheRulesOfBarsOnlyForRealValues() =>
        Real.Parse(@"\int_0^1|x+\sqrt a|dx").Evaluate().ToLatex().ShouldEndWith(@"\text{for }a>0");

    [Theory]
    [InlineData(@"\int_0^\infty e^{-st}dt", @"\frac{1}{s}\quad\text{for }s>0")]
    [InlineData(@"\int_0^\infty e^{-st}\cos(at)dt", @"\frac{s}{a^2+s^2}\quad\text{for }s>0")]
    [InlineData(@"\int_0^\infty x^{s-1}e^{-ax}dx", @"a^{-s}\Gamma(s)\quad\text{for }a>0\land s>0")]
    [InlineData(@"\lim_{x\to\infty}ax", @"\infty\quad\text{for }a>0")]
    public void SaysWhichLettersMustBePositive(string latex, string expected) =>
        Real.Parse(latex).Evaluate().ToLatex().ShouldBe(expected);

    [Fact]
    public void SaysHowFarAFreeBoundMayGo()
    {
        var area = Real.Parse(@"\int_1^x\frac{dt}{t^2}").Evaluate();

        area.Evaluate(("x", 2)).ToDouble().ShouldBe(0.5);
        Should.Throw<LatexAlgebraException>(() => area.Evaluate(("x", -1)));
    }

    [Fact]
    public void TakesItsBoundsFromCode() =>
        Positive.Parse("|x|e^{-x^2}").Integrate("x", double.NegativeInfinity, 0).ShouldEqual(@"\frac12");

    [Fact]
    public void CanBeCancelled() =>
        Should.Throw<OperationCanceledException>(() =>
            Real.Parse("x").Integrate("x", 0, 1, new CancellationToken(canceled: true)));
}
