using Algebra.Semantics;

namespace Algebra.Tests.Building;

public class OperatorTests
{
    private static readonly LatexAlgebra Algebra = new();
    private static readonly Formula X = Algebra.Variable("x");

    [Fact]
    public void Operators_build_the_tree_of_the_latex()
    {
        (2 * X.Pow(2) - X + 1).ShouldBe(Algebra.Parse("2x^2-x+1"));
        ((X + 1) * (X - 0.5) / -X).ShouldBe(Algebra.Parse(@"\frac{(x+1)(x-0.5)}{-x}"));
        Algebra.Call("sin", X).Sqrt().Relate(RelationKind.Less, 1).ShouldBe(Algebra.Parse(@"\sqrt{\sin x}<1"));
        Algebra.From(-3).Pow(2).ToLatex().ShouldBe("(-3)^2");
    }

    [Fact]
    public void An_operand_is_a_formula_that_keeps_its_place()
    {
        var sides = Algebra.Parse(@"2x=\frac10").Operands;

        sides[0].ShouldBe(2 * X);
        Should.Throw<LatexAlgebraException>(() => sides[1].Evaluate()).Error.Column.ShouldBe(4);
    }

    [Fact]
    public void A_float_is_the_decimal_that_it_prints_as() => (X + 0.1f).ToLatex().ShouldBe("x+0.1");

    [Fact]
    public void A_missing_closer_does_not_hide_a_missing_operand() =>
        Algebra.TryParse(@"\frac{1}{x+").Diagnostics.Select(error => error.Code).ShouldBe(["unclosed-group", "missing-operand"]);

    [Fact]
    public void A_string_plus_a_formula_is_a_string() => ("twice: " + 2 * X).ShouldBe("twice: 2x");

    [Fact]
    public void Substituting_computes_nothing_and_captures_nothing()
    {
        Algebra.Parse("x^2-y").Substitute(("x", -2), ("y", X + 1)).ToLatex().ShouldBe("(-2)^2-(x+1)");
        Algebra.Parse(@"\sum_{k=1}^{2}kx").Substitute("x", Algebra.Variable("k")).Evaluate().ToLatex().ShouldBe("3k");
    }

    [Fact]
    public void A_rule_rewrites_every_node() =>
        Algebra.Parse(@"\sin x+\sin y")
            .Rewrite(node => node is Call call && call.Function == Functions.Sin ? new Call(Functions.Cos, call.Operands) : null)
            .ToLatex().ShouldBe(@"\cos x+\cos y");

    [Fact]
    public void An_operand_keeps_the_meaning_that_its_own_instance_gave_it()
    {
        var inDegrees = new LatexAlgebra(new Options { Angle = AngleUnit.Degrees }).Define("a=30").Parse(@"\sin a");
        var inRadians = Algebra.Parse(@"\sin\frac\pi2");

        (inRadians + inDegrees).ToDouble().ShouldBe(1.5);
        (inDegrees + inRadians).ToDouble().ShouldBe(1.5);
    }

    [Fact]
    public void An_operand_keeps_its_conditions() =>
        (1 + Algebra.Parse("x/x").Simplify()).Conditions.Single().ToLatex().ShouldBe(@"x\ne 0");
}
