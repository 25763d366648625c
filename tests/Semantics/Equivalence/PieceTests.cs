using static Algebra.Tests.Canonicals;

namespace Algebra.Tests.Equivalence;

/// <summary>Formulas that agree nearly everywhere.</summary>
public class PieceTests
{
    [Theory]
    [InlineData(@"\max(0,x-100)\max(0,y-200)", "0")]
    [InlineData(@"\max(0,0.001-(x-3141)^2-(y+77)^2-(z-5)^2)", "0")]
    [InlineData(@"\max(0,20x+20y-x^2-y^2-199)", "0")]
    [InlineData(@"\sum_{k=1}^n\min(k,200)", @"\frac{n(n+1)}{2}")]
    [InlineData(@"\prod_{k=1}^n\min(k,30)", "n!")]
    [InlineData(@"\operatorname{sgn}(e^x-3)^2", "1")]
    [InlineData(@"\operatorname{sgn}(x-\pi y-1)^2", "1")]
    [InlineData(@"\operatorname{sgn}((x-7)^2+(y-9)^2)", "1")]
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

    [Fact]
    public void A_closed_form_is_checked_at_its_exception()
    {
        var whole = new LatexAlgebra(Untimed.Options with { Assume = Assumption.Integer });
        var comparison = whole.Parse(@"\int_{-\pi}^{\pi}\cos((n-7)x)dx").CompareWith(0);
        comparison.Counterexample.ShouldHaveSingleItem().Value.ToLatex().ShouldBe("7");
    }
}
