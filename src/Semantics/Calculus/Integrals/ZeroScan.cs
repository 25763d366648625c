using Algebra.Semantics.Differentiation;
using Algebra.Semantics.Enclosures;
using Algebra.Semantics.Expressions;
using Algebra.Semantics.Numbers;

namespace Algebra.Semantics.Calculus;

/// <summary>Looks for zeros on a fine grid: where the sign changes, and where the graph turns round on the axis.</summary>
internal sealed class ZeroScan(Expr function, Symbol variable, AlgebraContext context)
{
    private const int Cells = 1024, MaxZeros = 128;

    // sinh of this is about 10¹², which is as far as an infinite interval is searched.
    private const double Reach = 28;

    /// <summary>Null where there are too many to be sure of them all.</summary>
    public List<double>? Between(Expr start, Expr end)
    {
        var (lower, upper) = (start.Position(), end.Position());
        if (new Encloser(variable, context).Of(function, new Enclosure(lower, upper)).StrictSign != 0)
            return [];

        // On an infinite interval, a function with a wave in it that has one zero may have endlessly many.
        var isFinite = double.IsFinite(upper - lower);
        var allowed = isFinite || !function.PartsWith(variable).Any(part => AngleFamily.FamilyOf(part) == AngleFamily.Circular)
            ? MaxZeros
            : 0;
        var grid = Grid(lower, upper);
        var slope = Differentiator.Differentiate(function, variable, context);
        if (new[] { function, slope }
            .Any(expr => ChangesBeyond(expr, grid, start, 1) || ChangesBeyond(expr, Enumerable.Reverse(grid), end, -1)))
        {
            return null;
        }

        var crossings = SignChanges(function, grid).Where(found => IsZero(found, 1e-3)).Take(allowed + 1).ToList();
        if (crossings.Count > allowed)
            return null;

        var turns = SignChanges(slope, grid).Take(2 * MaxZeros).ToList();
        List<double> zeros = [.. crossings.Concat(turns.Where(found => IsZero(found, 1e-9))).Select(found => found.Point)];
        return zeros.Count > allowed || (isFinite && turns.Count == 2 * MaxZeros) ? null : zeros;
    }

    /// <summary>Uneven, so that no period fits it, and crowded towards the ends.</summary>
    private static double[] Grid(double lower, double upper)
    {
        const double Golden = 0.6180339887498949;
        var ends = Enumerable.Range(4, 9).Select(power => Math.Pow(10, -power));
        var shares = Enumerable.Range(0, Cells).Select(i => (i + 0.25 + i * Golden % 1 / 2) / Cells).Concat(ends)
            .Concat(ends.Select(share => 1 - share));
        return [.. shares.Select(share =>
            double.IsFinite(upper - lower) ? lower + share * (upper - lower)
            : double.IsFinite(lower) ? lower + Math.Sinh(Reach * share)
            : double.IsFinite(upper) ? upper - Math.Sinh(Reach * share)
            : Math.Sinh(Reach * (2 * share - 1))).Order()];
    }

    /// <summary>Whether the sign right beside an end differs from that at the nearest point of the grid.</summary>
    private bool ChangesBeyond(Expr expr, IEnumerable<double> inwards, Expr end, int side) =>
        inwards.Select(point => At(expr, point)).FirstOrDefault(value => value is { IsReal: true, IsCertainlyNonZero: true })
            .Value.Real * Approach.SignBeside(expr, variable, end, side, context) < 0;

    /// <summary>A sign also changes at a pole, where the value is not small against those around it.</summary>
    private bool IsZero((double Left, double Point, double Right) found, double share) =>
        At(function, found.Point) is { IsReal: true } value
        && (!value.IsCertainlyNonZero
            || value.Magnitude < share * Math.Max(At(function, found.Left).Magnitude, At(function, found.Right).Magnitude));

    private IEnumerable<(double Left, double Point, double Right)> SignChanges(Expr expr, double[] grid)
    {
        var (last, lastSign) = (0.0, 0);
        foreach (var point in grid)
        {
            context.Step();
            if (At(expr, point) is not { IsReal: true, IsCertainlyNonZero: true } value)
                continue;

            var sign = Math.Sign(value.Value.Real);
            if (sign == -lastSign)
                yield return (last, Bisect(expr, last, point, lastSign), point);
            (last, lastSign) = (point, sign);
        }
    }

    private double Bisect(Expr expr, double left, double right, int leftSign)
    {
        const int Halvings = 64;
        for (var i = 0; i < Halvings && (left + right) / 2 is var middle && middle > left && middle < right; i++)
            (left, right) = At(expr, middle).Value.Real * leftSign > 0 ? (middle, right) : (left, middle);
        return right;
    }

    private Estimate At(Expr expr, double point) => Estimator.At(expr, variable, point, context);
}
