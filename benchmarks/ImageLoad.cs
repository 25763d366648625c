using System.Diagnostics;

namespace Algebra.Benchmarks;

/// <summary>The memory outside the managed heap while Skia draws many images, which would grow if it leaked.</summary>
internal static class ImageLoad
{
    private const int Rounds = 4, ImagesPerRound = 25_000;

    public static void Print()
    {
        var renderer = new MathRenderer();
        var lists = Checkout.Formulas("short").Select(renderer.Layout).ToList();
        Console.WriteLine("| Images | µs per image | Native memory, MB |\n|--:|--:|--:|");
        for (var round = 1; round <= Rounds; round++)
        {
            var start = Stopwatch.GetTimestamp();
            for (var i = 0; i < ImagesPerRound; i++)
            {
                var list = lists[i / 5 % lists.Count];
                _ = (i % 5) switch { 0 => list.ToJpeg(), 1 => list.ToWebp(), 2 => list.ToPdf(), _ => list.ToPng() };
            }

            var microseconds = Stopwatch.GetElapsedTime(start).TotalMicroseconds / ImagesPerRound;
            GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive);
            var native = Environment.WorkingSet - GC.GetGCMemoryInfo().TotalCommittedBytes;
            Console.WriteLine($"| {round * ImagesPerRound:N0} | {microseconds:F0} | {native / 1048576.0:F1} |");
        }
    }
}
