using static Algebra.Tests.Solving.Answers;

namespace Algebra.Tests.Solving;

public class OutcomeTests
{
    [Theory]
    [InlineData("ix>-1")]
    [InlineData(@"x\sqrt{-2}\ge-1")]
    [InlineData(@"x\arcsin3\ge-1")]
    public void An_inequality_between_complex_values_is_not_answered(string statement) =>
        Solve(statement, "x").Set.ShouldBeNull();

    [Theory]
    [InlineData("x+1=x", SolutionKind.None)]
    [InlineData("x^2+1=0", SolutionKind.None)]
    [InlineData(@"\frac{x^2-1}{x-1}=2", SolutionKind.None)]
    [InlineData(@"\sqrt{x-3}=\sqrt{2x-1}", SolutionKind.None)]
    [InlineData(@"\sin x=2", SolutionKind.None)]
    [InlineData(@"\arctan x=2", SolutionKind.None)]
    [InlineData("e^x=x", SolutionKind.None)]
    [InlineData("2(x+1)=2x+2", SolutionKind.All)]
    [InlineData(@"\sin^2x+\cos^2x=1", SolutionKind.All)]
    [InlineData("x^2+1>0", SolutionKind.All)]
    [InlineData(@"x^2\le0", SolutionKind.Finite)]
    [InlineData(@"\frac{x}{x}=1", SolutionKind.Infinite)]
    [InlineData(@"\tan x=x", SolutionKind.Unsolved)]
    [InlineData(@"e^{-x}=\sin x", SolutionKind.Unsolved)]
    [InlineData("x^5+px+q=0", SolutionKind.Unsolved)]
    [InlineData("x^3-3x+2=10^{-40}", SolutionKind.Unsolved)]
    [InlineData("x!=120", SolutionKind.Unsolved)]
    public void The_outcomes_are_told_apart(string statement, SolutionKind kind) => Solve(statement, "x").Kind.ShouldBe(kind);

    [Theory]
    [InlineData("x^3-x-1=0", 1.324717957244746)]
    [InlineData("x^5-5x+1=0", -1.541651684104525, 0.2000641026299754, 1.44050039734156)]
    [InlineData(@"\cos x=x", 0.7390851332151607)]
    [InlineData("xe^x=1", 0.5671432904097838)]
    [InlineData("e^x=x+2", -1.84140566043696, 1.146193220620583)]
    [InlineData("2^x=x^2", -0.7666646959621231, 2.0, 4.0)]
    [InlineData(@"\tan x=x, 0<x<10", 4.493409457909064, 7.725251836937707)]
    [InlineData(@"\ln x+x=-200", 1.383896526736738e-87)]
    public void Roots_with_no_closed_form_are_all_found_and_marked(string equation, params double[] roots)
    {
        var solution = Solve(equation, "x");
        solution.IsApproximate.ShouldBeTrue();
        solution.ToLatex().ShouldContain(@"\approx");
        solution.Values.Length.ShouldBe(roots.Length);
        foreach (var (found, root) in solution.Values.Zip(roots))
            found.ToDouble().ShouldBe(root, Math.Abs(root) * 1e-10);
    }

    [Theory]
    [InlineData("e^x=x+1", "x=0")]
    [InlineData(@"\sin x=x", "x=0")]
    [InlineData(@"\ln x=\frac{x}{e}", "x=e")]
    [InlineData("3^x+4^x=5^x", "x=2")]
    [InlineData("x^x=27", "x=3")]
    public void A_simple_root_is_exact_also_where_the_sign_does_not_change(string equation, string answer)
    {
        var solution = Solve(equation, "x");
        (solution.ToLatex(), solution.IsApproximate).ShouldBe((answer, false));
    }

    [Fact]
    public void A_polynomial_has_as_many_complex_roots_as_its_degree()
    {
        var polynomial = Parse("x^7-3x^2+x+5", Assumption.Complex);
        var roots = polynomial.Solve("x").Values.Select(root => root.ToComplex()).Distinct().ToList();
        roots.Count.ShouldBe(7);
        roots.ShouldAllBe(root => (System.Numerics.Complex.Pow(root, 7) - 3 * root * root + root + 5).Magnitude < 1e-8);
    }

    [Fact]
    public void An_unsolved_equation_has_no_set_and_can_be_made_an_error()
    {
        var solution = Solve(@"\tan x=x", "x");
        solution.Set.ShouldBeNull();
        Should.Throw<LatexAlgebraException>(solution.EnsureSolved).Error.Code.ShouldBe("could-not-solve");
    }

    [Fact]
    public void The_conditions_of_a_simplified_formula_restrict_its_solutions() =>
        Parse(@"\frac{x^2-1}{x-1}=2").Simplify().Solve("x").Kind.ShouldBe(SolutionKind.None);

    [Fact]
    public void With_no_name_it_solves_for_all_variables() => Parse("a+b=3, a-b=1").Solve().ToLatex().ShouldBe(@"a=2\land b=1");

    [Fact]
    public void An_unknown_that_does_not_occur_is_an_error() =>
        Should.Throw<LatexAlgebraException>(() => Solve("y=2", "x")).Error.Code.ShouldBe("invalid-name");

    [Fact]
    public void Solving_can_be_cancelled() =>
        Should.Throw<OperationCanceledException>(() => Parse("x^2=2").Solve("x", new CancellationToken(canceled: true)));

    [Theory]
    [InlineData("(1+i)u=2", "real-unknown")]
    [InlineData(@"(1+i)u=2, u\in\mathbb{C}")]
    [InlineData("u^2=-1")]
    public void Warns_where_a_complex_unknown_may_be_meant(string latex, params string[] codes) =>
        new LatexAlgebra().Parse(latex).Solve("u").Statement.Warnings.Select(warning => warning.Code).ShouldBe(codes);

    [Theory]
    [InlineData(@"\tan x=x", "could-not-solve")]
    [InlineData("x>1", "type-mismatch")]
    public void An_empty_list_always_means_no_solution(string latex, string code) =>
        Should.Throw<LatexAlgebraException>(() => new LatexAlgebra().Parse(latex).Solve("x").Values).Error.Code.ShouldBe(code);
}
