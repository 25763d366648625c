using Algebra.Semantics.Diagnostics;

namespace Algebra.Semantics.Expressions;

/// <summary>Holds trees to the budget.</summary>
internal static class TreeBudget
{
    private const int NodesPerTerm = 10;

    /// <summary>Refuses a tree that only shared subtrees keep small in memory, since walking it would never end.</summary>
    public static Expr CheckSize(this Budget budget, Expr expr)
    {
        budget.CheckTerms(expr.Size / NodesPerTerm);
        return expr;
    }
}
