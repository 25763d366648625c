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
    [InlineData(@"\sum_{k=1}^nk", @"\frac{n(n+1)}{2}", @"n\ge 0")]
    [InlineData(@"\sum_{k=0}^nr^k", @"\frac{r^{n+1}-1}{r-1}", @"n\ge-1; r\ne 1")]
    [InlineData(@"\sum_{i=1}^n\sum_{j=i}^n\sum_{k=j}^n1", @"\frac{n(n+1)(n+2)}{6}", @"n\ge 0")]
    [InlineData(@"\sum_{i=1}^n\sum_{j=1}^n\min(i,j)", @"\frac{n(n+1)(2n+1)}{6}", @"n\ge 1")]
    [InlineData(@"\sum_{i=1}^n\sum_{j=i}^m1", @"\frac{n(2m-n+1)}{2}", @"m\ge n-1; n\ge 0")]
    [InlineData(@"\sum_{k=n}^\infty\frac1{k(k+1)}", @"\frac{1}{n}", "n>0")]
    [InlineData(@"\sum_{k=0}^\infty\frac{x^{2k}}{(2k+1)!}", @"\frac{\sinh x}{x}", @"x\ne 0")]
    [InlineData(@"\prod_{k=1}^nk", "n!", @"n\ge 0")]
    [InlineData(
        @"\sum_{k=1}^n\min(k,8)",
        @"\begin{cases}8n-28&\text{if }n\ge 8\\\frac{n(n+1)}{2}&\text{otherwise}\end{cases}",
        @"n\ge 0")]
    [InlineData(@"\sum_{k\in\{a,b\}}k", "a+b", @"a\ne b")]
    [InlineData(@"\sum_{k=0}^n(-1)^k\binom nk", @"\begin{cases}1&\text{if }n=0\\0&\text{otherwise}\end{cases}", @"n\ge 0")]
    [InlineData(@"\sum_{k=1}^\infty k!x^k", @"\sum_{k=1}^{\infty}x^kk!", "")]
    public void SaysWhereItsClosedFormHolds(string latex, string expected, string conditions)
    {
        var result = Real.Parse(latex).Evaluate();

        result.ToLatex().ShouldBe(expected);
        string.Join("; ", result.Conditions.Select(condition => condition.ToLatex()).Order()).ShouldBe(conditions);
    }

    [Theory]
    [InlineData(@"\sum_{k=1}^{10^9}\lfloor k/3\rfloor", "166666666500000000")]
    [InlineData(@"\sum_{a=1}^{3000}\sum_{b=1}^{3000}\sum_{c=1}^{3000-a-2b}1", "2246626250")]
    [InlineData(@"\sum_{i=1}^{4000}\sum_{j=i}^{4000}\frac1j", "4000")]
    [InlineData(@"\sum_{i=1}^{1000}\sum_{j=1}^{\lfloor1000/i\rfloor}1", "7069")]
    [InlineData(@"\sum_{i=1}^\infty\sum_{j=4}^i3^{-i}", @"\frac{1}{36}")]
    [InlineData(@"\sum_{i=2}^\infty\sum_{j=2}^\infty i^{-j}", "1")]
    [InlineData(@"\sum_{k=-\infty}^\infty3^{-|k|}", "2")]
    [InlineData(@"\sum_{k=1}^\infty\max(0,100-k)", "4950")]
    [InlineData(@"\sum_{k=0}^\infty3^{-k}\int_0^\pi\cos(kx)\cos(2x)dx", @"\frac{\pi}{18}")]
    [InlineData(@"\sum_{k=1}^\infty\frac{k!}{(k+2)!}", @"\frac{1}{2}")]
    [InlineData(@"\sum_{k=0}^{400}0^{|k-9|}", "1")]
    [InlineData(@"\sum_{k=0}^\infty0^k", "1")]
    [InlineData(@"\sum_{k=1}^{400}\sum_{j\in\{k,9\}}1", "799")]
    [InlineData(@"\sum_{k=1}^{400}\lim_{n\to\infty}\sqrt[n]{(k-9)^2}", "399")]
    [InlineData(@"\sum_{n=0}^{400}\sum_{k=0}^n(-1)^k\binom nkk^3", "-1")]
    [InlineData(@"\prod_{k=2}^\infty\left(1-\frac{(-1)^k}{k}\right)", @"\frac{1}{2}")]
    public void CutsItsRangeWhereTheTermChanges(string latex, string expected) =>
        Real.Parse(latex).Evaluate().ToLatex().ShouldBe(expected);

    [Fact]
    public void TheIndexIgnoresWhatIsAssumedOfLetters() =>
        Positive.Parse(@"\sum_{k=-300}^{300}|k|").Evaluate().ToLatex().ShouldBe("90300");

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
    [InlineData(@"\sum_{k=1}^\infty\frac{\ln k}{k^2}", 0.9375482543158438)]
    [InlineData(@"\sum_{k=1}^\infty\frac1{2^k-1}", 1.6066951524152918)]
    [InlineData(@"\sum_{k=1}^\infty\frac{k!}{k^k}", 1.8798538621752585)]
    [InlineData(@"\sum_{k=1}^\infty(\sqrt[k]k-1)^k", 0.2975974922055296)]
    [InlineData(@"\sum_{k=2}^\infty\frac{(-1)^k}{\ln k}", 0.9242998972229389)]
    [InlineData(@"\sum_{k=1}^\infty\frac{\sin k}{k^2}", 1.0139591323607685)]
    [InlineData(@"\sum_{k=1}^\infty\frac1{k^2+(-1)^kk+1}", 1.5594574845637937)]
    [InlineData(@"\sum_{k=1}^\infty\frac{|\ln k-3|}{k^2}", 4.096816854349557)]
    [InlineData(@"\sum_{k=1}^\infty\frac{\lfloor\sqrt k\rfloor}{3^k}", 0.5185947612612865)]
    [InlineData(@"\sum_{k=0}^\infty\frac{1+e^{-90}90^k}{k!}\sqrt k", 11.575347342184785)]
    [InlineData(@"\sum_{k=1}^\infty\frac{(-1)^k\sqrt{1+(k-400)^2}}{k^2}", -328.2946967112102)]
    [InlineData(@"\sum_{k=1}^{10^{15}}\frac1k", 35.11599205981222)]
    [InlineData(@"\prod_{k=1}^\infty(1-3^{-k})", 0.5601260779279489)]
    [InlineData(@"\sum_{k=1}^\infty\left(1-\cos\frac1k\right)", 0.7787585795527584)]
    [InlineData(@"\prod_{k=1}^\infty\cos\frac1k", 0.3885361533351759)]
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
    [InlineData(@"\sum_{k=1}^\infty\frac{k^2-81}{3^k(k^2-81)}", "Division by zero")]
    [InlineData(@"\sum_{k=1}^\infty\frac1{k^2(2^k-4096)}", "Division by zero")]
    [InlineData(@"\sum_{k=1}^{500}0\cdot(k-5)^{k-7}", "Division by zero")]
    [InlineData(@"\sum_{i=1}^{500}\sum_{j=1}^{i/2}1", "integers")]
    [InlineData(@"\sum_{k=1}^{500}\begin{cases}1&k<100\\2&k>100\end{cases}", "cases")]
    public void HasNoValue(string latex, string reason) => ShouldHaveNoValue(latex, reason);

    [Theory]
    [InlineData(@"\sum_{k=1}^n\frac1k")]
    [InlineData(@"\sum_{k=1}^nx_k")]
    [InlineData(@"\sum_{k=1}^\infty\frac1{k^p}")]
    [InlineData(@"\sum_{k=1}^n\frac1{(k-5)(k-6)}")]
    [InlineData(@"\sum_{k=1}^\infty\frac xk")]
    [InlineData(@"\sum_{k=1}^\infty\left(\frac1{k^3}+e^{-(k-10^7)^2}\right)")]
    public void KeepsWhatIsUndecided(string latex) => ShouldStay(latex);

    [Fact]
    public void AGeometricSeriesKeepsItsCondition()
    {
        var sum = Real.Parse(@"\sum_{k=0}^\infty x^k").Evaluate();

        sum.Evaluate(("x", 0.5)).ToDouble().ShouldBe(2);
        Should.Throw<LatexAlgebraException>(() => sum.Evaluate(("x", 2)));
    }

    [Fact]
    public void ASumThatStaysKeepsThePoleThatCancels()
    {
        var sum = Real.Parse(Real.Parse(@"\sum_{k=1}^n\frac{k-5}{k-5}").Evaluate().ToLatex());

        sum.Evaluate(("n", 4)).ToDouble().ShouldBe(4);
        Should.Throw<LatexAlgebraException>(() => sum.Evaluate(("n", 5)));
    }

    [Fact]
    public void AGiantSumIsRefused() =>
        Should.Throw<LatexAlgebraException>(() => Real.Parse(@"\sum_{k=1}^{10^{12}}\sin(k^2)").Evaluate())
            .Error.Code.ShouldBe("size-limit");

    [Theory]
    [InlineData(@"\sum_{k=1}^{2n}k", 21)]
    [InlineData(@"\sum_{k=0}^{3n}2^k", 1023)]
    [InlineData(@"\prod_{k=1}^{2n}k", 720)]
    public void ClosesUpToAMultipleOfAPositiveLetter(string latex, int atThree)
    {
        var closed = Positive.Parse(latex).Evaluate();
        closed.Tree.DescendantsAndSelf().OfType<Semantics.Binder>().ShouldBeEmpty();
        closed.Evaluate(("n", 3)).ToDouble().ShouldBe(atThree);
    }
}
