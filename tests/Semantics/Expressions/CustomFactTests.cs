using Algebra.Semantics;
using static Algebra.Tests.Canonicals;

namespace Algebra.Tests.Expressions;

/// <summary>A user's function takes part in the algebra through the facts that it declares.</summary>
public class CustomFactTests
{
    private static readonly FunctionDefinition Logit = new("logit")
    {
        Kernel = x => Math.Log(x[0] / (1 - x[0])),
        Derivative = (x, _) => new Quotient(new Number(1), new Product(x[0], OneMinus(x[0]))),
        Antiderivative = x => new Sum(new Product(x, new Call(Logit!, x)), new Call(Functions.Ln, OneMinus(x))),
        Domain = x => new() { Poles = [x[0], OneMinus(x[0])], BranchCuts = [x[0], OneMinus(x[0])] },
        Monotonicity = Monotonicity.Increasing,
    };

    private static readonly LatexAlgebra WithLogit = new(new Options { CustomFunctions = [Logit], Limits = NoTimeLimit });

    [Fact]
    public void Its_poles_become_conditions() =>
        ConditionsOf(WithLogit.Parse(@"0\cdot\operatorname{logit}(x)").Simplify()).ShouldBe(@"x\ne 0; x\ne 1");

    [Fact]
    public void It_has_no_value_at_a_pole() =>
        Should.Throw<LatexAlgebraException>(() => WithLogit.Parse(@"0\cdot\operatorname{logit}(1)").Evaluate())
            .Error.Code.ShouldBe("undefined");

    [Fact]
    public void Its_antiderivative_is_used()
    {
        var antiderivative = WithLogit.Parse(@"\operatorname{logit}(2x)").Integrate("x").Compile("x");
        (antiderivative(0.4) - antiderivative(0.25)).ShouldBe((0.8 * Math.Log(4) + Math.Log(0.4)) / 2, 1e-12);
    }

    [Fact]
    public void Its_domain_and_monotonicity_let_an_equation_be_solved() =>
        WithLogit.Parse(@"\operatorname{logit}(x)=1").Solve("x").Values.ShouldHaveSingleItem()
            .ToDouble().ShouldBe(Math.E / (1 + Math.E), 1e-11);

    private static Sum OneMinus(Expr x) => new(new Number(1), new Negation(x));
}
