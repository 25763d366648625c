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
}
