using System.Diagnostics;
using Algebra.Semantics;

namespace Playground.Plotting;

/// <summary>The graph of a formula in one variable. An equation or an inequality has a curve for each side.</summary>
internal sealed record Plot(Extent Across, Extent Up, Curve[] Curves)
{
    public static (Plot? Plot, string? WhyNot) Try(Formula formula, double from, double to, CancellationToken cancellation)
    {
        if (!(from < to && double.IsFinite(to - from)))
            return (null, "The range must run from a smaller number to a larger one.");

        try
        {
            var sides = Sides(formula);
            if (sides.SelectMany(side => side.Variables).Distinct().ToList() is not [var variable])
                return (null, "A plot needs a formula in one variable.");

            var across = new Extent(from, to);
            var functions = sides.Select(side => Bounded(side.Compile(variable, cancellation), cancellation)).ToList();
            if (Extent.OfHeights(functions, across) is not { } up)
                return (null, "The formula has no real value in this range.");

            var strokes = functions.Select(function => new CurveTracer(function, across, up).Trace());
            return (new Plot(across, up, [.. sides.Zip(strokes, (side, traced) => new Curve(Picture.Of(side), traced))]), null);
        }
        catch (LatexAlgebraException exception)
        {
            return (null, exception.Error.Message);
        }
    }

    private static Formula[] Sides(Formula formula)
    {
        if (formula.Tree is not Relation relation)
            return [formula];

        Formula[] sides = [.. formula.Operands];

        // In y=… and f(x)=…, the left side only names the curve.
        var isName = relation.Left switch
        {
            Symbol name => !sides[^1].Variables.IsEmpty && !sides[^1].Variables.Contains(name.Name),
            Call call => formula.Options.Functions.Contains(call.Function.Name) && !sides[^1].Variables.IsEmpty,
            _ => false,
        };
        return isName && sides.Length == 2 ? sides[1..] : sides;
    }

    // A compiled formula has no time limit of its own, and one with a long sum is slow at every point.
    private static Func<double, double> Bounded(Func<double, double> function, CancellationToken cancellation)
    {
        var clock = Stopwatch.StartNew();
        return x =>
        {
            cancellation.ThrowIfCancellationRequested();
            return clock.Elapsed < Notation.Limits.MaxTime
                ? function(x)
                : throw new LatexAlgebraException("time-limit", "The plot takes too long.");
        };
    }
}

internal sealed record Curve(Picture Label, List<List<double[]>> Strokes);
