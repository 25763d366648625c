using System.Text.Json;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Diagnosers;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Loggers;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Perfolizer.Horology;

namespace Algebra.Benchmarks;

/// <summary>Warm calls beside those of the peers.</summary>
internal static class PeerComparison
{
    public static void Print()
    {
        var job = Job.Default.WithToolchain(InProcessEmitToolchain.Instance)
            .WithIterationTime(TimeInterval.FromMilliseconds(400)).WithWarmupCount(15).WithIterationCount(9);
        var summary =
            BenchmarkRunner.Run<WarmCalls>(
                ManualConfig.CreateEmpty().AddLogger(NullLogger.Instance).AddJob(job).AddDiagnoser(MemoryDiagnoser.Default));
        var reports = summary.Reports.ToDictionary(report => report.BenchmarkCase.Descriptor.WorkloadMethod.Name);

        Checkout.Run(
            "npm", "install", "--prefix", "benchmarks/peers", "--no-package-lock", "--ignore-scripts", "--loglevel=error");
        var peers = JsonSerializer.Deserialize<Dictionary<string, double>>(Checkout.Run("node", "benchmarks/peers/measure.mjs"))!;

        Console.WriteLine("| Work | Ours, µs | Allocated, KB | Peer | Peer, µs | Times as fast |\n|---|--:|--:|---|--:|--:|");
        Row("LaTeX to `Expr`", nameof(WarmCalls.Parse), "Compute Engine, `LatexSyntax.parse`", peers["parse"]);
        Row("A broken formula", nameof(WarmCalls.ParseBroken), "our parse of it whole", Time(nameof(WarmCalls.Parse)));
        Row("Parse, simplify, print", nameof(WarmCalls.Simplify), "Compute Engine", peers["simplify"]);
        Row("Parse and lay out", nameof(WarmCalls.Layout), "RaTeX", Time(nameof(WarmCalls.LayoutByRatex)));
        Row("LaTeX to SVG", nameof(WarmCalls.Svg), "KaTeX, `renderToString`", peers["html"]);
        Row("LaTeX to MathML", nameof(WarmCalls.MathML), "KaTeX, MathML output", peers["mathml"]);
        Row("Compiled exp, sin and root", nameof(WarmCalls.Curve), "a C# loop", Time(nameof(WarmCalls.CurveInCSharp)));
        Row("Compiled rational function", nameof(WarmCalls.Rational), "a C# loop", Time(nameof(WarmCalls.RationalInCSharp)));
        Console.WriteLine(
            $"\nA new `LatexAlgebra` with two declared functions takes {Time(nameof(WarmCalls.NewInstance)):F2} µs.");

        double Time(string method) =>
            reports[method].ResultStatistics?.Median / 1000 ?? throw new InvalidOperationException($"{method} failed.");

        void Row(string work, string method, string peer, double peerTime)
        {
            var kilobytes = reports[method].GcStats.GetBytesAllocatedPerOperation(reports[method].BenchmarkCase) / 1024.0;
            Console.WriteLine(
                $"| {work} | {Time(method):N1} | {kilobytes:F1} | {peer} | {peerTime:N1} | {peerTime / Time(method):F2} |");
        }
    }
}
