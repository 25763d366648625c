using Algebra.Semantics.Expressions;
using Algebra.Semantics.Numbers;
using MathNet.Numerics.Integration;

namespace Algebra.Semantics.Calculus;

/// <summary>
/// Adaptive quadrature on MathNet's Gauss–Kronrod rule, which always halves the panel with the greatest error.
/// </summary>
internal static class Quadrature
{
    /// <summary>The relative error to aim for, so that all digits of an <see cref="Approximation"/> are right.</summary>
    public const double FullTolerance = 1e-13;

    private const int RuleOrder = 21, MaxPanels = 1500, Patience = 24;

    // Giving up in time leaves the integral as it is, instead of an error.
    private const double ShareOfTime = 0.9;

    // Panels shrink towards an end until they are this share of the interval.
    private const double FinestShare = 1e-12;

    /// <summary>From 0, where the function may be singular or sharply peaked, to a positive number.</summary>
    public static Estimate FromZero(Func<double, double> function, double width, AlgebraContext context)
    {
        // A singularity draws the panels to itself, while a peak has to be looked for.
        var finest = double.IsFinite(function(0)) ? FinestShare * Math.Min(1, width) : 1;
        return Adaptively(function, Shrinking(width, finest), FullTolerance, context);
    }

    /// <summary>From 0 to infinity, where the integral is known to converge.</summary>
    public static Estimate ToInfinity(Func<double, double> function, AlgebraContext context)
    {
        var horizon = Horizon(function);
        return FromZero(function, 1, context)
            + Adaptively(s => 1 / s > horizon ? 0 : function(1 / s) / s / s, Shrinking(1, FinestShare), FullTolerance, context);
    }

    /// <summary>Over any interval, through a substitution that makes square roots at its ends smooth.</summary>
    public static Estimate Between(
        Func<double, double> function, double lower, double upper, double tolerance, AlgebraContext context)
    {
        if (double.IsInfinity(lower) || double.IsInfinity(upper))
            return Between(AtAngle, Math.Atan(lower), Math.Atan(upper), tolerance, context);
        if (lower == upper || context.Steps / 1e6 >= ShareOfTime)
            return lower == upper ? default : Estimate.Unknown;

        var estimate = Adaptively(Smoothed, [1, 0], tolerance, context, out var size);
        return estimate.Error <= 100 * tolerance * size ? estimate : Estimate.Unknown;

        double AtAngle(double angle) => function(Math.Tan(angle)) / Math.Pow(Math.Cos(angle), 2);

        double Smoothed(double u) => function(lower + (upper - lower) * u * u * (3 - 2 * u)) * 6 * (upper - lower) * u * (1 - u);
    }

    /// <summary>
    /// The point from which on the function overflows in doubles, if it is negligible by then; otherwise infinity.
    /// </summary>
    private static double Horizon(Func<double, double> function)
    {
        var (greatest, last) = (0.0, 0.0);
        for (var x = 1.0; x < 1e30; x *= 1.25)
        {
            if (Math.Abs(function(x) * x) is var size && !double.IsFinite(size))
                return last < 1e-18 * greatest ? x / 1.25 : double.PositiveInfinity;
            (greatest, last) = (Math.Max(greatest, size), size);
        }

        return double.PositiveInfinity;
    }

    private static List<double> Shrinking(double width, double finest)
    {
        List<double> edges = [width];
        while (edges[^1] > finest)
            edges.Add(edges[^1] / 4);
        return [.. edges, 0];
    }

    private static Estimate Adaptively(
        Func<double, double> function, List<double> falling, double tolerance, AlgebraContext context) =>
        Adaptively(function, falling, tolerance, context, out _);

    private static Estimate Adaptively(
        Func<double, double> function, List<double> falling, double tolerance, AlgebraContext context, out double size)
    {
        var panels = new PriorityQueue<Panel, double>();
        var (value, error, total) = (0.0, 0.0, 0.0);
        for (var i = 1; i < falling.Count; i++)
            Include(falling[i], falling[i - 1]);

        // Refining can make things worse where rounding noise rules, so the best stage counts.
        var best = new Estimate(value, error);
        size = total;
        var (goal, lastProgress) = (error / 2, panels.Count);
        while (error > tolerance * Math.Max(Math.Abs(value), total / 8) && double.IsFinite(error) && panels.Count < MaxPanels
            && context.Steps / 1e6 < ShareOfTime)
        {
            var worst = panels.Dequeue();
            var middle = (worst.From + worst.To) / 2;
            var isStuckInNoise = error < 30 * tolerance * total && panels.Count > lastProgress + Patience;
            if (isStuckInNoise || worst.To - worst.From < 1e-13 * middle)
                break;

            (value, error, total) = (value - worst.Value, error - worst.Error, total - worst.Size);
            Include(worst.From, middle);
            Include(middle, worst.To);
            if (error < goal)
                (goal, lastProgress) = (error / 2, panels.Count);
            if (error < best.Error || Math.Abs(value - best.Value.Real) > 10 * (error + best.Error))
                (best, size) = (new Estimate(value, error), total);
        }

        return best with { Error = Math.Abs(best.Error) + Estimate.Rounding * size };

        void Include(double from, double to)
        {
            context.Step();
            var (centre, radius) = ((from + to) / 2, (to - from) / 2);
            var found = GaussKronrodRule.Integrate(
                t => function(centre + radius * t), -1, 1, out var deviation, out var norm, 1, 0, RuleOrder);
            var panel = new Panel(from, to, radius * found, radius * deviation, radius * norm);
            panels.Enqueue(panel, -panel.Error);
            (value, error, total) = (value + panel.Value, error + panel.Error, total + panel.Size);
        }
    }

    private readonly record struct Panel(double From, double To, double Value, double Error, double Size);
}
