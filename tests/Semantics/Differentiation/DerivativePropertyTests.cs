using Algebra.Semantics;
using static Algebra.Tests.Calculus.Results;

namespace Algebra.Tests.Differentiation;

public class DerivativePropertyTests
{
    private static readonly double[] Points = [-1.7, -0.3, 0.4, 2.3];

    private static readonly string[] Outer =
    [
        @"\sin(#)", @"\cos(#)", @"\tan(#)", @"\arctan(#)", @"\sinh(#)", "e^{#}", @"\ln(1+(#)^2)", @"\sqrt{2+(#)^2}",
        @"\sqrt[3]{#}", @"\left|#\right|", "(#)^3", @"\frac{1}{#}", @"\max(#,1)", "(1+x^2)^{#}", @"\operatorname{erf}(#)",
    ];

    /// <summary>Those that have real values on some interval, which leaves out the functions of integers.</summary>
    public static TheoryData<string> UnaryFunctions =>
    [
        .. Functions.All
            .Where(function => function.UnaryKernel is { } kernel && Points.Any(point => double.IsFinite(kernel(point))))
            .Select(function => function.Name),
    ];

    [Theory]
    [MemberData(nameof(UnaryFunctions))]
    public void EachFunctionMatchesFiniteDifferences(string name)
    {
        var formula = Real.Parse("x")
            .Substitute(("x", new Call(Functions.All.Single(function => function.Name == name), new Symbol("x"))));

        Points.Count(point => Compare(formula, point)).ShouldBeGreaterThan(0);
    }

    [Fact]
    public void RandomFormulasMatchFiniteDifferences()
    {
        var random = new Random(20);

        Enumerable.Range(0, 150).Count(_ => Compare(Real.Parse(RandomFormula(random, 3)), 4 * random.NextDouble() - 2))
            .ShouldBeGreaterThan(120);
    }

    private static string RandomFormula(Random random, int depth) => (depth, random.Next(6)) switch
    {
        (0, var leaf) => leaf < 3 ? "x" : leaf < 5 ? "(x-2)" : "(3x)",
        (_, 0) => $"({RandomFormula(random, depth - 1)}+{RandomFormula(random, depth - 1)})",
        (_, 1) => $@"({RandomFormula(random, depth - 1)}\cdot {RandomFormula(random, depth - 1)})",
        _ => Outer[random.Next(Outer.Length)].Replace("#", RandomFormula(random, depth - 1), StringComparison.Ordinal),
    };

    /// <summary>False where the differences themselves do not settle, so that there is nothing to compare with.</summary>
    private static bool Compare(Formula formula, double point)
    {
        var function = formula.Compile("x");
        var (coarse, fine) = (Difference(1e-4), Difference(1e-5));
        var tolerance = 1e-5 * (1 + Math.Abs(fine));
        if (!(Math.Abs(coarse - fine) < tolerance) || Math.Abs(function(point)) > 1e4)
            return false;

        formula.Differentiate("x").Compile("x")(point).ShouldBe(fine, tolerance, $"{formula} at {point}");
        return true;

        double Difference(double step) => (function(point + step) - function(point - step)) / (2 * step);
    }
}
