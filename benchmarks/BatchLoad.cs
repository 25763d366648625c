using System.Diagnostics;
using System.Text.Json;

namespace Algebra.Benchmarks;

/// <summary>The published tool's <c>batch</c> on a long stream.</summary>
internal static class BatchLoad
{
    public static void Print()
    {
        Console.WriteLine(
            "| `batch` | Lines | Seconds | µs per line | Cores used | Peak memory, MB |\n|---|--:|--:|--:|--:|--:|");
        Row("parse", "short", 1_000_000);
        Row("simplify", "exercises", 1_000_000);
        Row("render", "long", 200_000);
    }

    private static void Row(string op, string formulas, int count)
    {
        var requests = Checkout.Formulas(formulas).Select(tex => JsonSerializer.SerializeToUtf8Bytes(new { op, tex })).ToArray();
        using var batch = Checkout.StartBatch();
        var start = Stopwatch.GetTimestamp();
        var writing = Task.Run(() =>
        {
            var input = new BufferedStream(batch.StandardInput.BaseStream, 1 << 16);
            for (var i = 0; i < count; i++)
            {
                input.Write(requests[i % requests.Length]);
                input.WriteByte((byte)'\n');
            }

            input.Flush();
        });

        var block = new byte[1 << 16];
        for (var replies = 0; replies < count;)
            replies += block.AsSpan(0, batch.StandardOutput.BaseStream.ReadAtLeast(block, 1)).Count((byte)'\n');

        var time = Stopwatch.GetElapsedTime(start);
        Console.WriteLine($"| `{op}` | {count:N0} | {time.TotalSeconds:F1} | {time.TotalMicroseconds / count:F1} "
            + $"| {batch.TotalProcessorTime / time:F1} | {batch.PeakWorkingSet64 >> 20} |");
        writing.Wait();
        batch.StandardInput.Close();
        batch.WaitForExit();
    }
}
