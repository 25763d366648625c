using static Algebra.Tests.Solving.Answers;

namespace Algebra.Tests.Solving;

public class ParameterTests
{
    [Theory]
    [InlineData("ax+b=0", "x", @"x=-\frac{b}{a}", @"a\ne 0")]
    [InlineData(@"F=\frac{9}{5}C+32", "C", @"C=\frac{5(F-32)}{9}", "")]
    [InlineData(@"y=\frac{x+1}{x-2}", "x", @"x=\frac{2y+1}{y-1}", @"y\ne 1")]
    [InlineData(@"\frac{1}{R}=\frac{1}{a}+\frac{1}{b}", "R", @"R=\frac{ab}{a+b}", @"a\ne 0; b\ne 0; a+b\ne 0")]
    [InlineData(@"v=\sqrt{2gh}", "h", @"h=\frac{v^2}{2g}", @"g\ne 0; v\ge 0")]
    [InlineData("x^2=a", "x", @"x=-\sqrt{a}\lor x=\sqrt{a}", @"a\ge 0")]
    [InlineData("a^x=b", "x", @"x=\frac{\ln b}{\ln a}", @"a>0; a\ne 1; b>0")]
    [InlineData(@"\frac{x^2-a^2}{x-a}=0", "x", "x=-a", @"a\ne 0")]
    [InlineData("x+a=x", "x", @"x\in\emptyset", @"a\ne 0")]
    [InlineData("|x-a|=2x", "x", @"x=\frac{a}{3}\land a\ge 0\lor x=-a\land a\le 0", "")]
    [InlineData("2e+1=5", "e", "e=2", "")]
    [InlineData("ax+y=1, x-y=0", "x,y", @"x=\frac{1}{a+1}\land y=\frac{1}{a+1}", @"a\ne-1")]
    [InlineData(@"y=\frac{e^x-e^{-x}}{2}", "x", @"x=\ln(y+\sqrt{y^2+1})", "")]
    [InlineData("xc^{-2}=b", "x", "x=bc^2", @"c\ne 0")]
    [InlineData(@"x+\frac{a}{a}=2", "x", "x=1", @"a\ne 0")]
    [InlineData(@"x+\sqrt{a}=1+\sqrt{a}", "x", "x=1", @"a\ge 0")]
    [InlineData(@"x\ln a=\ln a", "x", "x=1", @"a\ne 1; a>0")]
    [InlineData(@"x>\frac{1}{a}", "x", @"x\in(\frac{1}{a},\infty)", @"a\ne 0")]
    [InlineData("x((1+r)^{360}-1)=F", "x", @"x=\frac{F}{(r+1)^{360}-1}", @"(r+1)^{360}\ne 1")]
    [InlineData("|x-a|=|x-b|", "x", @"x=\frac{a+b}{2}", @"a\ne b")]
    [InlineData(@"\max(x,a,2x)=1", "x", @"x=\frac{1}{2}", "a<1")]
    [InlineData("|x|+|x-1|=a", "x", @"x=\frac{a+1}{2}\lor x=\frac{1-a}{2}", "a>1")]
    [InlineData(@"\sqrt{x+a}=x", "x",
        @"x=\frac{\sqrt{4a+1}+1}{2}\lor x=\frac{1-\sqrt{4a+1}}{2}\land a\le 0", @"a\ge-\frac{1}{4}")]
    public void A_formula_is_solved_under_conditions(string formula, string unknown, string answer, string conditions) =>
        Describe(Solve(formula, unknown)).ShouldBe((answer, conditions));

    [Fact]
    public void An_inequality_has_a_case_for_each_side_of_a_threshold() => SetOf("(x-a)(x-b)<0").ShouldBe(
        @"\begin{cases}(b,a)&\text{if }a>b\\\emptyset&\text{if }a=b\\(a,b)&\text{if }a<b\end{cases}");

    [Fact]
    public void A_threshold_may_be_where_a_root_meets_a_pole() => SetOf(@"\frac{x+a}{x-2}\le0").ShouldBe(
        @"\begin{cases}[-a,2)&\text{if }a>-2\\\emptyset&\text{if }a=-2\\(2,-a]&\text{if }a<-2\end{cases}");

    [Fact]
    public void The_term_of_a_loan_has_no_condition_that_repeats_the_root() =>
        Describe(Solve(@"M=P\frac{r(1+r)^n}{(1+r)^n-1}", "n")).Conditions.ShouldNotContain(@"\ln");

    [Fact]
    public void The_quadratic_formula_gives_the_roots()
    {
        var solution = Solve("ax^2+bx+c=0", "x");
        solution.Values.Select(root => root.Evaluate(("a", 2), ("b", -2), ("c", -12)).ToDouble())
            .ShouldBe([-2, 3], ignoreOrder: true);
        solution.Conditions.Length.ShouldBe(2);
    }

    private static (string Answer, string Conditions) Describe(Solution solution) =>
        (Plain(solution.Statement), string.Join("; ", solution.Conditions.Select(Plain)));
}
