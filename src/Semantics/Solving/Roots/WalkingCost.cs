using Algebra.Semantics.Diagnostics;

namespace Algebra.Semantics.Solving;

/// <summary>Counts the work of arithmetic with bounds, which takes no steps of its own, so that a ration limits it too.</summary>
internal static class WalkingCost
{
    private const int NodesPerStep = 3;

    public static void StepThrough(this Budget budget, Expr expr) => budget.StepMany(1 + expr.Size / NodesPerStep);

    public static void StepMany(this Budget budget, long count)
    {
        for (var step = 0; step < count; step++)
            budget.Step();
    }
}
