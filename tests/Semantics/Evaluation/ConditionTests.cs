using static Algebra.Tests.Canonicals;

namespace Algebra.Tests.Evaluation;

/// <summary>What cancelling hides stays with the result, or is an error.</summary>
public class ConditionTests
{
    [Theory]
    [InlineData(@"\operatorname{artanh}x-\operatorname{artanh}x", "0", @"x\ne-1; x\ne 1")]
    [InlineData(@"\operatorname{arcsec}x-\operatorname{arcsec}x", "0", @"x\ne 0")]
    [InlineData(@"(x\bmod y)-(x\bmod y)", "0", @"y\ne 0")]
    [InlineData("x^{-n}x^n", "1", @"x\ne 0")]
    [InlineData("x^{n-1}x^{1-n}", "1", @"x\ne 0")]
    [InlineData(@"\frac{d}{dx}\frac{x}{x}", "0", @"x\ne 0")]
    [InlineData(@"\{\frac{x}{x},2\}", @"\{1,2\}", @"x\ne 0")]
    [InlineData(@"0\cdot\det\left(\begin{pmatrix}x&1\\0&1\end{pmatrix}^{-1}\right)", "0", @"x\ne 0")]
    [InlineData(@"\frac{1}{x}+1", @"1+\frac{1}{x}", "")]
    public void A_hidden_pole_is_a_condition(string latex, string value, string conditions)
    {
        var result = Untimed.Parse(latex).Simplify();
        (result.ToLatex(), ConditionsOf(result)).ShouldBe((value, conditions));
    }

    [Theory]
    [InlineData("x>-1", @"x\ne 0")]
    [InlineData("x>1", "")]
    public void A_pole_in_a_case_counts_where_the_case_applies(string applies, string conditions) =>
        ConditionsOf(Untimed.Parse($@"\begin{{cases}}\frac xx&{applies:raw}\\2&\text{{otherwise}}\end{{cases}}").Simplify())
            .ShouldBe(conditions);

    [Theory]
    [InlineData(@"\frac{0}{\ln6-\ln2-\ln3}", "division-by-zero")]
    [InlineData(@"\frac{\sqrt{3+2\sqrt2}-1-\sqrt2}{\sqrt{3+2\sqrt2}-1-\sqrt2}", "division-by-zero")]
    [InlineData(@"\frac{0}{\sin^2x+\cos^2x-1}", "division-by-zero")]
    [InlineData(@"0\cdot\ln(\sin^21+\cos^21-1)", "undefined")]
    [InlineData(@"0\cdot\tan(\frac\pi2(\log2+\log5))", "undefined")]
    [InlineData(@"0\cdot\Gamma(\log2+\log5-3)", "undefined")]
    public void A_pole_in_disguise_is_an_error(string latex, string code) =>
        Should.Throw<LatexAlgebraException>(() => Untimed.Parse(latex).Evaluate()).Error.Code.ShouldBe(code);

    [Theory]
    [InlineData(@"\frac{d}{dx}\sin(\pi x)", @"\pi\cos(\pi x)")]
    [InlineData(@"(\sin(\pi x))'", @"\pi\cos(\pi x)")]
    [InlineData(@"\int\cos(2\pi x)dx", @"\frac{\sin(2\pi x)}{2\pi}")]
    [InlineData(@"\sin(\pi n)+\frac{d}{dx}\cos(\pi x)", @"-\pi\sin(\pi x)")]
    public void The_variable_of_calculus_is_never_an_integer(string latex, string expected) =>
        new LatexAlgebra(Untimed.Options with { Assume = Assumption.Integer })
            .Parse(latex).Evaluate().ToLatex().ShouldBe(expected);

    [Fact]
    public void A_value_with_two_signs_takes_one_at_a_time() =>
        Untimed.Parse("x^2+x").Evaluate(("x", Untimed.Parse(@"\pm2"))).ToLatex().ShouldBe("6, 2");

    [Fact]
    public void A_deep_cancellation_is_no_zero() =>
        Untimed.Parse(@"\frac{\sin(\tan x)-\tan(\sin x)}{x^7}").Evaluate(("x", 1e-300)).ToDouble().ShouldBe(-1.0 / 30, 1e-15);

    [Fact]
    public void Radians_stay_radians_among_degrees() =>
        new LatexAlgebra(Untimed.Options with { Angle = AngleUnit.Degrees })
            .Parse(@"\sin(-\frac{\pi}{2}\,\mathrm{rad})").ToDouble().ShouldBe(-1);

    [Fact]
    public void Digamma_keeps_its_digits_far_below_zero() =>
        Untimed.Parse(@"\operatorname{digamma}(-1000000.25)").ToDouble().ShouldBe(16.9571039616, 1e-10);
}
