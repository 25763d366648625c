using Algebra.Semantics;
using Algebra.Semantics.Enclosures;
using Algebra.Semantics.Expressions;
using Algebra.Semantics.Presenting;
using static Algebra.Tests.Canonicals;

namespace Algebra.Tests.Enclosures;

/// <summary>Arithmetic on an approximate number leaves one decimal, with only the digits that are still right.</summary>
public class ApproximationTests
{
    private static readonly Approximation Measured = new(0.7834305107121344, 1e-13);

    [Theory]
    [InlineData(@"x+\sqrt2", "2.1976440731")]
    [InlineData(@"y+x+\sqrt2", "y+2.1976440731")]
    [InlineData("x-0.7834", "0.000030510712")]
    [InlineData("x-0.78343051", @"7.12\times 10^{-10}")]
    [InlineData("10^{10}(x-0.78343051)+1000", "1007.12")]
    public void Shows_the_digits_that_are_left(string latex, string expected) => Shown(latex).ShouldBe(expected);

    [Fact]
    public void Refuses_where_none_is_left() =>
        Should.Throw<LatexAlgebraException>(() => Shown("x-0.78343051071213")).Error.Code.ShouldBe("unsupported");

    [Fact]
    public void Refines_a_root_instead_of_losing_digits()
    {
        var root = Untimed.Parse("x^5=x+1").Solve("x").Values[0];
        (root - 1.1673039782614m).Evaluate().ToLatex().ShouldBe(@"1.8684256046\times 10^{-14}");
    }

    private static string Shown(string latex)
    {
        var context = NewContext();
        var folded = Approximations.Fold(ValueOf(latex).With(X, Measured, context), context);
        return Untimed.From(Presenter.Default.Present(folded)).ToLatex();
    }
}
