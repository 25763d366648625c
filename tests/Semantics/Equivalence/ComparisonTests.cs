using Algebra.Semantics;

namespace Algebra.Tests.Equivalence;

public class ComparisonTests
{
    private static readonly LatexAlgebra Algebra = Verdicts.Patient();

    [Theory]
    [InlineData("(x+y)^2", "x^2+y^2")]
    [InlineData(@"\sqrt{x^2}", "x")]
    [InlineData("|x-900|", "900-x")]
    [InlineData(@"\frac{1}{x-2}", @"\frac{2}{x-2}")]
    [InlineData("x>3", @"x\ge3")]
    [InlineData("x^2=x", "x=1")]
    [InlineData("y=x^2", @"x=\sqrt{y}")]
    public void The_formulas_differ_at_the_counterexample(string left, string right)
    {
        var (first, second) = (Algebra.Parse(left), Algebra.Parse(right));
        var comparison = first.CompareWith(second);
        (string, Operand)[] values = [.. comparison.Counterexample.Select(item => (item.Variable, (Operand)item.Value))];

        comparison.Verdict.ShouldBe(Verdict.Different);
        first.Evaluate(values).Variables.ShouldBeEmpty();
        first.Evaluate(values).ShouldNotBe(second.Evaluate(values));
    }

    [Fact]
    public void A_comparison_reads_as_a_sentence() =>
        Algebra.Parse(@"\sqrt{x^2}").CompareWith(Algebra.Parse("x")).ToString().ShouldBe("The values differ. Try x=-1.");

    [Fact]
    public void Out_of_time_is_undecided()
    {
        var hurried = new LatexAlgebra(new Options { Limits = new Limits { MaxTime = TimeSpan.FromTicks(1) } });
        var comparison = hurried.Parse("(x+1)^2").CompareWith(hurried.Parse("x^2+2x+1"));

        comparison.Verdict.ShouldBe(Verdict.Undecided);
        comparison.Reason.ShouldContain("Limits.MaxTime");
    }

    [Fact]
    public void Cancelling_throws() =>
        Should.Throw<OperationCanceledException>(() => Algebra.Parse("x")
            .IsEquivalentTo(1, null, new CancellationToken(canceled: true)));

    [Theory]
    [InlineData(-0.1)]
    [InlineData(double.NaN)]
    public void A_bad_tolerance_is_refused(double tolerance) =>
        Should.Throw<ArgumentOutOfRangeException>(() => new EquivalenceOptions { Tolerance = tolerance });
}
