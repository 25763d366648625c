using Algebra.Semantics.Enclosures;
using Algebra.Semantics.Expressions;
using Algebra.Semantics.Facts;
using Algebra.Semantics.Numbers;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Calculus;

/// <summary>Proves a constraint on one variable for a run of integers, by enclosures of ever longer steps.</summary>
internal static class IntegerScan
{
    // Doubles hold every integer up to here.
    private const double Largest = 1e15;

    // A constraint that oscillates has to be looked at index by index, which is worth it only in a finite range.
    private const int MaxFiniteProbes = 300_000, MaxEndlessProbes = 2000;

    /// <summary>The first integer at which the constraint fails, ∞ if there is none, or null if that is not known.</summary>
    public static double? FirstFailure(Constraint constraint, Symbol index, double first, double last, AlgebraContext context)
    {
        var encloser = new Encloser(index, context);
        var (next, width) = (first, 0.0);
        var nextTailTest = first;
        for (var probes = double.IsFinite(last) ? MaxFiniteProbes : MaxEndlessProbes; next <= last; probes--)
        {
            context.Step();
            if (probes == 0 || Math.Abs(next) > Largest)
                return null;
            if (next >= nextTailTest)
            {
                if (HoldsOn(next, last) || HoldsFrom(next))
                    break;
                nextTailTest = Math.Max(4 * next, Growth.LeastStart);
            }

            if (HoldsOn(next, next + width))
                (next, width) = (next + width + 1, 2 * width + 1);
            else if (width > 0)
                width = Math.Floor(width / 4);
            else if (HoldsAt(next) is var holds && holds != true)
                return holds is null ? null : next;
            else
                next++;
        }

        return double.PositiveInfinity;

        bool HoldsOn(double from, double to) =>
            encloser.Of(constraint.Value, new Enclosure(from, to)).Signs.IsWithin(constraint.Allowed)
            && encloser.IsContinuous(constraint.Value, new Enclosure(from, to));

        bool HoldsFrom(double from) =>
            from >= Growth.LeastStart && new Growth(index, from, context).SignOf(constraint.Value) is not 0 and var sign
            && Signs.FromInt(sign).IsWithin(constraint.Allowed);

        bool? HoldsAt(double at) => constraint.HoldsAt(index, Num((long)at), context);
    }
}
