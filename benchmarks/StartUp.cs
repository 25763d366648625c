using System.Diagnostics;

namespace Algebra.Benchmarks;

/// <summary>The published tool from start to exit, in turns with an empty console program.</summary>
internal static class StartUp
{
    private const int Runs = 31;

    public static void Print()
    {
        var (empty, native) = (Checkout.Publish("benchmarks/Empty", "Empty"), PublishNative());
        Console.WriteLine("| `eval` of | Empty program, ms | Tool, ms | Times the empty program | The same, native |");
        Console.WriteLine("|---|--:|--:|--:|--:|");
        foreach (var latex in Checkout.Formulas("start"))
        {
            var rounds = Enumerable.Range(0, Runs).Select(_ => (
                Empty: Milliseconds("dotnet", empty),
                Tool: Milliseconds("dotnet", Checkout.Tool, "eval", latex),
                Native: native is null ? double.NaN : Milliseconds(native, "eval", latex))).ToList();
            var (floor, tool) = (Median(rounds.Select(round => round.Empty)), Median(rounds.Select(round => round.Tool)));
            var nativeRatio = Median(rounds.Select(round => round.Native)) / floor;
            Console.WriteLine($"| `{latex}` | {floor:F0} | {tool:F0} | {tool / floor:F2} | {nativeRatio:F2} |");
        }
    }

    /// <summary>The native tool, or null where there is no C linker to build it with.</summary>
    private static string? PublishNative()
    {
        try
        {
            return Path.Combine(Checkout.PublishTo("native", "src/Cli", "-p:PublishAot=true"), "latex-algebra");
        }
        catch (InvalidOperationException failure)
        {
            Console.Error.WriteLine($"The native tool is not measured. {failure.Message}");
            return null;
        }
    }

    private static double Median(IEnumerable<double> times) => times.Order().ElementAt(Runs / 2);

    private static double Milliseconds(string program, params string[] arguments)
    {
        var start = Stopwatch.GetTimestamp();
        Checkout.Run(program, arguments);
        return Stopwatch.GetElapsedTime(start).TotalMilliseconds;
    }
}
