using Algebra.Semantics;
using static Algebra.Tests.Calculus.Results;

namespace Algebra.Tests.Calculus;

public class LimitTests
{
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
    public void SaysWhyThereIsNone(string latex, string reason) => ShouldHaveNoValue(latex, reason);

    [Theory]
    [InlineData(@"\lim_{x\to\infty}\frac{1}{x\sin x}")]
    [InlineData(@"\lim_{x\to0}\ln(-1+ix)")]
    [InlineData(@"\lim_{n\to\infty}x^n")]
    [InlineData(@"\lim_{n\to\infty}a_n")]
    [InlineData(@"\lim_{n\to\infty}\sum_{k=1}^n\frac{1}{\sqrt{k^3+n}}")]
    public void KeepsWhatIsUndecided(string latex) => ShouldStay(latex);

    [Theory]
    [InlineData(LimitSide.Left, -1)]
    [InlineData(LimitSide.Right, 1)]
    public void TakesASide(LimitSide side, double expected) =>
        Real.Parse(@"\frac{|t-2|}{t-2}").Limit("t", 2, side).ToDouble().ShouldBe(expected);
}
