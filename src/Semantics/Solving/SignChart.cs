using Algebra.Semantics.Expressions;
using Algebra.Semantics.Facts;
using Algebra.Semantics.Numbers;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Solving;

/// <summary>
/// Solves a clause in one real unknown. The zeros of its boundaries cut the line into points and gaps, on each of which the
/// clause holds throughout or not at all, so one test settles each.
/// </summary>
internal static class SignChart
{
    public static RealSet? Solve(Clause clause, ZeroFinder finder)
    {
        var (variable, context) = (finder.Variable, finder.Context);
        if (clause.HasUnknownBreaks || clause.Constraints.Any(MayLeaveTheLine)
            || Cuts(clause.Boundaries, finder) is not { } cuts)
        {
            return null;
        }

        var cells = new List<bool>();
        foreach (var (i, sample) in Samples(cuts, context).Index())
        {
            if (HoldsAround(clause, variable, sample, context) is not { } inGap)
                return null;
            cells.Add(inGap);
            if (i == cuts.Count)
                break;
            if (HoldsAtCut(clause, cuts[i], finder) is not { } atCut)
                return null;
            cells.Add(atCut);
        }

        return new RealSet(cuts, cells);
    }

    /// <summary>
    /// The real zeros of all the values, ascending; null if they are not all found, are endless or cannot be ordered.
    /// </summary>
    public static IReadOnlyList<Expr>? Cuts(IEnumerable<Expr> values, ZeroFinder finder)
    {
        var context = finder.Context;
        List<Expr> points = [], varying = [.. values.Where(finder.Varies)];
        foreach (var value in varying)
        {
            if (finder.SignChangesOf(value) is not { } zeros)
                return null;

            var roots = zeros.ConvertAll(
                zero => RootForms.Recognize(RootForms.Tidy(zero.Value, context), value, finder.Variable, context));
            if (!roots.TrueForAll(root => Coincidences.AreReal(root, value, varying, finder.Variable, context)))
                return null;
            points.AddRange(roots);
            if (!finder.Search.MayFillIntervals && zeros.TrueForAll(zero => zero.Guards.IsEmpty))
                finder.Search.ApproximateZeros.UnionWith(roots.Where(IsApproximate).Select(root => (value, root)));
        }

        points.RemoveAll(point => SignTest.SignOf(point, context) == Sign.NonReal);
        var areReal = points.TrueForAll(point => !point.DependsOn(finder.Search.Index) && IsReal(point, context));
        return areReal ? InOrder(points, context) : null;
    }

    /// <summary>Real points in ascending order, each once; null if two of them cannot be ordered.</summary>
    public static IReadOnlyList<Expr>? InOrder(IReadOnlyList<Expr> points, AlgebraContext context) =>
        RootForms.AreToldApart(points, context) ? RealSet.From(points, context)?.Points : null;

    /// <summary>A point in each gap, from below the first cut to above the last.</summary>
    public static IEnumerable<Expr> Samples(IReadOnlyList<Expr> cuts, AlgebraContext context) =>
        cuts.Prepend(NegativeInfinity).Zip(cuts.Append(Infinity), (lower, upper) => RealOrder.Between(lower, upper, context));

    /// <summary>
    /// Whether the clause holds on the gap around a sample. A power of a negative base is real only here and there.
    /// </summary>
    public static bool? HoldsAround(Clause clause, Symbol variable, Expr sample, AlgebraContext context)
    {
        return AllHold(clause.Constraints.Select(
            constraint => constraint.Value.Any(IsScattered) ? null : constraint.HoldsAt(variable, sample, context)));

        bool IsScattered(Expr node) => node is Power power && power.Exponent.DependsOn(variable)
            && new Constraint(power.Base, Sign.Negative).HoldsAt(variable, sample, context) != false;
    }

    public static bool? HoldsAt(Clause clause, Symbol variable, Expr point, AlgebraContext context) =>
        AllHold(clause.Constraints.Select(constraint => constraint.HoldsAt(variable, point, context)));

    /// <summary>No numerics could show that a value is exactly zero at its own approximate root, and none need to.</summary>
    private static bool? HoldsAtCut(Clause clause, Expr cut, ZeroFinder finder) => AllHold(clause.Constraints.Select(constraint =>
        finder.Search.ApproximateZeros.Contains((constraint.Value, cut))
            ? constraint.Allowed.HasFlag(Sign.Zero)
            : constraint.HoldsAt(finder.Variable, cut, finder.Context)));

    private static bool IsApproximate(Expr root) => root.Any(static node => node is Approximation);

    /// <summary>ix + 1 has an order only here and there, so no one sample speaks for a gap.</summary>
    private static bool MayLeaveTheLine(Constraint constraint) =>
        constraint is { IsOrdering: true, Value: { HasSymbols: true, IsReal: false } value }
        && value.Any(static node => !node.HasSymbols && node.IsScalar && Signs.SignOf(node) == Sign.NonReal);

    /// <summary>Dividing by a parameter is covered by the search's assumptions, but a root of one may not be real.</summary>
    private static bool IsReal(Expr point, AlgebraContext context) => SignTest.SignOf(point, context).IsWithin(Sign.Real)
        || (!point.MentionsComplex && Domain.RequirementsOf(point, node => node.HasSymbols, context).Constraints
            .All(constraint => constraint.Allowed == Constraint.NotZero));

    /// <summary>Stops at the first that fails, since those after it may be undefined.</summary>
    private static bool? AllHold(IEnumerable<bool?> verdicts)
    {
        bool? all = true;
        foreach (var verdict in verdicts)
        {
            if ((all &= verdict) == false)
                break;
        }

        return all;
    }
}
