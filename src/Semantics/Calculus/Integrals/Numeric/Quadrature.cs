using Algebra.Semantics.Diagnostics;
using Algebra.Semantics.Expressions;
using Algebra.Semantics.Numbers;

namespace Algebra.Semantics.Calculus;

/// <summary>
/// Adaptive quadrature with a proved error: it halves the cells with the greatest error bounds until their sum is small.
/// </summary>
internal static class Quadrature
{
    private const double Underflow = 1e-300;

    // Each takes about a third of a second. The sums are only begun when they are known to fit.
    private const long StepsForCells = 80_000, StepsForSums = 300_000;

    /// <summary>Bounds on the integral over all the cells, or null if the ration does not reach that far.</summary>
    /// <param name="cells">The cells to start from.</param>
    /// <param name="tolerance">The error to aim for, as a share of the integral of the absolute value.</param>
    /// <param name="context">The budget.</param>
    public static Enclosure? Over(List<Cell> cells, double tolerance, AlgebraContext context)
    {
        var ration = context.Allow(StepsForCells);
        var goal = Goal(cells, tolerance);
        while (cells.Sum(cell => cell.Error) > goal)
        {
            var threshold = cells.Max(cell => cell.Error) / 8;
            if (Refined(cells, threshold, ration) is not { } finer)
                return null;
            (cells, goal) = (finer, Goal(finer, tolerance));
        }

        var negligible = goal / cells.Count;
        if (cells.Sum(cell => cell.Steps(negligible)) > StepsForSums)
            return null;
        return Total([.. cells.Select(cell => cell.Integral(negligible))]) is { IsBounded: true } total ? total : null;
    }

    /// <summary>Adds in pairs, so that rounding grows with the logarithm of the count.</summary>
    public static Enclosure Total(ReadOnlySpan<Enclosure> terms) =>
        terms.Length == 1 ? terms[0] : Total(terms[..(terms.Length / 2)]) + Total(terms[(terms.Length / 2)..]);

    private static double Goal(List<Cell> cells, double tolerance) =>
        Math.Clamp(tolerance * cells.Sum(cell => cell.Size), Underflow, 1 / Underflow);

    private static List<Cell>? Refined(List<Cell> cells, double threshold, Ration ration)
    {
        List<Cell> finer = [];
        foreach (var cell in cells)
        {
            if (cell.Error < threshold)
                finer.Add(cell);
            else if (cell.CanBeHalved && !ration.IsSpent)
                finer.AddRange(cell.Halves());
            else
                return null;
        }

        return finer;
    }
}
