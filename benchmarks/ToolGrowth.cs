using System.Diagnostics;
using System.Text.Json;

namespace Algebra.Benchmarks;

/// <summary>What one long request adds to the time and the peak memory of a new <c>batch</c> process.</summary>
internal static class ToolGrowth
{
    private const int Runs = 7;

    public static void Print()
    {
        Console.WriteLine("| Added ms and MB | 10,000 items | 100,000 items | Growth |\n|---|--:|--:|--:|");
        Row("`parse` a sum", "parse", Growth.Sum);
        Row("`simplify` a sum", "simplify", Growth.Sum);
        Row("`render` a sum", "render", Growth.Sum);
        Row("`eval` a matrix", "eval", Growth.Matrix);
        Row("`render` a matrix", "render", Growth.Matrix);
    }

    private static void Row(string work, string op, Func<int, string> make)
    {
        var floor = Median(op, make(100));
        var (small, large) = (Added(10_000), Added(100_000));
        Console.WriteLine($"| {work} | {small.Time:F0}; {small.Memory:F0} | {large.Time:F0}; {large.Memory:F0} "
            + $"| {large.Time / small.Time:F1}; {large.Memory / small.Memory:F1} |");

        (double Time, double Memory) Added(int items)
        {
            var (time, memory) = Median(op, make(items));
            return (time - floor.Time, memory - floor.Memory);
        }
    }

    private static (double Time, double Memory) Median(string op, string tex) =>
        Enumerable.Range(0, Runs).Select(_ => Measure(JsonSerializer.Serialize(new { op, tex }))).Order().ElementAt(Runs / 2);

    private static (double Time, double Memory) Measure(string request)
    {
        var start = Stopwatch.GetTimestamp();
        using var batch = Checkout.StartBatch();
        batch.StandardInput.WriteLine(request);
        var (output, block) = (batch.StandardOutput.BaseStream, new byte[1 << 16]);
        var length = output.ReadAtLeast(block, "{\"ok\":true"u8.Length);
        if (!block.AsSpan().StartsWith("{\"ok\":true"u8))
            throw new InvalidOperationException("The request was refused.");
        while (block[length - 1] != '\n')
            length = output.ReadAtLeast(block, 1);

        var cost = (Stopwatch.GetElapsedTime(start).TotalMilliseconds, batch.PeakWorkingSet64 / (1024.0 * 1024));
        batch.StandardInput.Close();
        batch.WaitForExit();
        return cost;
    }
}
