using Algebra.Semantics.Facts;
using static Algebra.Tests.Canonicals;

namespace Algebra.Tests.Facts;

public class SignTestTests
{
    [Theory]
    [InlineData(@"\ln6-\ln2-\ln3", "Zero")]
    [InlineData(@"\cos\frac\pi7-\cos\frac{2\pi}7+\cos\frac{3\pi}7-\frac12", "Zero")]
    [InlineData(@"e^{\pi\sqrt{163}}-262537412640768744", "Negative")]
    [InlineData(@"\sin(10^{-150})-10^{-150}", "Negative")]
    [InlineData(@"\tanh400-1", "Negative")]
    [InlineData(@"1+i\sin(10^{-90})", "NonReal")]
    [InlineData(@"\operatorname{erf}(200)-1", "Real")]
    [InlineData(@"(x+1)^2-x^2-2x-1", "Zero")]
    [InlineData(@"x^2+1", "Positive")]
    [InlineData(@"x^2", "NonNegative")]
    public void Gives_the_signs_that_a_value_may_have(string latex, string expected) =>
        SignTest.SignOf(ValueOf(latex), NewContext()).ToString().ShouldBe(expected);

    [Theory]
    [InlineData(@"\sin^2x+\cos^2x-1", true)]
    [InlineData(@"\sqrt{x^2}-x", false)]
    [InlineData(@"\max(0,1-|x-400|)", null)]
    public void Says_that_it_does_not_know_where_probes_find_nothing(string latex, bool? expected) =>
        SignTest.IsZero(ValueOf(latex), NewContext()).ShouldBe(expected);
}
