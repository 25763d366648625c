using System.Diagnostics;
using Algebra.Cli.Tests.Robustness;

namespace Algebra.Benchmarks;

/// <summary>The time and allocation for each item of an input, which stay level where growth is linear.</summary>
internal static class Growth
{
    private const int ItemsPerRun = 200_000, Runs = 5;

    private static readonly int[] Sizes = [100, 1_000, 10_000, 100_000];

    public static void Print()
    {
        var (algebra, renderer, filter) = (new LatexAlgebra(), new MathRenderer(), new DocumentFilter(DocumentFormat.Markdown));
        Console.WriteLine($"| µs and KB per item | {string.Join(" | ", Sizes.Select(size => $"{size:N0} items"))} |");
        Console.WriteLine("|---|--:|--:|--:|--:|");
        Row("Parse a sum", Sum, tex => algebra.Parse(tex));
        Row("Simplify and print a sum", Sum, tex => algebra.Parse(tex).Simplify().ToLatex());
        Row("Draw a sum as SVG", Sum, tex => renderer.Layout(tex).ToSvg());
        Row("Evaluate a matrix", Matrix, tex => algebra.Parse(tex).Evaluate().ToLatex());
        Row("Draw a matrix as SVG", Matrix, tex => renderer.Layout(tex).ToSvg());
        Row("Replace the formulas of Markdown", Document, text => filter.ToMathML(text));
        Row("Control: plain C# that lists small arrays", Sum, tex => tex.Select(_ => new long[6]).ToList());
    }

    public static string Sum(int terms) =>
        string.Join('+', Enumerable.Range(0, terms).Select(i => $"{i % 97}{(char)('p' + i % 11)}^{i % 7}"));

    public static string Matrix(int entries) => HostileInputs.Table("pmatrix", entries, columns: 100, i => $"{i}+1");

    private static string Document(int formulas) =>
        string.Concat(Enumerable.Range(0, formulas).Select(i => $"Step *{i}* gives \\(x^2+{i}\\), as `code` shows.\n\n"));

    private static void Row(string work, Func<int, string> make, Func<string, object> run)
    {
        // Until the runtime has optimised the code, the smallest size would seem slow, and the growth too good.
        for (var warmUp = Stopwatch.StartNew(); warmUp.Elapsed.TotalSeconds < 2;)
            Measure(make(Sizes[0]), Sizes[0], run);

        var cells = Sizes
            .Select(size => Enumerable.Range(0, Runs).Select(_ => Measure(make(size), size, run)).Order().ElementAt(Runs / 2))
            .Select(cost => $"{cost.Microseconds:F2}; {cost.Kilobytes:F1}");
        Console.WriteLine($"| {work} | {string.Join(" | ", cells)} |");
    }

    private static (double Microseconds, double Kilobytes) Measure(string input, int size, Func<string, object> run)
    {
        var (start, allocated) = (Stopwatch.GetTimestamp(), GC.GetAllocatedBytesForCurrentThread());
        for (var items = 0; items < ItemsPerRun; items += size)
            run(input);
        var kilobytes = (GC.GetAllocatedBytesForCurrentThread() - allocated) / 1024.0;
        return (Stopwatch.GetElapsedTime(start).TotalMicroseconds / ItemsPerRun, kilobytes / ItemsPerRun);
    }
}
