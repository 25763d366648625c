using CsCheck;
using static System.FormattableString;
using static Algebra.Tests.Solving.Answers;

namespace Algebra.Tests.Solving;

public class CalculusInStatementTests
{
    [Theory]
    [InlineData(@"\frac{d}{dx}(18\ln x-x^2)=0", @"\{3\}")]
    [InlineData(@"\frac{d}{dx}\ln x<0", @"\emptyset")]
    [InlineData(@"\frac{d^2}{dx^2}(\ln x+\frac{x^2}{2})=0", @"\{1\}")]
    [InlineData(@"\frac{d}{dx}\frac{x^3}{x}=0", @"\emptyset")]
    [InlineData(@"\frac{d}{dx}\operatorname{artanh}x=-1", @"\emptyset")]
    [InlineData(@"\frac{d}{dx}\begin{cases}\ln x&x<5\\x&x\ge5\end{cases}=-1", @"\emptyset")]
    public void A_derivative_has_the_domain_of_its_function(string statement, string set) => SetOf(statement).ShouldBe(set);

    [Theory]
    [InlineData(@"\frac{d}{dx}|x^3|=0", @"\{0\}")]
    [InlineData(@"\frac{d}{dx}(|x|\sin x)=0, -1<x<1", @"\{0\}")]
    [InlineData(@"\frac{d}{dx}\sqrt[3]{x^5+x^4}=0", @"\{-\frac{4}{5},0\}")]
    [InlineData(@"\frac{d}{dx}(x^{2/3}(x-5))=0", @"\{2\}")]
    [InlineData(@"\frac{d^2}{dx^2}(x^3+|x|)=0", @"\emptyset")]
    [InlineData(@"\frac{d^2}{dx^2}|x-1|\ge0", @"(-\infty,1)\cup(1,\infty)")]
    public void At_a_corner_the_difference_quotient_decides(string statement, string set) => SetOf(statement).ShouldBe(set);

    [Theory]
    [InlineData(@"\sum_{k=1}^{2x}k=6", @"\frac{3}{2}")]
    [InlineData(@"\sum_{k=1}^{2x}k<4", @"0; \frac{1}{2}; 1")]
    [InlineData(@"\sum_{k=1}^{x/2}k=\frac{15}{8}", "")]
    [InlineData(@"\sum_{k=1}^{x/2}k<7, x\in\mathbb{Z}", "0; 2; 4; 6")]
    [InlineData(@"\sum_{k=1}^{x^2}1=2", @"-\sqrt{2}; \sqrt{2}")]
    [InlineData(@"\sum_{k=x}^{x+2}k=4", "")]
    [InlineData(@"\sum_{k=x}^{2x}k=18", "3")]
    public void Each_bound_of_a_sum_is_an_integer(string statement, string roots) => RootsOf(statement).ShouldBe(roots);

    [Fact]
    public void A_power_inside_a_sum_is_given_up_on() => Solve(@"\sum_{k=0}^nx^k=n+1", "x").Kind.ShouldBe(SolutionKind.Unsolved);

    [Fact]
    public void A_prime_has_the_domain_of_its_function() =>
        Plain(new LatexAlgebra(Patient).Define(@"f(t)=t-\ln t").Parse("f'(2x)>0").Solve("x").Set!)
            .ShouldBe(@"(\frac{1}{2},\infty)");

    [Theory]
    [InlineData(@"\sum_{k=1}^xk=78", "12")]
    [InlineData(@"\sum_{k=1}^xk=0", "0")]
    [InlineData(@"\sum_{i=1}^x\sum_{j=i}^x1=10", "4")]
    [InlineData(@"\sum_{k=0}^\infty x^k=\frac13", "")]
    [InlineData(@"\int_0^{2\pi}\cos(xt)dt=2\pi", "0")]
    [InlineData(@"\int_0^1e^{xt}dt=1", "0")]
    [InlineData(@"\int_0^1t^xdt=\frac13", "2")]
    [InlineData(@"\int_0^1t^xdt=-1", "")]
    [InlineData(@"\int_0^\infty e^{-xt}dt=4", @"\frac{1}{4}")]
    [InlineData(@"\int_1^x\frac{dt}{t^2}=2", "")]
    [InlineData(@"\lim_{t\to\infty}\frac{xt+1}{xt+2}=\frac12", "0")]
    public void A_closed_form_is_used_only_where_it_holds(string equation, string roots) => RootsOf(equation).ShouldBe(roots);

    [Fact]
    public void What_a_closed_form_needs_of_a_parameter_joins_the_result() =>
        Solve(@"\int_0^1xe^{at}dt=1", "x").Conditions.Select(Plain).ShouldContain(@"a\ne 0");

    [Fact]
    public void A_bound_agrees_with_adding_up() => Gen.Select(Gen.Int[1, 5], Gen.Int[-9, 9], Gen.Int[1, 40]).Always(
        (slope, offset, count) =>
        {
            var total = Total(count);
            var expected = Enumerable.Range(0, 100).Where(terms => Total(terms) == total);
            Solve(Invariant($@"\sum_{{k=1}}^x({slope}k+({offset}))={total}"), "x").Values.Select(root => (int)root.ToDouble())
                .ShouldBe(expected);

            int Total(int terms) => Enumerable.Range(1, terms).Sum(k => slope * k + offset);
        },
        count: 30);
}
