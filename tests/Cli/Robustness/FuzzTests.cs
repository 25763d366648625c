using System.Collections.Concurrent;
using System.Globalization;
using System.Text.Json;
using System.Xml.Linq;

namespace Algebra.Cli.Tests.Robustness;

/// <summary>
/// Drives random input through each parser, and what that accepts through the rest. The only outcomes are a result and a
/// diagnostic. FUZZ_INPUTS sets the number of inputs for each parser, and FUZZ_SEED the first seed.
/// </summary>
public class FuzzTests
{
    private static readonly LatexAlgebra Algebra =
        new(new Options { Functions = ["f"], Limits = new Limits { MaxTime = TimeSpan.FromMilliseconds(50) } });

    private static readonly MathRenderer Renderer = new(new RenderOptions { DrawErrors = true });

    private static readonly Func<Formula, object?>[] Writers =
    [
        formula => formula.ToText(), formula => formula.ToAsciiMath(), formula => formula.ToMathJson(),
        formula => formula.ToSymPy(), formula => formula.ToAngouriMath(), formula => formula.ToMathML(),
    ];

    private static readonly Func<Formula, object?>[] Computations =
    [
        formula => formula.Evaluate(("x", -2), ("y", 0.5)).ToComplex(), formula => formula.Evaluate(),
        formula => formula.Simplify(), formula => formula.Expand(), formula => formula.Factor(), formula => formula.Together(),
        formula => formula.Apart("x"), formula => formula.Solve("x"), formula => formula.Differentiate("x"),
        formula => formula.Integrate("x"), formula => formula.Series("x", 0, 3),
        formula => formula.IsEquivalentTo(formula.Substitute("x", 1)), formula => formula.IsSimplified(),
        formula => formula.ToDecimal(20), formula => formula.Compile("x", "y", "n")(0.5, -1, 2),
    ];

    private static readonly string[] Requests =
    [
        """{"id":1,"op":"eval","tex":TEX,"vars":{"x":2.5e1,"y":"1"},"digits":5}""",
        """{"op":"simplify","tex":TEX,"options":{"definitions":["f(x)=x"],"macros":{"a":"#1"},"decimal":"comma","seconds":0.05}}""",
        """{"op":"convert","to":"text","from":"text","tex":TEX}""",
        """{"op":"render","format":"json","display":false,"tex":TEX,"picture":{"size":12}}""",
        """{"op":"equiv","tex":"x","other":TEX,"tolerance":0.1,"options":{"seconds":0.05}}""",
        """{"op":"solve","var":["x","y"],"tex":TEX,"options":{"seconds":0.05}}""",
    ];

    [Fact]
    public void Latex() => Fuzz(
        random =>
            random.Pick<Func<string>>([() => random.Formula(), () => random.Damaged(random.Formula()), random.CommandSoup])(),
        (latex, random) =>
        {
            Draw(latex);
            Drive(Algebra.TryParse(latex), latex, random);
        });

    [Fact]
    public void Chemistry() => Fuzz(random => random.Damaged(random.Reaction()), (latex, _) => Draw(latex));

    [Fact]
    public void Text() => Fuzz(
        random => random.Damaged(Written(random, formula => formula.ToText())),
        (text, random) => Drive(Algebra.TryParseText(text), text, random));

    [Fact]
    public void MathJson() => Fuzz(
        random => random.Damaged(Written(random, formula => formula.ToMathJson())),
        (json, random) => Drive(Algebra.TryParseMathJson(json), json, random));

    [Fact]
    public void Batch() => Fuzz(
        random => random.Damaged(
            random.Pick(Requests).Replace("TEX", JsonSerializer.Serialize(random.Formula(1)), StringComparison.Ordinal)),
        (line, _) =>
        {
            using MemoryStream input = new(System.Text.Encoding.UTF8.GetBytes("  " + line)), output = new();
            BatchServer.Serve(input, output);
            var run = new ToolRun(0, output.ToArray(), "");
            run.Replies.ShouldNotBeEmpty();
            run.Output.ShouldNotContain("internal-error");
        });

    private static int Setting(string name, int otherwise) =>
        int.TryParse(Environment.GetEnvironmentVariable(name), CultureInfo.InvariantCulture, out var value) ? value : otherwise;

    private static void Fuzz(Func<RandomInputs, string> make, Action<string, RandomInputs> run)
    {
        var (first, findings) = (Setting("FUZZ_SEED", 0), new ConcurrentDictionary<string, string>());
        var cores = new ParallelOptions { MaxDegreeOfParallelism = Environment.ProcessorCount };
        Parallel.For(first, first + Setting("FUZZ_INPUTS", 1000), cores, seed =>
        {
            var (random, input) = (new RandomInputs(seed), "");
            try
            {
                run(input = make(random), random);
            }
            catch (Exception exception)
            {
                var place = exception.StackTrace?.Split('\n').FirstOrDefault(frame => frame.Contains("Algebra."))?.Trim() ?? "";
                var finding = $"seed {seed}: {input}\n  {exception.GetType().Name}: {exception.Message}\n  {place}";
                findings.AddOrUpdate(place, finding, (_, other) => other.Length <= finding.Length ? other : finding);
            }
        });

        Assert.True(findings.IsEmpty, string.Join("\n", findings.Values));
    }

    private static string Written(RandomInputs random, Func<Formula, string> write) =>
        Refusable(() => write(Algebra.Parse(random.Formula()))) as string ?? "1";

    private static void Draw(string latex)
    {
        if (Renderer.TryLayout(latex).DisplayList is { } list && Refusable(() => list.ToSvg()) is string svg)
            XDocument.Parse(svg);
        if (Refusable(() => Algebra.ToMathML(latex)) is string mathML)
            XDocument.Parse(mathML);
        if (Algebra.Check(latex).Text is { } normalised)
            Algebra.Check(normalised).Text.ShouldBe(normalised);
    }

    private static void Drive(ParseResult result, string source, RandomInputs random)
    {
        result.Diagnostics.ShouldAllBe(diagnostic => diagnostic.Offset >= 0 && diagnostic.Span.End <= source.Length);
        Refusable(result.Formula.ToLatex);
        Refusable(() => random.Pick(Writers)(result.Formula));
        if (result.Success)
            Refusable(() => random.Pick(Computations)(result.Formula)?.ToString());
        else
            Refusable(() => result.Formula.Evaluate()).ShouldBeNull();
    }

    private static object? Refusable(Func<object?> operation)
    {
        try
        {
            return operation();
        }
        catch (LatexAlgebraException)
        {
            return null;
        }
    }
}
