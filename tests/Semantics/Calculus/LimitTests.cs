using Algebra.Semantics;
using static Algebra.Tests.Calculus.Results;

namespace Algebra.Tests.Calculus;

public class LimitTests
{
    private static readonly LatexAlgebra Complex = new(Untimed with { Assume = Assumption.Complex });

    [Theory]
    [InlineData(@"\lim_{x\to3}\frac{x^2-9}{x-3}", "6")]
    [InlineData(@"\lim_{x\to0}\left(\frac1{x^2}-\cot^2x\right)", @"\frac23")]
    [InlineData(@"\lim_{x\to0}\frac{\sin(\tan x)-\tan(\sin x)}{x^7}", @"-\frac1{30}")]
    [InlineData(@"\lim_{x\to0}\frac{(1+x)^{1/x}-e}{x}", @"-\frac e2")]
    [InlineData(@"\lim_{x\to1^-}\frac{\arccos x}{\sqrt{1-x}}", @"\sqrt2")]
    [InlineData(@"\lim_{x\to-8}\frac{\sqrt[3]x+2}{x+8}", @"\frac1{12}")]
    [InlineData(@"\lim_{x\to0}\ln x", @"-\infty")]
    [InlineData(@"\lim_{x\to\pi/2^-}\tan x", @"\infty")]
    [InlineData(@"\lim_{x\to-\infty}\frac{x}{\sqrt{x^2+1}}", "-1")]
    [InlineData(@"\lim_{x\to\infty}\frac{x^{100}}{1.01^x}", "0")]
    [InlineData(@"\lim_{x\to\infty}e^x(e^{1/x-e^{-x}}-e^{1/x})", "-1")]
    [InlineData(@"\lim_{x\to\infty}(2^x+3^x)^{1/x}", "3")]
    [InlineData(@"\lim_{x\to\infty}\frac{x+\sin x}{x-\cos x}", "1")]
    [InlineData(@"\lim_{x\to0}x\lfloor1/x\rfloor", "1")]
    [InlineData(@"\lim_{x\to0}\lfloor\cos x\rfloor", "0")]
    [InlineData(@"\lim_{x\to1}\begin{cases}x^2&x\ne1\\5&x=1\end{cases}", "1")]
    [InlineData(@"\lim_{x\to0}x\Gamma(x)", "1")]
    [InlineData(@"\lim_{n\to\infty}\frac{n}{\sqrt[n]{n!}}", "e")]
    [InlineData(@"\lim_{n\to\infty}\sin(\pi n)", "0")]
    [InlineData(@"\lim_{n\to\infty}\frac{(-1)^n}{n}", "0")]
    [InlineData(@"\lim_{n\to\infty}\left(1+\frac xn\right)^n", "e^x")]
    [InlineData(@"\lim_{n\to\infty}\sum_{k=1}^n\frac{k^2}{n^3}", @"\frac13")]
    [InlineData(@"\lim_{h\to0}\frac{f(x+h)-f(x)}{h}", "f'(x)")]
    [InlineData(@"\lim_{x\to0}\frac{\int_0^{x^2}\sin(t^2)dt}{x^6}", @"\frac13")]
    [InlineData(@"\lim_{n\to\infty}\sum_{k=1}^n\frac{1}{n+k}", @"\ln2")]
    [InlineData(@"\lim_{n\to\infty}\frac1n\sum_{k=1}^n\sin\frac{(2k-1)\pi}{2n}", @"\frac2\pi")]
    public void FindsTheLimit(string latex, string expected) => Real.Parse(latex).Evaluate().ShouldEqual(expected);

    [Theory]
    [InlineData(@"\lim_{x\to0}\frac1x", "left")]
    [InlineData(@"\lim_{x\to0}e^{1/x}", "left")]
    [InlineData(@"\lim_{x\to2}\lfloor x\rfloor", "left")]
    [InlineData(@"\lim_{x\to0}\frac{\sqrt{1-\cos x}}{x}", "left")]
    [InlineData(@"\lim_{x\to0}\sin\frac1x", "oscillate")]
    [InlineData(@"\lim_{x\to\infty}x\sin x", "oscillate")]
    [InlineData(@"\lim_{n\to\infty}(-1)^n", "oscillate")]
    [InlineData(@"\lim_{x\to0^+}\frac{\lfloor x\rfloor}{\lfloor x\rfloor}", "no value")]
    [InlineData(@"\lim_{z\to i}\frac{\bar z+i}{z-i}", "direction")]
    public void SaysWhyThereIsNone(string latex, string reason) => ShouldHaveNoValue(latex, reason);

