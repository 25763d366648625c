using BenchmarkDotNet.Attributes;
using RaTeX;

namespace Algebra.Benchmarks;

/// <summary>Each method goes once through a list of formulas, and returns a sum so that no work can be left out.</summary>
public class WarmCalls
{
    private const int Formulas = 100, Points = 1_000_000;

    private readonly LatexAlgebra _algebra = new();
    private readonly MathRenderer _renderer = new();
    private readonly Options _options = new() { Functions = ["f", "g"] };
    private readonly string[] _short = Load("short"), _exercises = Load("exercises"), _long = Load("long");
    private readonly string[] _broken;
    private readonly double[] _points = [.. Enumerable.Range(0, Points).Select(i => 8.0 * i / Points - 4)];
    private readonly double[] _values = new double[Points];
    private readonly Action<ReadOnlySpan<double>, Span<double>> _curve, _polynomial;

    public WarmCalls()
    {
        _broken = [.. _short.Select(Break)];
        _curve = _algebra.Parse(@"e^{-x^2}\sin 3x+\sqrt{x^2+1}").CompileSpan("x");
        _polynomial = _algebra.Parse(@"\frac{3x^3-2x^2+x-7}{x^2+1}").CompileSpan("x");
    }

    [Benchmark(OperationsPerInvoke = Formulas)]
    public int Parse() => _short.Sum(tex => _algebra.Parse(tex).Tree.Operands.Length);

    [Benchmark(OperationsPerInvoke = Formulas)]
    public int ParseBroken() => _broken.Sum(tex => _algebra.TryParse(tex).Diagnostics.Length);

    [Benchmark(OperationsPerInvoke = Formulas)]
    public int Simplify() => _exercises.Sum(tex => _algebra.Parse(tex).Simplify().ToLatex().Length);

    [Benchmark(OperationsPerInvoke = Formulas)]
    public int Layout() => _long.Sum(tex => _renderer.Layout(tex).Items.Length);

    [Benchmark(OperationsPerInvoke = Formulas)]
    public int LayoutByRatex() => _long.Count(tex => Ratex.ParseAndLayout(tex).Width > 0);

    [Benchmark(OperationsPerInvoke = Formulas)]
    public int Svg() => _long.Sum(tex => _renderer.Layout(tex).ToSvg().Length);

    [Benchmark(OperationsPerInvoke = Formulas)]
    public int MathML() => _long.Sum(tex => _algebra.ToDisplayMathML(tex).Length);

    [Benchmark]
    public LatexAlgebra NewInstance() => new(_options);

    [Benchmark]
    public void Curve() => _curve(_points, _values);

    [Benchmark]
    public void CurveInCSharp()
    {
        var (points, values) = (_points, _values);
        for (var i = 0; i < points.Length; i++)
        {
            var x = points[i];
            values[i] = Math.Exp(-x * x) * Math.Sin(3 * x) + Math.Sqrt(x * x + 1);
        }
    }

    [Benchmark]
    public void Rational() => _polynomial(_points, _values);

    [Benchmark]
    public void RationalInCSharp()
    {
        var (points, values) = (_points, _values);
        for (var i = 0; i < points.Length; i++)
        {
            var x = points[i];
            values[i] = (3 * x * x * x - 2 * x * x + x - 7) / (x * x + 1);
        }
    }

    private static string[] Load(string name) => Checkout.Formulas(name) is { Length: Formulas } formulas
        ? formulas
        : throw new InvalidOperationException($"{name}.txt must hold {Formulas} formulas.");

    /// <summary>In turn: a bracket left open, an operand not yet typed, a misspelt command.</summary>
    private static string Break(string tex, int index) => (index % 3) switch
    {
        0 when tex.LastIndexOfAny(['}', ')']) is >= 0 and var last => tex.Remove(last, 1),
        1 when tex.IndexOf('\\', StringComparison.Ordinal) is >= 0 and var command => tex.Insert(command + 2, "z"),
        _ => tex + "+",
    };
}
