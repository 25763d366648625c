using Algebra.Semantics.Compiling;

namespace Algebra.Tests.Compiling;

public class CompileTests
{
    private static readonly LatexAlgebra Algebra = new LatexAlgebra().Define("f(t)=t^2+1");

    [Theory]
    [InlineData("3x^3-2x+1")]
    [InlineData("e^{-x^2}")]
    [InlineData(@"\frac{\sin x}{x}+\arctan 2x")]
    [InlineData(@"\sqrt[3]{x}+x^{2/3}+x^{-3}")]
    [InlineData(@"\sqrt{x}+\ln x")]
    [InlineData(@"|x|\lfloor x\rfloor+x\bmod 2+\max(x,1,-x)")]
    [InlineData(@"\begin{cases}x^2&x<0\\1&0\le x<1\\2x&\text{otherwise}\end{cases}")]
    [InlineData(@"\sum_{k=0}^{5}\frac{x^k}{k!}")]
    [InlineData(@"f(f(x))+f'(x)")]
    [InlineData(@"\int_0^x t^2\,dt")]
    [InlineData(@"\begin{vmatrix}x&1\\2&x\end{vmatrix}")]
    [InlineData("|x+i|")]
    public void Compiled_equals_interpreted(string latex)
    {
        var formula = Algebra.Parse(latex);
        var walked = Computation.Run(
            formula, ["x"], work =>
                new CompiledFunction(work.Prepared, work.Unknowns, work.Context) { UsesJit = false }, default);
        Func<double, double>[] functions = [formula.Compile("x"), formula.ToLinq("x").Compile(), walked.OfOne()];
        var random = new Random(7);
        double[] points = [.. Enumerable.Range(0, 12).Select(_ => Math.Round(random.NextDouble() * 8 - 4, 3))];
        var filled = new double[points.Length];

        formula.CompileSpan("x")(points, filled);

        foreach (var (index, x) in points.Index())
        {
            var exact = formula.Evaluate(("x", x)).ToComplex();
            foreach (var value in functions.Select(function => function(x)).Append(filled[index]))
            {
                if (exact.Imaginary == 0)
                    value.ShouldBe(exact.Real, 1e-11 * (1 + exact.Magnitude));
                else
                    value.ShouldBe(double.NaN);
            }
        }
    }

    [Fact]
    public void Takes_several_variables_in_their_order()
    {
        var formula = Algebra.Parse("a-2b");

        formula.Compile("a", "b")(1, 10).ShouldBe(-19);
        formula.Compile("b", "c", "a")(1, 5, 10).ShouldBe(8);
        formula.Compile(["b", "a"])([1, 10]).ShouldBe(8);
    }

    [Fact]
    public void A_parameter_hides_a_constant_and_a_defined_value()
    {
        Algebra.Parse("e^2").Compile("e")(3).ShouldBe(9);
        Algebra.Define("x=1").Parse("2x").Compile("x")(3).ShouldBe(6);
    }

    [Fact]
    public void Is_undefined_where_the_written_formula_is() => Algebra.Parse(@"\frac{x}{x}").Compile("x")(0).ShouldBe(double.NaN);

    [Fact]
    public void Refuses_an_integral_that_stays_one() =>
        Should.Throw<LatexAlgebraException>(() => Algebra.Parse(@"\int e^{x^2}\,dx").Compile("x"))
            .Error.Code.ShouldBe("not-a-number");

    [Fact]
    public void Points_at_a_variable_that_is_no_parameter()
    {
        var error = Should.Throw<LatexAlgebraException>(() => Algebra.Parse("x+y").Compile("x")).Error;

        (error.Code, error.Column).ShouldBe(("not-a-number", 3));
    }
}
