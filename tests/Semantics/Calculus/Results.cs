using Algebra.Semantics;

namespace Algebra.Tests.Calculus;

/// <summary>The checks that the tables of calculus share. There is no time limit, so a busy machine changes no result.</summary>
internal static class Results
{
    public static readonly Options Untimed =
        new() { Functions = ["f", "g"], Limits = new() { MaxTime = Timeout.InfiniteTimeSpan } };

    public static readonly LatexAlgebra Real = new(Untimed);

    public static readonly LatexAlgebra Positive = new(Untimed with { Assume = Assumption.Positive });

    /// <summary>The result is carried out, exact, and equal to the expected formula, however each is written.</summary>
    public static void ShouldEqual(this Formula result, string expected)
    {
        result.Tree.DescendantsAndSelf().Any(node => node is Binder or Approximation).ShouldBeFalse(result.ToLatex());
        if (result.Tree != Real.Parse(expected).Evaluate().Tree)
            result.IsEquivalentTo(Real.Parse(expected)).ShouldBe(true, result.ToLatex());
    }

    public static void ShouldApproximate(this Formula result, double expected)
    {
        result.IsApproximate.ShouldBeTrue(result.ToLatex());
        result.ToDouble().ShouldBe(expected, 2e-11 * Math.Abs(expected));
    }

    public static void ShouldStay(string latex) =>
        Real.Parse(latex).Evaluate().Tree.DescendantsAndSelf().ShouldContain(node => node is Binder);

    public static void ShouldHaveNoValue(string latex, string reason)
    {
        var error = Should.Throw<LatexAlgebraException>(() => Real.Parse(latex).Evaluate()).Error;
        error.Message.ShouldContain(reason);
        error.Span.Length.ShouldBeGreaterThan(0);
    }
}
