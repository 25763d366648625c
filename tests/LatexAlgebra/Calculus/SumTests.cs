using static Algebra.Tests.Calculus.Results;

namespace Algebra.Tests.Calculus;

public class SumTests
{
    [Theory]
    [InlineData(@"\sum_{n=1}^\infty\frac{1}{n(2n+1)}", @"2-2\ln 2")]
    [InlineData(@"\sum_{n=0}^\infty\frac{(-1)^n}{3n+1}", @"\frac{\pi\sqrt{3}+3\ln 2}{9}")]
    [InlineData(@"\sum_{n=1}^\infty\frac{(-1)^{n+1}(x-1)^n}{n}", @"\ln x\quad\text{for }0<x\le 2")]
    [InlineData(@"\sum_{n=0}^\infty\frac{(-1)^nx^{2n+1}}{2n+1}", @"\arctan x\quad\text{for }-1\le x\le 1")]
    [InlineData(@"\sum_{k=0}^n\binom nkx^ky^{n-k}", "(x+y)^n")]
    [InlineData(@"\sum_{k=0}^nk\binom nkp^k(1-p)^{n-k}", "np")]
    public void WritesTheTextbookForm(string latex, string expected) => Real.Parse(latex).Evaluate().ToLatex().ShouldBe(expected);

    [Theory]
    [InlineData(@"\sum_{k=3}^{2}k", "0")]
    [InlineData(@"\sum_{k\in\{2,5\}}k^2", "29")]
    [InlineData(@"\sum_{k=0}^{2}0^k", "1")]
    [InlineData(@"\sum_{k=1}^nk^3", @"\frac{n^2(n+1)^2}{4}")]
    [InlineData(@"\sum_{k=1}^{10^9}k^2", "333333333833333333500000000")]
    [InlineData(@"\sum_{i=1}^n\sum_{j=1}^ij", @"\frac{n(n+1)(n+2)}{6}")]
    [InlineData(@"\sum_{k=0}^{n-1}ar^k", @"a\frac{r^n-1}{r-1}")]
    [InlineData(@"\sum_{k=1}^nk2^k", "(n-1)2^{n+1}+2")]
    [InlineData(@"\sum_{k=1}^n\frac1{4k^2-1}", @"\frac{n}{2n+1}")]
    [InlineData(@"\sum_{k=1}^n\ln\left(1+\frac1k\right)", @"\ln(n+1)")]
    [InlineData(@"\sum_{k=1}^nk\cdot k!", "(n+1)!-1")]
    [InlineData(@"\sum_{k=0}^nk\binom nk", "n2^{n-1}")]
    [InlineData(@"\sum_{k=1}^\infty\frac{3^k+2^k}{6^k}", @"\frac32")]
    [InlineData(@"\sum_{k=1}^\infty\frac1{k(k+1)(k+2)}", @"\frac14")]
    [InlineData(@"\sum_{k=1}^\infty\frac1{k^2(k+1)}", @"\frac{\pi^2}6-1")]
    [InlineData(@"\sum_{k=1}^\infty\frac{\cos(k\pi)}{k^2}", @"-\frac{\pi^2}{12}")]
    [InlineData(@"\sum_{k=2}^\infty\frac{(-1)^k}{2k+1}", @"\frac\pi4-\frac23")]
    [InlineData(@"\sum_{k=1}^\infty\frac1{k2^k}", @"\ln2")]
    [InlineData(@"\sum_{k=1}^\infty\frac{k^2}{k!}", "2e")]
    [InlineData(@"\sum_{k=0}^\infty\frac{(-1)^kx^{2k+1}}{(2k+1)!}", @"\sin x")]
    [InlineData(@"\prod_{k=1}^n2k", "2^nn!")]
    [InlineData(@"\prod_{k=2}^n\left(1-\frac1{k^2}\right)", @"\frac{n+1}{2n}")]
    [InlineData(@"\prod_{k=1}^\infty\frac{4k^2}{4k^2-1}", @"\frac\pi2")]
    public void HasAClosedForm(string latex, string expected) => Real.Parse(latex).Evaluate().ShouldEqual(expected);

    [Theory]
    [InlineData(@"\sum_{k=1}^\infty\frac1{k^3}", 1.2020569031595942)]
    [InlineData(@"\sum_{k=1}^\infty\frac1{k^{1.1}}", 10.58444846495081)]
    [InlineData(@"\sum_{k=1}^\infty\frac{(-1)^k}{\sqrt k}", -0.6048986434216304)]
    [InlineData(@"\sum_{k=1}^\infty\frac1{k^k}", 1.2912859970626636)]
    [InlineData(@"\sum_{k=1}^\infty e^{-(k-300)^2}", 1.772637204826652)]
    [InlineData(@"\sum_{k=-\infty}^\infty\frac1{k^2+1}", 3.1533480949371624)]
    [InlineData(@"\sum_{k=1}^{100000}\frac1k", 12.090146129863427)]
    [InlineData(@"\prod_{k=1}^\infty\left(1+\frac1{k^2}\right)", 3.676077910374978)]
    public void IsOtherwiseApproximate(string latex, double expected) =>
        Real.Parse(latex).Evaluate().ShouldApproximate(expected);

    [Theory]
    [InlineData(@"\sum_{k=1}^\infty\frac1k", "diverges")]
    [InlineData(@"\sum_{k=0}^\infty2^k", "diverges")]
    [InlineData(@"\sum_{k=0}^\infty(-1)^k", "diverges")]
    [InlineData(@"\sum_{k=2}^\infty\frac1{k\ln k}", "diverges")]
    [InlineData(@"\sum_{k=1}^\infty\sin k", "diverges")]
    [InlineData(@"\sum_{k=2}^\infty\frac{(-1)^k}{\sqrt k+(-1)^k}", "diverges")]
    [InlineData(@"\prod_{k=1}^\infty\left(1+\frac1k\right)", "diverges")]
    [InlineData(@"\sum_{k=1}^\infty\frac1{(k-5)^2}", "Division by zero")]
    [InlineData(@"\sum_{k=1}^{1000}\frac1{(k-500)(k-501)}", "Division by zero")]
    [InlineData(@"\sum_{k=1}^{2.5}k", "integers")]
    public void HasNoValue(string latex, string reason) => ShouldHaveNoValue(latex, reason);

    [Theory]
    [InlineData(@"\sum_{k=1}^n\frac1k")]
    [InlineData(@"\sum_{k=1}^nx_k")]
    [InlineData(@"\sum_{k=1}^\infty\frac1{k^p}")]
    [InlineData(@"\sum_{k=1}^n\frac1{(k-5)(k-6)}")]
    public void KeepsWhatIsUndecided(string latex) => ShouldStay(latex);

    [Fact]
    public void AGeometricSeriesKeepsItsCondition()
    {
        var sum = Real.Parse(@"\sum_{k=0}^\infty x^k").Evaluate();

        sum.Evaluate(("x", 0.5)).ToDouble().ShouldBe(2);
        Should.Throw<LatexAlgebraException>(() => sum.Evaluate(("x", 2)));
    }

    [Fact]
    public void AGiantSumIsRefused() =>
        Should.Throw<LatexAlgebraException>(() => Real.Parse(@"\sum_{k=1}^{10^{12}}\sin(k^2)").Evaluate())
            .Error.Code.ShouldBe("size-limit");
}
