using Algebra.Semantics.Expressions;
using CsCheck;
using static Algebra.Tests.Canonicals;

namespace Algebra.Tests.Calculus.Integrals;

public class IntegralConditionTests
{
    private static readonly LatexAlgebra Whole = new(new Options { Assume = Assumption.Integer, Limits = NoTimeLimit });

    [Theory]
    [InlineData(@"\int_0^{2\pi}\cos(kx)dx", "0", @"k\ne 0")]
    [InlineData(@"\int_0^{2\pi}\sin(kx)dx", "0", "")]
    [InlineData(@"\int_0^\pi\cos^2(kx)dx", @"\frac{\pi}{2}", @"k\ne 0")]
    [InlineData(@"\int_0^\pi\cos(kx)\cos(2x)dx", "0", @"k\ne 2; k\ne-2")]
    [InlineData(@"\int_0^\pi\cos(kx)\sin\frac x2dx", @"-\frac{2}{4k^2-1}", "")]
    public void A_whole_letter_keeps_its_exceptions(string latex, string value, string conditions) =>
        ShouldBe(Whole.Parse(latex).Evaluate(), value, conditions);

    [Theory]
    [InlineData(@"\int_0^1x^p\,dx", @"\frac{1}{p+1}", "p>-1")]
    [InlineData(@"\int_1^\infty\frac{dx}{x^p}", @"\frac{1}{p-1}", "p>1")]
    [InlineData(@"\int_0^\infty x^pe^{-x}dx", "p!", "p>-1")]
    [InlineData(@"\int_a^{3a}\frac{dx}x", @"\ln 3", @"a\ne 0")]
    [InlineData(@"\int_0^1ae^{ax}dx", "e^a-1", "")]
    [InlineData(@"\int x^p\,dx", @"\frac{x^{p+1}}{p+1}", @"p\ne-1")]
    [InlineData(@"\int_{-1}^1\int_0^1xe^{xy}dy\,dx", @"-2+e-\frac{1}{e}", "")]
    [InlineData(@"\int_0^\infty e^{3t}e^{-st}dt", @"\frac{1}{s-3}", "s>3")]
    [InlineData(@"\int_0^1x^px^q\,dx", @"\frac{1}{p+q+1}", "p+q>-1")]
    [InlineData(@"\int_1^\infty(x^a-x^{2a})dx", @"-\frac{a}{(a+1)(2a+1)}", "a<-1")]
    [InlineData(@"\int_0^1\frac{dx}{\sqrt{a^2x^2+1}}", @"\frac{\ln|a+\sqrt{a^2+1}|}{a}", @"a\ne 0")]
    public void A_real_letter_keeps_its_range(string latex, string value, string conditions) =>
        ShouldBe(Untimed.Parse(latex).Evaluate(), value, conditions);

    [Theory]
    [InlineData(@"\int_0^2\int_0^{2\pi}\cos(\lfloor y\rfloor x)dx\,dy")]
    [InlineData(@"\int_{-1}^1\int_0^\pi\cos((y+|y|)x)dx\,dy")]
    public void An_exception_on_a_whole_stretch_is_not_passed_over(string latex) => ValueOf(latex).HasBinder.ShouldBeTrue();

    [Theory]
    [InlineData(@"\int_0^\infty(e^{(a-1)x}+e^{(1-a)x})dx")]
    [InlineData(@"\int_0^1(x^a+x^{-2a-5})dx")]
    public void Terms_that_never_converge_together_have_no_sum(string latex) => ValueOf(latex).HasBinder.ShouldBeTrue();

    [Theory]
    [InlineData(@"\sin(nx)\sin(mx)")]
    [InlineData(@"x\cos(nx)\cos(mx)")]
    [InlineData(@"(n-m)e^{nx}e^{-mx}")]
    [InlineData(@"e^{nx}\sin(mx)")]
    [InlineData(@"(1+x)^{n}(m+x)")]
    [InlineData(@"\cos^2(nx)+|x-m|")]
    public void The_closed_form_is_right_wherever_its_conditions_hold(string integrand)
    {
        var result = Whole.Parse($@"\int_0^\pi({integrand})dx").Evaluate();
        var function = Untimed.Parse(integrand).Compile("x", "m", "n");
        result.Tree.HasBinder.ShouldBeFalse();
        Gen.Select(Gen.Int[-2, 2], Gen.Int[-2, 2]).Always(
            (m, n) =>
            {
                if (result.Conditions.Any(condition => condition.Evaluate(("m", m), ("n", n)).Tree != Canonical.True))
                    return;

                var expected = Simpson(x => function(x, m, n), Math.PI);
                result.Evaluate(("m", m), ("n", n)).ToDouble().ShouldBe(expected, 1e-5 * (1 + Math.Abs(expected)));
            },
            count: 40);
    }

    private static double Simpson(Func<double, double> function, double upper) =>
        MathNet.Numerics.Integration.SimpsonRule.IntegrateComposite(function, 0, upper, 2000);

    private static void ShouldBe(Formula result, string value, string conditions) =>
        (result.ToLatex(), ConditionsOf(result)).ShouldBe((value, conditions));
}
