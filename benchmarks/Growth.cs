using System.Diagnostics;
using Algebra.Cli.Tests.Robustness;

namespace Algebra.Benchmarks;

/// <summary>How time and allocation grow when the input is ten times as large.</summary>
internal static class Growth
{
    private const int Runs = 9;

    public static void Print()
    {
        var (algebra, renderer, filter) = (new LatexAlgebra(), new MathRenderer(), new DocumentFilter(DocumentFormat.Markdown));
        Console.WriteLine(
            "| Work | Sizes | ms | Time grows | Without collections | Allocation grows |\n|---|--:|--:|--:|--:|--:|");
        Row("Parse a sum", 10_000, Sum, tex => algebra.Parse(tex));
        Row("Simplify and print a sum", 10_000, Sum, tex => algebra.Parse(tex).Simplify().ToLatex());
        Row("Draw a sum as SVG", 2_000, Sum, tex => renderer.Layout(tex).ToSvg());
        Row("Evaluate a matrix", 4_000, Matrix, tex => algebra.Parse(tex).Evaluate().ToLatex());
        Row("Draw a matrix as SVG", 2_000, Matrix, tex => renderer.Layout(tex).ToSvg());
        Row("Replace the formulas of Markdown", 2_000, Document, text => filter.ToMathML(text));
    }

    private static string Sum(int terms) =>
        string.Join('+', Enumerable.Range(0, terms).Select(i => $"{i % 97}{(char)('p' + i % 11)}^{i % 7}"));

    private static string Matrix(int entries) => HostileInputs.Table("pmatrix", entries, columns: 100, i => $"{i}+1");

    private static string Document(int formulas) =>
        string.Concat(Enumerable.Range(0, formulas).Select(i => $"Step *{i}* gives \\(x^2+{i}\\), as `code` shows.\n\n"));

    private static void Row(string work, int size, Func<int, string> make, Func<string, object> run)
    {
        var (smallInput, largeInput) = (make(size), make(10 * size));
        Measure(largeInput, run);
        var (small, large) = (Measure(smallInput, run), Measure(largeInput, run));
        Console.WriteLine($"| {work} | {size:N0}, {10 * size:N0} | {small.Milliseconds:F1}, {large.Milliseconds:F1} "
            + $"| {large.Milliseconds / small.Milliseconds:F1} | {large.Working / small.Working:F1} "
            + $"| {large.Bytes / small.Bytes:F1} |");
    }

    private static Cost Measure(string input, Func<string, object> run) =>
        Enumerable.Range(0, Runs).Select(_ => MeasureOnce(input, run)).OrderBy(cost => cost.Milliseconds).ElementAt(Runs / 2);

    private static Cost MeasureOnce(string input, Func<string, object> run)
    {
        GC.Collect();
        var (paused, allocated) = (GC.GetTotalPauseDuration(), GC.GetAllocatedBytesForCurrentThread());
        var start = Stopwatch.GetTimestamp();
        run(input);
        var time = Stopwatch.GetElapsedTime(start);
        var working = time - (GC.GetTotalPauseDuration() - paused);
        return new(time.TotalMilliseconds, working.TotalMilliseconds, GC.GetAllocatedBytesForCurrentThread() - allocated);
    }

    private sealed record Cost(double Milliseconds, double Working, double Bytes);
}
