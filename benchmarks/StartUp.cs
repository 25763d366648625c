using System.Diagnostics;

namespace Algebra.Benchmarks;

/// <summary>The published tool from start to exit, in turns with an empty console program.</summary>
internal static class StartUp
{
    private const int Runs = 31;

    public static void Print()
    {
        (string Name, string[] Arguments)[] programs =
        [
            ("An empty console program", [Checkout.Publish("benchmarks/Empty", "Empty")]),
            Eval(@"6\cdot 7"),
            Eval(@"\frac{1}{3}+\sqrt{12}\sin\frac{\pi}{3}"),
            Eval(@"\int_0^1 x^2\,dx"),
        ];
        var rounds =
            Enumerable.Range(0, Runs).Select(_ => programs.Select(program => Milliseconds(program.Arguments)).ToList()).ToList();

        Console.WriteLine("| Start to exit | ms | Times the empty program |\n|---|--:|--:|");
        for (var i = 0; i < programs.Length; i++)
            Console.WriteLine($"| {programs[i].Name} | {Median(i):F0} | {Median(i) / Median(0):F2} |");

        double Median(int program) => rounds.Select(round => round[program]).Order().ElementAt(Runs / 2);
    }

    private static (string, string[]) Eval(string latex) => ($"`eval '{latex}'`", [Checkout.Tool, "eval", latex]);

    private static double Milliseconds(string[] arguments)
    {
        var start = Stopwatch.GetTimestamp();
        Checkout.Run("dotnet", arguments);
        return Stopwatch.GetElapsedTime(start).TotalMilliseconds;
    }
}
