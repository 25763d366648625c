using Algebra.Semantics.Diagnostics;
using Algebra.Semantics.Differentiation;
using Algebra.Semantics.Expressions;
using Algebra.Semantics.Numbers;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Calculus;

/// <summary>
/// The sum of the far terms of a series whose term is a sum of waves with smooth amplitudes. The steady part takes the
/// Euler–Maclaurin formula, and each other wave is summed by parts four times. Both leave a remainder that is at most a multiple
/// of the integral of the amplitude's fourth derivative in size, and <see cref="Growth"/> bounds that.
/// </summary>
internal sealed class SmoothTail
{
    private const int Order = 4;

    private readonly Symbol _index;
    private readonly AlgebraContext _context;
    private readonly List<(Expr Amplitude, Expr Remainder)> _parts = [];
    private Expr _steady = Zero;

    // What the formulas add at the first index of the tail, and subtract after its last.
    private Expr _boundary = Zero;

    private SmoothTail(Symbol index, AlgebraContext context) => (_index, _context) = (index, context);

    /// <summary>Null unless the amplitudes are smooth and, for an endless tail, tend to zero.</summary>
    public static SmoothTail? For(Expr term, Symbol index, bool isEndless, AlgebraContext context)
    {
        if (Waves.Split(term, index, context) is not { } waves)
            return null;

        var tail = new SmoothTail(index, context);
        foreach (var wave in waves)
        {
            if (wave.Amplitude.PartsWith(index).Any(part => IsRough(part, context))
                || (isEndless && Approach.AtInfinity(wave.Amplitude, index, context) is not { IsZero: true }))
            {
                return null;
            }

            tail.Include(wave);
        }

        return tail;
    }

    /// <summary>A bound on the sum of the sizes of the terms past an index, and on the integral of the size from there.</summary>
    public static double SizeBeyond(Expr term, Symbol index, int start, Growth growth) =>
        growth.RangeOf(term * Pow(index, 2)).Abs() is { IsEmpty: false } size ? size.Upper / start : double.PositiveInfinity;

    /// <summary>A bound on what the formulas miss from an index on.</summary>
    public double ErrorFrom(int start, Growth growth) => _parts.Sum(part =>
        growth.RangeOf(part.Amplitude / Pow(_index, Order)).IsBounded
            ? SizeBeyond(part.Remainder, _index, start, growth)
            : double.PositiveInfinity);

    /// <summary>The formulas' value for the terms from the start up to, and without, the end.</summary>
    public Estimate Between(int start, Expr end, double allowedError)
    {
        var total = Estimator.At(_boundary, _index, start, _context) + AreaBetween(start, end, allowedError);
        return end.IsInfinite ? total : total + EstimateOf((-_boundary).TryWith(_index, end, _context));
    }

    /// <summary>
    /// Steps, corners and alternating signs, which <see cref="Growth"/> bounds though derivatives do not show them.
    /// </summary>
    private static bool IsRough(Expr part, AlgebraContext context) =>
        part is Piecewise or Power { Base.IsNegative: true, Exponent.HasSymbols: true }
        || (part is Call && NodeDomains.DomainOf(part, context) is not { Steps: [], Corners: [], Integers: [] });

    private void Include(Wave wave)
    {
        List<Expr> derivatives = [wave.Amplitude];
        while (derivatives.Count <= Order)
            derivatives.Add(_context.CheckSize(Differentiator.Differentiate(derivatives[^1], _index, _context)));

        if (wave.Frequency.IsZero)
        {
            _steady += wave.Amplitude;
            _boundary += derivatives[0] / 2 - derivatives[1] / 12 + derivatives[3] / 720;
            _parts.Add((wave.Amplitude, derivatives[Order] / 720));
            return;
        }

        // Each summation by parts divides by 1-exp(iθ), which has this size and the angle (θ-π)/2.
        var chord = 2 * Functions.Sin.Of(wave.Frequency / 2);
        var difference = wave.Amplitude;
        for (var j = 0; j < Order; j++)
        {
            var angle = wave.Frequency * (_index + j) + wave.Phase - (j + 1) * (wave.Frequency - Pi) / 2;
            _boundary += difference * Functions.Cos.Of(angle) / Pow(chord, j + 1);
            difference = difference.With(_index, _index + 1, _context) - difference;
        }

        _parts.Add((wave.Amplitude, derivatives[Order] / Pow(chord, Order)));
    }

    private Estimate AreaBetween(int start, Expr end, double allowedError)
    {
        if (_steady.IsZero)
            return default;
        if (end.IsInfinite && TailArea.From(start, _steady, _index, _context) is var area && area.Error <= allowedError)
            return area;
        return EstimateOf(CalculusErrors.Attempt(() => _context.Evaluate(new Integral(_steady, _index, Num(start), end))));
    }

    private Estimate EstimateOf(Expr? constant) =>
        constant is null ? Estimate.Unknown : NumericSums.EstimateOf(constant, _context);
}
