using Algebra.Semantics.Enclosures;
using Algebra.Semantics.Numbers;
using CsCheck;
using static Algebra.Tests.Canonicals;

namespace Algebra.Tests.Enclosures;

public class EncloserTests
{
    [Theory]
    [InlineData(@"x^3-3x+\sin x")]
    [InlineData(@"\frac{e^{x}}{x^2-2}")]
    [InlineData(@"x^{2/3}-\sqrt{x}\ln x")]
    [InlineData(@"x^x+x^\pi")]
    [InlineData(@"\max(0,1-|x-2|)\lfloor x\rfloor")]
    [InlineData(@"x!-\Gamma(2x)")]
    [InlineData(@"\tan x+(x\bmod 3)")]
    [InlineData(@"\begin{cases}x^2&x<1\\-x&1\le x<3\end{cases}")]
    public void Holds_the_value_at_every_point_of_the_range(string latex)
    {
        var (function, compiled) = (ValueOf(latex), Untimed.Parse(latex).Compile("x"));
        Gen.Select(Gen.Double[-6, 6], Gen.Double[0, 2], Gen.Double[0, 2]).Always((x, below, above) =>
        {
            var bounds = new Encloser(X, NewContext()).Of(function, new Enclosure(x - below - 1e-9, x + above + 1e-9));
            if (double.IsFinite(compiled(x)))
                compiled(x).ShouldBeInRange(bounds.Lower, bounds.Upper);
        });
    }

    [Theory]
    [InlineData(@"\sqrt x+|x-1|", 0, 2, true)]
    [InlineData(@"\sqrt x", -0.1, 2, false)]
    [InlineData(@"\ln x", 0, 1, false)]
    [InlineData(@"\tan x", -1.5, 1.5, true)]
    [InlineData(@"\tan x", 1.5, 1.6, false)]
    [InlineData(@"\lfloor x\rfloor", 0.1, 0.9, true)]
    [InlineData(@"\lfloor x\rfloor", 0.5, 1, false)]
    [InlineData(@"x!", -1.5, -0.5, false)]
    [InlineData(@"e^{ix}", 0, 1, false)]
    public void Says_whether_a_function_is_real_and_continuous(string latex, double lower, double upper, bool expected) =>
        new Encloser(X, NewContext()).IsContinuous(ValueOf(latex), new Enclosure(lower, upper)).ShouldBe(expected);
}
