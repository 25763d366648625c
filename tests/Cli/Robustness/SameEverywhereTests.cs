using System.Globalization;

namespace Algebra.Cli.Tests.Robustness;

/// <summary>Results depend on neither the thread nor the culture.</summary>
public class SameEverywhereTests
{
    private static readonly LatexAlgebra Algebra =
        new LatexAlgebra(new Options { Limits = new Limits { MaxTime = Timeout.InfiniteTimeSpan } }).Define("f(t)=1.5t^2");

    private static readonly MathRenderer Renderer = new(Algebra);
    private static readonly Func<double, double> Curve = Algebra.Parse(@"f(x)+\sum_{k=1}^{\lfloor x\rfloor}\frac1k").Compile("x");

    private static readonly string[] Formulas =
    [
        @"\frac{x^2-2.25}{x-1.5}", @"-1234.5x+I\sin x", @"f(x)-\sqrt{2}i", @"\int_0^{x}e^{-0.5t}\,dt", @"1.5\times10^{-9}x",
        @"\textcolor{Violet}{x}\hspace{-1.5em}+\operatorname{Im}(i)", @"x-\cos x", @"\frac{x}{0}", @"x+\PI",
    ];

    private static readonly Func<string, object>[] Operations =
    [
        latex => Algebra.Parse(latex).Simplify(), latex => Algebra.Parse(latex).Solve("x"),
        latex => Algebra.Parse(latex).ToText(), latex => Algebra.Parse(latex).ToMathJson(),
        latex => Algebra.Parse(latex).ToSymPy(), latex => Algebra.ToMathML(latex),
        latex => Algebra.Parse(latex).Evaluate(("x", -0.25), ("I", 2)).ToDecimal(12), latex => Algebra.Check(latex).Text ?? "",
        latex => Renderer.Layout(latex).ToSvg(), latex => Renderer.Layout(latex).ToJson(),
        latex => Convert.ToBase64String(Renderer.Layout(latex).ToPng()),
        latex => Curve(latex.Length + 0.5).ToString(CultureInfo.InvariantCulture),
    ];

    [Theory]
    [InlineData("de-DE")]
    [InlineData("tr-TR")]
    [InlineData("sv-SE")]
    public void A_culture_changes_nothing(string culture) => Results(culture).ShouldBe(Results(""));

    [Fact]
    public async Task Threads_that_share_everything_get_the_same()
    {
        var threads = Enumerable.Range(0, 8).Select(_ => Task.Factory.StartNew(
            () => Results(""), CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default));

        var shared = await Task.WhenAll(threads);

        var alone = Results("");
        foreach (var results in shared)
            results.ShouldBe(alone);
    }

    private static List<string?> Results(string culture)
    {
        CultureInfo.CurrentCulture = CultureInfo.CurrentUICulture = CultureInfo.GetCultureInfo(culture);
        return [.. Formulas.SelectMany(latex => Operations.Select(operation => Outcome(() => operation(latex))))];
    }

    private static string? Outcome(Func<object> operation)
    {
        try
        {
            return operation().ToString();
        }
        catch (LatexAlgebraException exception)
        {
            return exception.Message;
        }
    }
}
