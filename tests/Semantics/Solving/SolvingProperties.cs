using CsCheck;
using static System.FormattableString;
using static Algebra.Tests.Solving.Answers;

namespace Algebra.Tests.Solving;

public class SolvingProperties
{
    private static readonly Gen<string> Line =
        Gen.Select(Gen.Int[1, 4], Gen.Int[-6, 6], (slope, offset) => Invariant($"{slope}x+({offset})"));

    private static readonly string[] Forms =
        ["(#)", "(#)^2", "(#)^3", @"\sqrt{#}", @"\sqrt[3]{#}", @"\left|#\right|", @"\frac{6}{#}"];

    private static readonly Gen<string> Term = Gen.Select(
        Gen.Int[0, Forms.Length - 1], Line, (form, inside) => Forms[form].Replace("#", inside, StringComparison.Ordinal));

    private static readonly Gen<string> Side = Gen.Select(Term, Term, (first, second) => $"{first}-{second}");

    [Fact]
    public void Each_root_satisfies_its_equation() => Gen.Select(Side, Gen.Int[-4, 4]).Always(
        (side, value) =>
        {
            var function = Parse(side).Compile("x");
            var solution = Solve(Invariant($"{side}={value}"), "x").EnsureSolved();
            foreach (var root in solution.Kind is SolutionKind.Infinite or SolutionKind.All ? [] : solution.Values)
                function(root.ToDouble()).ShouldBe(value, 1e-4);
        },
        count: 80);

    [Fact]
    public void A_planted_root_is_found() => Gen.Select(Side, Gen.Int[7, 12]).Always(
        (side, root) =>
        {
            var formula = Parse(side);
            var solution = formula.Relate(Semantics.RelationKind.Equal, formula.Evaluate(("x", root))).Solve("x").EnsureSolved();
            Holds(solution, root).ShouldBeTrue();
        },
        count: 40);

    [Fact]
    public void An_inequality_holds_just_on_its_intervals() => Gen.Select(Side, Gen.Int[-60, 60].Array[6]).Always(
        (side, tenths) =>
        {
            var (function, solution) = (Parse(side).Compile("x"), Solve($"{side}>1", "x").EnsureSolved());
            foreach (var point in tenths.Select(tenth => tenth / 10.0 + 0.0123))
                Holds(solution, point).ShouldBe(function(point) > 1);
        },
        count: 40);

    private static bool Holds(Solution solution, double point) => solution.Kind == SolutionKind.Finite
        ? solution.Values.Any(value => Math.Abs(value.ToDouble() - point) < 1e-9)
        : solution.Statement.Evaluate(("x", point)).ToLatex() == @"\mathrm{True}";
}
