using Algebra.Semantics;

namespace Algebra.Tests.Equivalence;

internal static class Verdicts
{
    public static LatexAlgebra Patient(Assumption assumption = Assumption.Real) =>
        new(new Options
        {
            Assume = assumption,
            Functions = ["f", "g"],
            Limits = new Limits { MaxTime = TimeSpan.FromMinutes(1) }
        });

    /// <summary>Compares both ways round, since a grader may pass the key as either.</summary>
    public static void Check(
        string left, string right, bool? expected, Assumption assumption = Assumption.Real, EquivalenceOptions? options = null)
    {
        var algebra = Patient(assumption);
        var (first, second) = (algebra.Parse(left), algebra.Parse(right));
        foreach (var comparison in new[] { first.CompareWith(second, options), second.CompareWith(first, options) })
            comparison.IsEquivalent.ShouldBe(expected, comparison.ToString());
    }
}
