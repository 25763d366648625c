using Algebra.Semantics.Diagnostics;
using Algebra.Semantics.Enclosures;
using Algebra.Semantics.Expressions;
using Algebra.Semantics.Facts;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Solving;

/// <summary>
/// All zeros of real functions within an interval: exact where the solver has a method, and otherwise isolated. Only points at
/// which every root and logarithm in a function is real count.
/// </summary>
internal static class RealZeros
{
    private const long UsualSteps = 150_000;

    /// <summary>
    /// The bounds with all the zeros of the parts between them, in order; null if that is not proved. A part that jumps, or is
    /// zero on whole stretches, adds the ends of its stretches, so no part changes its sign between neighbours but at a pole.
    /// </summary>
    public static List<Expr>? Partition(
        IEnumerable<Expr> parts, Symbol variable, Expr lower, Expr upper, AlgebraContext context) =>
        Partition(parts, variable, lower, upper, context.Allow(UsualSteps), context);

    /// <summary>The same, for a caller that sets how soon the search gives up.</summary>
    public static List<Expr>? Partition(
        IEnumerable<Expr> parts, Symbol variable, Expr lower, Expr upper, Ration ration, AlgebraContext context)
    {
        var real = variable.Assuming(Assumption.Real);
        var finder = new ZeroFinder(real, Piece.Closed(lower, upper), new ZeroSearch(context, ration));
        var encloser = new Encloser(real, context);
        var functions = parts.Where(finder.Varies).Distinct().Select(part => Substitution.Replace(part, variable, real)).ToList();
        if (!functions.TrueForAll(function => NumericValues.IsComputable(function, real)))
            return null;

        functions.RemoveAll(function => encloser.Of(function, finder.Hull).StrictSign != 0);
        var points = CalculusErrors.Attempt(() => Partition(functions, finder));
        return points is not null && finder.Search.MayFillIntervals ? WithEdges(points, functions, finder) : points;
    }

    /// <summary>The ends of the finder's range, with the zeros of the values between them.</summary>
    public static List<Expr>? Partition(IEnumerable<Expr> values, ZeroFinder finder) =>
        SignChart.Cuts(values, finder) is { } cuts ? WithinRange(cuts, finder) : null;

    /// <summary>A stretch of zeros may also end where a function changes its formula or stops being real.</summary>
    private static List<Expr>? WithEdges(List<Expr> points, List<Expr> functions, ZeroFinder finder)
    {
        var edges = functions.SelectMany(function => Domain.BreaksOf(function, finder.Variable, finder.Context));
        return SignChart.Cuts(edges.Select(edge => edge.Part), finder) is { } cuts
            && SignChart.InOrder([.. points[1..^1], .. cuts], finder.Context) is { } all
            ? WithinRange(all, finder)
            : null;
    }

    private static List<Expr>? WithinRange(IReadOnlyList<Expr> ascending, ZeroFinder finder)
    {
        var (lower, upper) = (finder.Range.Lower, finder.Range.Upper);
        List<Expr> points = [lower];
        foreach (var point in ascending)
        {
            var isAbove = lower == NegativeInfinity ? true : IsBefore(lower, point);
            var isBelow = upper == Infinity ? true : IsBefore(point, upper);
            if ((isAbove & isBelow) is not { } isInside)
                return null;
            if (isInside)
                points.Add(point);
        }

        return [.. points, upper];

        bool? IsBefore(Expr left, Expr right) => RealOrder.Compare(left, right, finder.Context) is { } order ? order < 0 : null;
    }
}
