using static Algebra.Tests.Canonicals;

namespace Algebra.Tests.Differentiation;

public class DerivativeConditionTests
{
    [Theory]
    [InlineData(@"|\ln x|", "x>0")]
    [InlineData(@"\operatorname{sgn}(x-1)", @"x\ne 1")]
    [InlineData(@"\max(x,2)", @"x\ne 2")]
    [InlineData(@"\lfloor x\rfloor", @"x\ne\lfloor x\rfloor")]
    [InlineData(@"\frac{x^2-1}{x-1}", @"x\ne 1")]
    [InlineData(@"\int_1^x\frac{e^t}{t}dt", "x>0")]
    [InlineData(@"\ln(x+\sqrt{x^2+1})", "")]
    [InlineData("|x|", "")]
    public void A_derivative_says_where_it_holds(string latex, string expected) =>
        ConditionsOf(Untimed.Parse(latex).Differentiate("x")).ShouldBe(expected);

    [Theory]
    [InlineData(@"\frac{d}{dx}\max(x,2)", 3, 1)]
    [InlineData(@"\frac{d}{dx}\max(x,2)", 2, double.NaN)]
    [InlineData(@"\frac{d}{dx}\lfloor x\rfloor", 1.5, 0)]
    [InlineData(@"\frac{d}{dx}\lfloor x\rfloor", 1, double.NaN)]
    [InlineData(@"\frac{d}{dx}x\max(x,0)", 0, 0)]
    public void A_compiled_derivative_is_worked_out_afresh_at_its_exceptions(string latex, double x, double expected) =>
        Untimed.Parse(latex).Compile("x")(x).ShouldBe(expected);

    [Theory]
    [InlineData(@"x\in[0,1]", 0.5, 1)]
    [InlineData(@"x\in[0,1]", 1, double.NaN)]
    [InlineData(@"x\in\{1,2\}", 2, double.NaN)]
    [InlineData(@"x=1\lor x>5", 1, double.NaN)]
    [InlineData(@"x=1\lor x>5", 6, 12)]
    [InlineData(@"x=1\lor x>5", 3, 0)]
    public void The_derivative_of_cases_leaves_out_their_boundaries(string applies, double x, double expected) =>
        Untimed.Parse($@"\begin{{cases}}x^2&{applies:raw}\\0&\text{{otherwise}}\end{{cases}}")
            .Differentiate("x").Compile("x")(x).ShouldBe(expected);

    [Fact]
    public void A_divergent_integral_has_no_derivative() =>
        Should.Throw<LatexAlgebraException>(() => Untimed.Parse(@"\int_0^x\frac{e^t}{t}dt").Differentiate("x"))
            .Error.Code.ShouldBe("undefined");

    [Fact]
    public void A_derivative_at_a_complex_point_is_a_complex_one() =>
        Untimed.Define(@"f(z)=\sqrt{z^2}").Parse("f'(1+i)").ToComplex().Real.ShouldBe(1, 1e-14);

    [Fact]
    public void A_second_derivative_keeps_the_corner_of_bars() =>
        ConditionsOf(Untimed.Parse("|x-1|").Differentiate("x", 2)).ShouldBe(@"x\ne 1");

    [Fact]
    public void An_odd_root_at_its_zero_is_differentiated_from_both_sides() =>
        Untimed.Parse(@"\left.\frac{d}{dx}(x^{2/3}\sin x+5x)\right|_{x=0}").ToDouble().ShouldBe(5);
}
