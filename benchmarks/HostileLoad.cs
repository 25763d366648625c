using System.Diagnostics;
using System.Text.Json;
using Algebra.Cli.Tests.Robustness;

namespace Algebra.Benchmarks;

/// <summary>Every operation on every hostile input, in one process of the published tool under a heap limit.</summary>
internal static class HostileLoad
{
    private const long HeapLimit = 512 << 20;
    private const int Shown = 10;

    public static void Print()
    {
        using var batch = Checkout.StartBatch(HeapLimit);
        var results = new List<(double Seconds, string Input, string Operation, string Outcome)>();
        foreach (var name in HostileInputs.All.Keys)
        {
            foreach (var (operation, request) in HostileInputs.Requests(name, seconds: 2))
            {
                var start = Stopwatch.GetTimestamp();
                batch.StandardInput.WriteLine(request);
                var line = batch.StandardOutput.ReadLine()
                    ?? throw new InvalidOperationException($"{operation} of {name} ended the process.");
                var seconds = Stopwatch.GetElapsedTime(start).TotalSeconds;
                var reply = JsonElement.Parse(line, new JsonDocumentOptions { MaxDepth = int.MaxValue });
                var outcome = reply.TryGetProperty("error", out var error) ? $"{error.GetProperty("code")}" : "answer";
                results.Add((seconds, name, operation, outcome));
            }
        }

        batch.StandardInput.Close();
        Console.WriteLine($"The slowest of {results.Count} requests on {HostileInputs.All.Count} inputs:\n");
        Console.WriteLine("| Input | Operation | Seconds | Outcome |\n|---|---|--:|---|");
        foreach (var (seconds, input, operation, outcome) in results.OrderDescending().Take(Shown))
            Console.WriteLine($"| {input} | {operation} | {seconds:F2} | {outcome} |");
        Console.WriteLine(
            "\n" + string.Join(", ", results.CountBy(result => result.Outcome).Select(count => $"{count.Key}: {count.Value}")));
    }
}