    [Theory]
    [InlineData(@"\lim_{x\to\infty}\frac{1}{x\sin x}")]
    [InlineData(@"\lim_{x\to0}\ln(-1+ix)")]
    [InlineData(@"\lim_{n\to\infty}x^n")]
    [InlineData(@"\lim_{n\to\infty}a_n")]
    [InlineData(@"\lim_{n\to\infty}\sum_{k=1}^n\frac{1}{\sqrt{k^3+n}}")]
    [InlineData(@"\lim_{x\to\infty}a\sin x")]
    [InlineData(@"\lim_{x\to0^-}\ln(-2-\sqrt x)")]
    [InlineData(@"\lim_{x\to\infty}e^{x+2i}")]
    [InlineData(@"\lim_{x\to\infty}e^{x+\sqrt{-x}}")]
    public void KeepsWhatIsUndecided(string latex) => ShouldStay(latex);

    [Theory]
    [InlineData(@"\lim_{x\to\infty}\frac{cx+3}{cx+4}", "1", @"c\ne 0")]
    [InlineData(@"\lim_{x\to\infty}\frac{ax+1}{bx+1}", @"\frac{a}{b}", @"b\ne 0")]
    [InlineData(@"\lim_{x\to\infty}\frac{a\ln x+1}{a\ln x+2}", "1", @"a\ne 0")]
    [InlineData(@"\lim_{x\to0}\frac{x}{x+a}", "0", @"a\ne 0")]
    [InlineData(@"\lim_{x\to a}\operatorname{sgn}x", @"\operatorname{sgn}(a)", @"a\ne 0")]
    [InlineData(@"\lim_{x\to0}\frac{\sin ax}{x}", "a", "")]
    [InlineData(@"\lim_{x\to a}\frac{x^5-a^5}{x-a}", "5a^4", "")]
    [InlineData(@"\lim_{x\to1}\sum_{k=0}^nx^k", "n+1", @"n\ge-1")]
    [InlineData(@"\lim_{a\to0}\int_0^1\cos(ax)dx", "1", "")]
    [InlineData(@"\lim_{n\to\infty}\sum_{i=1}^n\sum_{j=3i}^n\frac1{n^2}", @"\frac{1}{6}", "")]
    [InlineData(@"\left.\frac{d}{dx}\frac{x^2-4}{x-2}\right|_{x=a}", "1", @"a\ne 2")]
    [InlineData(@"\left.\lim_{x\to\infty}\frac{cx+3}{cx+4}\right|_{c=0}", @"\frac{3}{4}", "")]
    [InlineData(@"\lim_{n\to\infty}\sqrt[n]{c}", "1", "c>0")]
    [InlineData(@"\lim_{n\to\infty}\sqrt[n]{c^2}", "1", @"c\ne 0")]
    [InlineData(@"\lim_{x\to0}\frac{c^x-1}{x}", @"\ln c", "c>0")]
    [InlineData(@"\lim_{n\to\infty}n!c^n", @"\infty\quad\text{for }c>0", "")]
    [InlineData(@"\lim_{n\to\infty}\frac{\ln(c^n)}{n}", @"\ln c\quad\text{for }c>0", "")]
    [InlineData(@"\lim_{n\to\infty}\frac{c^n}{n!}", "0", "")]
    [InlineData(@"\lim_{x\to0}\frac{\ln(c+ix)-\ln c}{x}", @"\frac{i}{c}", "c>0")]
    [InlineData(@"\lim_{n\to\infty}\frac{nx}{1+n^2x^2}", "0", "")]
    [InlineData(@"\left.\frac{d}{dx}\begin{cases}\frac{x^2}{x+c}&x\ne0\\0&x=0\end{cases}\right|_{x=0}", "0", @"c\ne 0")]
    [InlineData(@"\lim_{n\to\infty}\sqrt[n]{\left|\frac{c^n}{n}\right|}", "|c|", "")]
    public void SaysWhatItRequiresOfItsLetters(string latex, string expected, string conditions)
    {
        var result = Real.Parse(latex).Evaluate();

        result.ToLatex().ShouldBe(expected);
        string.Join("; ", result.Conditions.Select(condition => condition.ToLatex())).ShouldBe(conditions);
    }

