using System.Text.Json;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Diagnosers;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Loggers;
using BenchmarkDotNet.Reports;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Perfolizer.Horology;

namespace Algebra.Benchmarks;

/// <summary>Warm calls beside those of the peers.</summary>
internal static class PeerComparison
{
    // A shared machine has slow spells, so the two sides take turns, and each keeps its best pass.
    private const int Passes = 3;

    public static void Print()
    {
        Checkout.Run(
            "npm", "install", "--prefix", "benchmarks/peers", "--no-package-lock", "--ignore-scripts", "--loglevel=error");
        var passes = Enumerable.Range(0, Passes).Select(_ => (DotNet: MeasureDotNet(), Node: MeasureNode())).ToList();
        var reports = passes[^1].DotNet;
        var peers = passes[0].Node.Keys.ToDictionary(job => job, job => passes.Min(pass => pass.Node[job]));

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
            passes.Min(pass => pass.DotNet[method].ResultStatistics?.Median / 1000)
                ?? throw new InvalidOperationException($"{method} failed.");

        void Row(string work, string method, string peer, double peerTime)
        {
            var kilobytes = reports[method].GcStats.GetBytesAllocatedPerOperation(reports[method].BenchmarkCase) / 1024.0;
            Console.WriteLine(
                $"| {work} | {Time(method):N1} | {kilobytes:F1} | {peer} | {peerTime:N1} | {peerTime / Time(method):F2} |");
        }
    }

    private static Dictionary<string, BenchmarkReport> MeasureDotNet()
    {
        var job = Job.Default.WithToolchain(InProcessEmitToolchain.Instance)
            .WithIterationTime(TimeInterval.FromMilliseconds(150)).WithWarmupCount(10).WithIterationCount(7);
        var config = ManualConfig.CreateEmpty().AddLogger(NullLogger.Instance).AddJob(job).AddDiagnoser(MemoryDiagnoser.Default);
        return BenchmarkRunner.Run<WarmCalls>(config).Reports
            .ToDictionary(report => report.BenchmarkCase.Descriptor.WorkloadMethod.Name);
    }

    private static Dictionary<string, double> MeasureNode() =>
        JsonSerializer.Deserialize<Dictionary<string, double>>(Checkout.Run("node", "benchmarks/peers/measure.mjs"))!;
}
