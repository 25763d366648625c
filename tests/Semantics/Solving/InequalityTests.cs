using static Algebra.Tests.Solving.Answers;

namespace Algebra.Tests.Solving;

public class InequalityTests
{
    [Theory]
    [InlineData("x^2>4", @"(-\infty,-2)\cup(2,\infty)")]
    [InlineData(@"1<2x+3\le7", "(-1,2]")]
    [InlineData(@"\frac{x-1}{x+2}\ge0", @"(-\infty,-2)\cup[1,\infty)")]
    [InlineData(@"\frac{1}{x}<x", @"(-1,0)\cup(1,\infty)")]
    [InlineData(@"x^2(x-1)\ge0", @"\{0\}\cup[1,\infty)")]
    [InlineData("|2x-1|<3", "(-1,2)")]
    [InlineData(@"\sqrt{x+2}>x", "[-2,2)")]
    [InlineData(@"\log_{1/2}(x-1)>2", @"(1,\frac{5}{4})")]
    [InlineData(@"\log_x 2>1", "(1,2)")]
    [InlineData("2^x>3^x", @"(-\infty,0)")]
    [InlineData(@"x\ne3", @"(-\infty,3)\cup(3,\infty)")]
    [InlineData(@"x<1\lor x>3", @"(-\infty,1)\cup(3,\infty)")]
    [InlineData(@"\lnot(x>2)", @"(-\infty,2]")]
    [InlineData(@"x^2<5, x\in\mathbb{Z}", @"\{-2,-1,0,1,2\}")]
    [InlineData(@"\sin x\ge\cos x, 0\le x\le2\pi", @"[\frac{\pi}{4},\frac{5\pi}{4}]")]
    [InlineData("2x+y<3", @"(-\infty,\frac{3-y}{2})")]
    [InlineData("|x|<a", @"\begin{cases}(-a,a)&\text{if }a>0\\\emptyset&\text{if }a\le 0\end{cases}")]
    public void Inequalities_give_intervals(string statement, string set) => SetOf(statement).ShouldBe(set);

    [Theory]
    [InlineData("x^2<4", "(0,2)")]
    [InlineData("x^2=4", @"\{2\}")]
    [InlineData("ax<b", @"(0,\frac{b}{a})")]
    public void A_positive_unknown_has_only_positive_solutions(string statement, string set) =>
        SetOf(statement, Assumption.Positive).ShouldBe(set);
}