    [Fact]
    public void AFloorStepsAtAnIntegerLetter() => new LatexAlgebra(Untimed with { Assume = Assumption.Integer })
        .Parse(@"\lim_{x\to p^-}\lfloor x\rfloor").Evaluate().ToLatex().ShouldBe("p-1");

    [Theory]
    [InlineData(@"\left.\frac{d}{dx}\frac{x^2-4}{x-2}\right|_{x=2}")]
    [InlineData(@"\left.\frac{d^2}{dx^2}\frac{x^3}{x}\right|_{x=0}")]
    [InlineData(@"\left.\frac{d}{dx}\left(\frac xx\int_1^xe^{t^2}dt\right)\right|_{x=0}")]
    [InlineData(@"\left.\frac{d}{dx}(c|x|)\right|_{x=0}")]
    [InlineData(@"\left.\frac{\partial}{\partial y}\frac{\partial}{\partial x}|xy|\right|_{y=0}")]
    public void ABarHasNoValueWhereItsFunctionHasNone(string latex) => ShouldHaveNoValue(latex, "");

    [Theory]
    [InlineData(@"\lim_{z\to0}\frac{\sin3z}{z}", "3")]
    [InlineData(@"\lim_{z\to2i}\frac{z^2+4}{z-2i}", "4i")]
    [InlineData(@"\lim_{z\to0}(1+z)^{1/z}", "e")]
    [InlineData(@"\lim_{z\to0}\frac{\operatorname{Im}(z)^2}{z}", "0")]
    [InlineData(@"\lim_{z\to0}\frac1{|z|}", @"\infty")]
    [InlineData(@"\lim_{z\to\infty}\frac{2z+i}{z}", "2")]
    [InlineData(@"\lim_{z\to0^+}e^{-1/z}", "0")]
    [InlineData(@"\lim_{n\to\infty}\left(1+\frac zn\right)^n", "e^z")]
    public void FindsAComplexLimit(string latex, string expected) => Complex.Parse(latex).Evaluate().ToLatex().ShouldBe(expected);

    [Theory]
    [InlineData(@"\frac{\operatorname{Im}z}{z}", "direction")]
    [InlineData(@"\frac{\bar z}{z}", "direction")]
    [InlineData(@"e^{-1/z^4}", "direction")]
    [InlineData(@"\frac{\operatorname{Re}z\operatorname{Im}z}{|z|^2}", "direction")]
    [InlineData(@"\frac1{z^2}", "pole")]
    public void AComplexLimitComesFromAllDirections(string latex, string reason) =>
        Should.Throw<LatexAlgebraException>(() => Complex.Parse(latex).Limit("z", 0)).Error.Message.ShouldContain(reason);

    [Theory]
    [InlineData(@"\ln(z-1)")]
    [InlineData(@"z\sin\frac1z")]
    [InlineData(@"\frac{\operatorname{Re}(z)^2\operatorname{Im}z}{\operatorname{Re}(z)^4+\operatorname{Im}(z)^2}")]
    public void AComplexLimitThatIsNotProvedStays(string latex) =>
        Complex.Parse(latex).Limit("z", 0).Tree.ShouldBeOfType<Limit>();

    [Theory]
    [InlineData(LimitSide.Left, -1)]
    [InlineData(LimitSide.Right, 1)]
    public void TakesASide(LimitSide side, double expected) =>
        Real.Parse(@"\frac{|t-2|}{t-2}").Limit("t", 2, side).ToDouble().ShouldBe(expected);
}
