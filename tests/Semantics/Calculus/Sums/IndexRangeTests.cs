using Algebra.Semantics;
using Algebra.Semantics.Calculus;
using Algebra.Semantics.Evaluation;
using Algebra.Semantics.Expressions;

namespace Algebra.Tests.Calculus.Sums;

public class IndexRangeTests
{
    private static readonly Symbol K = new Symbol("k").Assuming(Assumption.Integer);

    private readonly AlgebraContext _context =
        UpperFloors.NewContext(new() { Limits = new() { MaxTime = Timeout.InfiniteTimeSpan } });

    [Theory]
    [InlineData("k-700", "699")]
    [InlineData("2k-701", @"\infty")]
    [InlineData("k^2-10^{40}", "10^{20}-1")]
    [InlineData("k^3-2k-5", @"\infty")]
    [InlineData("2^k-k^4", "15")]
    [InlineData(@"\sqrt k-1234", "1234^2-1")]
    [InlineData(@"\cos\frac{\pi k}{90}", "44")]
    [InlineData("3^k-2^k", @"\infty")]
    public void EndsBeforeTheFirstWholeZero(string value, string end) =>
        EndOf(Constraint.NonZero(Value(value))).ShouldBe(Value(end));

    [Theory]
    [InlineData("100-3k", "33")]
    [InlineData("99-3k", "33")]
    [InlineData("5000-k^2", "70")]
    [InlineData(@"7-\ln k", "1096")]
    public void EndsWhereABoundIsPassed(string value, string end) =>
        EndOf(Constraint.NonNegative(Value(value))).ShouldBe(Value(end));

    [Theory]
    [InlineData("k-1", false)]
    [InlineData(@"\sin k", null)]
    [InlineData("kx+1", null)]
    public void TellsAFailureFromWhatIsNotKnown(string value, bool? expected) =>
        Endless().Narrow([Condition.Defined(Constraint.NonZero(Value(value)))]).ShouldBe(expected);

    private IndexRange Endless() => new(K, Canonical.One, Canonical.Infinity, Witness.None, _context);

    private Expr EndOf(Constraint constraint)
    {
        var range = Endless();
        range.Narrow([Condition.Defined(constraint)]).ShouldBe(true);
        return range.End;
    }

    private Expr Value(string latex) => new LatexAlgebra().Parse(latex).Tree.With(K, K, _context);
}
