using Algebra.Semantics;

namespace Algebra.Tests.Evaluation;

public class DefinitionTests
{
    [Theory]
    [InlineData("f(3)", "9", "f(x)=x^2")]
    [InlineData("f(y,x)", "-x+y", "f(x,y)=x-y")]
    [InlineData("g(2)", "5", "f(x)=x^2", "g(x)=f(x)+1")]
    [InlineData(@"\sin(2)", "3", @"\sin(x)=x+1")]
    [InlineData("f(5)", "120", @"f(n)=\begin{cases}1&n=0\\nf(n-1)&n>0\end{cases}")]
    [InlineData("f(2)", "6", "f(x)=ax", "a=3")]
    [InlineData("b", "4", "b=a+1", "a=3")]
    [InlineData("a", "4", "a=3", "a=a+1")]
    [InlineData("2rate", "0.1", "rate=0.05")]
    [InlineData("e^2", "9", "e=3")]
    public void Later_formulas_use_definitions(string latex, string expected, params string[] definitions) =>
        definitions.Aggregate(new LatexAlgebra(), (algebra, definition) => algebra.Define(definition))
            .Parse(latex).Evaluate().Tree.ShouldBe(new LatexAlgebra().Parse(expected).Evaluate().Tree);

    [Fact]
    public void Defining_leaves_the_old_instance_alone()
    {
        var algebra = new LatexAlgebra();

        algebra.Define("a=3").Parse("a").Evaluate().ToLatex().ShouldBe("3");
        algebra.Parse("a").Evaluate().ToLatex().ShouldBe("a");
    }

    [Theory]
    [InlineData("x+1")]
    [InlineData("f(2)=4")]
    [InlineData("x=x+1")]
    [InlineData("f(x,x)=x")]
    public void Refuses_what_is_no_definition(string latex) =>
        Should.Throw<LatexAlgebraException>(() => new LatexAlgebra().Define(latex)).Error.Code.ShouldBe("invalid-definition");

    [Fact]
    public void An_endless_definition_is_an_error() =>
        Should.Throw<LatexAlgebraException>(() => new LatexAlgebra().Define("f(n)=f(n+1)").Parse("f(1)").Evaluate())
            .Error.Code.ShouldEndWith("-limit");

    [Fact]
    public void A_custom_function_has_its_kernel_aliases_and_template()
    {
        var hypot = new FunctionDefinition("hypot")
        {
            Aliases = ["hyp"],
            MinArguments = 2,
            Kernel = arguments => double.Hypot(arguments[0], arguments[1]),
            Templates = [new LatexTemplate(2, @"\left\|#1,#2\right\|")],
        };
        var algebra = new LatexAlgebra(new Options { CustomFunctions = [hypot] });

        var call = algebra.Parse(@"\operatorname{hyp}(3,x)");

        call.ToLatex().ShouldBe(@"\left\|3,x\right\|");
        call.Evaluate(("x", 4)).ToDouble().ShouldBe(5, 1e-12);
        call.Compile("x")(4).ShouldBe(5, 1e-12);
        algebra.Functions.ShouldContain(hypot);
        new LatexAlgebra().Functions.ShouldNotContain(hypot);
    }
}
