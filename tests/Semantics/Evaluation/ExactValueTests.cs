namespace Algebra.Tests.Evaluation;

public class ExactValueTests
{
    private static readonly LatexAlgebra Algebra = new();

    [Theory]
    [InlineData(@"\frac{1}{3}+\frac{1}{6}", @"\frac{1}{2}")]
    [InlineData("0.1+0.2", "0.3")]
    [InlineData("2^{100}", "1267650600228229401496703205376")]
    [InlineData(@"1.5\times10^{8}\cdot 2\times 10^{9}", @"3\times 10^{17}")]
    [InlineData(@"5\%\cdot 200", "10")]
    [InlineData(@"\sqrt{12}", @"2\sqrt{3}")]
    [InlineData(@"\sqrt[3]{54}", @"3\sqrt[3]{2}")]
    [InlineData(@"\sqrt{2.25}", "1.5")]
    [InlineData(@"\frac{1}{\sqrt2+1}", @"\sqrt{2}-1")]
    [InlineData(@"\sqrt{-4}", "2i")]
    [InlineData("(-27)^{1/3}", "-3")]
    [InlineData(@"\sqrt{x^2}", "|x|")]
    [InlineData("(1+i)^4", "-4")]
    [InlineData(@"e^{i\pi}", "-1")]
    [InlineData(@"\log_4 8", @"\frac{3}{2}")]
    [InlineData(@"\log 1000+\ln e^3", "6")]
    [InlineData(@"\sin 15^\circ", @"\frac{\sqrt{6}-\sqrt{2}}{4}")]
    [InlineData(@"\arctan 1+\arccos(-1)", @"\frac{5\pi}{4}")]
    [InlineData(@"\cosh(\ln 2)", @"\frac{5}{4}")]
    [InlineData(@"\binom{10}{3}+7!!", "225")]
    [InlineData(@"(\frac12)!", @"\frac{\sqrt{\pi}}{2}")]
    [InlineData(@"\gcd(12,18)+\operatorname{lcm}(4,6)", "18")]
    [InlineData(@"\lfloor\pi^{10}\rfloor", "93648")]
    [InlineData(@"|1-\sqrt2|", @"\sqrt{2}-1")]
    [InlineData(@"\max(\pi,3.2,e)", "3.2")]
    [InlineData(@"\sqrt2\sqrt3=\sqrt6", @"\mathrm{True}")]
    [InlineData(@"2<3\le 2", @"\mathrm{False}")]
    [InlineData(@"1\pm\sqrt4", "3, -1")]
    [InlineData("6:4", "3:2")]
    [InlineData(@"5\text{ cm}\cdot 3\text{ cm}", @"15\text{ cm}^2")]
    [InlineData("9^{9^{9^9}}", "9^{9^{387420489}}")]
    [InlineData(@"\log2+\log5", "1")]
    [InlineData(@"\lfloor\frac{\ln8}{\ln2}\rfloor", "3")]
    [InlineData(@"\tanh1000+\ln1", @"\tanh 1000")]
    [InlineData(@"30^\circ+45^\circ", @"75^{\circ}")]
    [InlineData("10^{-5.4}", "10^{-5.4}")]
    [InlineData("1.05^{2.5}", "1.05^{2.5}")]
    [InlineData("2^{0.3}", "2^{0.3}")]
    public void Evaluates(string latex, string expected) => Algebra.Parse(latex).Evaluate().ToLatex().ShouldBe(expected);

    [Theory]
    [InlineData(@"1+\frac{2}{3-3}", "division-by-zero", @"\frac{2}{3-3}")]
    [InlineData("2+0^{-1}", "division-by-zero", "0^{-1}")]
    [InlineData(@"0\cdot\frac10", "division-by-zero", @"\frac10")]
    [InlineData("1+0^0", "undefined", "0^0")]
    [InlineData(@"1+\ln 0", "undefined", @"\ln 0")]
    [InlineData(@"1+\tan\frac\pi2", "undefined", @"\tan\frac\pi2")]
    [InlineData(@"\infty-\infty", "undefined", @"\infty-\infty")]
    [InlineData(@"1+\sin(1,2)", "argument-count", @"\sin(1,2)")]
    [InlineData(@"1\text{ cm}+1\text{ kg}", "type-mismatch", @"1\text{ cm}+1\text{ kg}")]
    public void Points_at_what_has_no_value(string latex, string code, string place)
    {
        var error = Should.Throw<LatexAlgebraException>(() => Algebra.Parse(latex).Evaluate()).Error;

        (error.Code, latex.Substring(error.Offset, error.Length)).ShouldBe((code, place));
    }

    [Theory]
    [InlineData(@"\sin 30", @"\frac{1}{2}")]
    [InlineData(@"\sin 30^\circ", @"\frac{1}{2}")]
    [InlineData(@"\arcsin\frac12", "30")]
    [InlineData(@"\cos x", @"\cos x")]
    public void Evaluates_in_degrees(string latex, string expected) =>
        new LatexAlgebra(new Options { Angle = AngleUnit.Degrees }).Parse(latex).Evaluate().ToLatex().ShouldBe(expected);

    [Fact]
    public void Values_go_in_all_at_once()
    {
        Algebra.Parse("x^2+y").Evaluate(("x", -3), ("y", 0.5)).ToLatex().ShouldBe("9.5");
        Algebra.Parse("x-y").Evaluate(("x", Algebra.Parse("y")), ("y", 1)).ToLatex().ShouldBe("y-1");
        Algebra.Parse(@"e\alpha").Evaluate(new Dictionary<string, double> { ["e"] = 2, ["α"] = 3 }).ToLatex().ShouldBe("6");
    }

    [Fact]
    public void A_condition_lasts_until_values_meet_it()
    {
        var simplified = Algebra.Parse(@"\frac{x^2-1}{x-1}").Simplify();

        simplified.Expand().Conditions.Single().ToLatex().ShouldBe(@"x\ne 1");
        simplified.Evaluate(("x", 2)).Conditions.ShouldBeEmpty();
        simplified.Evaluate(("x", 1)).Conditions.Single().ToLatex().ShouldBe(@"1\ne 1");
    }

    [Theory]
    [InlineData(@"b\sin(a)+b+\pi", "b a")]
    [InlineData(@"\sum_{k=1}^{n}kx_1", "x_1 n")]
    [InlineData(@"\int_0^1 t\,dt", "")]
    public void Lists_free_variables(string latex, string expected) =>
        string.Join(' ', Algebra.Parse(latex).Variables).ShouldBe(expected);

    [Fact]
    public void Stops_when_cancelled_or_out_of_time()
    {
        var hurried = new LatexAlgebra(new Options { Limits = new Limits { MaxTime = TimeSpan.Zero } });

        Should.Throw<OperationCanceledException>(() => Algebra.Parse("1+1").Evaluate(new CancellationToken(canceled: true)));
        Should.Throw<LatexAlgebraException>(() => hurried.Parse("1+1").Evaluate()).Error.Code.ShouldBe("time-limit");
    }
}
