using static Algebra.Tests.Canonicals;

namespace Algebra.Tests.Equivalence;

/// <summary>Formulas that agree nearly everywhere.</summary>
public class PieceTests
{
    private static readonly LatexAlgebra WithF = new(Untimed.Options with { Functions = ["f"] });

    [Theory]
    [InlineData(@"\max(0,x-100)\max(0,y-200)", "0")]
    [InlineData(@"\max(0,0.001-(x-3141)^2-(y+77)^2-(z-5)^2)", "0")]
    [InlineData(@"\max(0,20x+20y-x^2-y^2-199)", "0")]
    [InlineData(@"\sum_{k=1}^n\min(k,200)", @"\frac{n(n+1)}{2}")]
    [InlineData(@"\prod_{k=1}^n\min(k,30)", "n!")]
    [InlineData(@"\operatorname{sgn}(e^x-3)^2", "1")]
    [InlineData(@"\operatorname{sgn}(x-\pi y-1)^2", "1")]
    [InlineData(@"\operatorname{sgn}((x-7)^2+(y-9)^2)", "1")]
    [InlineData(@"\operatorname{sgn}(\sin(x/10-1))^2", "1")]
    [InlineData(@"\sqrt{((x-5)^2+(y-7)^2-1)^2}", "(x-5)^2+(y-7)^2-1")]
    [InlineData(@"\begin{cases}1&x=7\land y=9\\0&\text{otherwise}\end{cases}", "0")]
    [InlineData(@"\lfloor100.5+2e^{-(x-500)^2-(y-9)^2}\rfloor", "100")]
    public void The_counterexample_shows_the_difference(string left, string right)
    {
        var (first, second) = (Untimed.Parse(left), Untimed.Parse(right));
        var comparison = first.CompareWith(second);

        comparison.Verdict.ShouldBe(Verdict.Different);
        List<(string, Operand)> point = [.. comparison.Counterexample.Select(item => (item.Variable, (Operand)item.Value))];
        (first - second).Evaluate(point).ToDouble().ShouldNotBe(0);
    }

    [Theory]
    [InlineData(@"\operatorname{sgn}(x^5-x-1)^2", "1", null)]
    [InlineData(@"\max(x,y)", @"\frac{x+y+|x-y|}{2}", true)]
    [InlineData("|x^2+xy+y^2|", "x^2+xy+y^2", true)]
    [InlineData(@"x=\pm1,y=\mp2", "(x,y)=(1,-2),(-1,2)", true)]
    [InlineData(@"x=\pm1,y=\mp2", @"x=\pm1,y=\pm2", false)]
    [InlineData(@"y>x\land(x-100)^2+(y-300)^2>1", "y>x", false)]
    [InlineData("y=x^2", "(y-x^2)((x-50)^2+(y-7)^2)=0", false)]
    [InlineData(@"2y=\sum_{k=1}^n2k", @"y=\frac{n(n+1)}2", true)]
    [InlineData("(1,2),(3,4)", "(x,y)=(3,4),(1,2)", true)]
    [InlineData("(1,2),(3,5)", "(x,y)=(1,2),(3,4)", false)]
    public void Verdicts(string left, string right, bool? expected) =>
        Untimed.Parse(left).IsEquivalentTo(Untimed.Parse(right)).ShouldBe(expected);

    [Theory]
    [InlineData(@"\gcd(3n+1,5n+1012)", "1")]
    [InlineData(@"\begin{cases}1&x\in\mathbb Q\\0&\text{otherwise}\end{cases}", "1")]
    [InlineData(@"\begin{cases}1&n\equiv40\pmod{101}\\0&\text{otherwise}\end{cases}", "0")]
    [InlineData(@"\sum_{k=1}^n\gcd(k,101)", "n")]
    [InlineData(@"\lim_{x\to\infty}\frac{f(x)}{x^2}", "0")]
    public void Sampling_does_not_vouch_for_what_it_cannot_see(string left, string right) =>
        WithF.Parse(left).IsEquivalentTo(WithF.Parse(right)).ShouldNotBe(true);

    [Theory]
    [InlineData(@"x\ne\frac\pi2+k\pi,k\in\mathbb{Z}", @"x\ne-\frac\pi2+k\pi,k\in\mathbb{Z}")]
    [InlineData(@"x\ne2n+1,n\in\mathbb{Z}", @"x\ne2n-1,n\in\mathbb{Z}")]
    [InlineData(@"2k<x<2k+1,k\in\mathbb{Z}", @"2k-2<x<2k-1,k\in\mathbb{Z}")]
    public void A_family_counted_from_elsewhere_is_not_different(string left, string right) =>
        Untimed.Parse(left).IsEquivalentTo(Untimed.Parse(right)).ShouldNotBe(false);

    [Theory]
    [InlineData("|f(2)-f(1)|", "f(2)-f(1)", false)]
    [InlineData(@"\max(f(0),f(1))", "f(1)", false)]
    [InlineData(@"\frac{d}{dt}\left(m\frac{dx}{dt}\right)", "0", false)]
    [InlineData(@"\frac{d}{dt}\left(m\frac{dx}{dt}\right)", @"m\frac{d^2x}{dt^2}", true)]
    [InlineData(@"\frac{d}{dx}\left(\frac{dy}{dx}\right)", @"\frac{d^2y}{dx^2}", true)]
    [InlineData(@"\frac{\partial^2u}{\partial x\partial y}", @"\frac{\partial^2u}{\partial y\partial x}", true)]
    public void An_unknown_function_may_be_any(string left, string right, bool expected) =>
        WithF.Parse(left).IsEquivalentTo(WithF.Parse(right)).ShouldBe(expected);

    [Theory]
    [InlineData(@"\ln(2^z)", @"z\ln2")]
    [InlineData("(2^z)^w", "2^{zw}")]
    [InlineData(@"\sqrt{(iz+5)^2}", "iz+5")]
    public void Complex_samples_cross_branch_cuts(string left, string right)
    {
        var complex = new LatexAlgebra(Untimed.Options with { Assume = Assumption.Complex });
        complex.Parse(left).IsEquivalentTo(complex.Parse(right)).ShouldBe(false);
    }

    [Fact]
    public void A_closed_form_is_checked_at_its_exception()
    {
        var whole = new LatexAlgebra(Untimed.Options with { Assume = Assumption.Integer });
        var comparison = whole.Parse(@"\int_{-\pi}^{\pi}\cos((n-7)x)dx").CompareWith(0);
        comparison.Counterexample.ShouldHaveSingleItem().Value.ToLatex().ShouldBe("7");
    }
}
