using Algebra.Semantics.Expressions;
using Algebra.Semantics.Facts;

namespace Algebra.Semantics.Solving;

/// <summary>Finds the period of a statement whose unknown occurs only in the linear angles of circular functions.</summary>
internal static class Periods
{
    /// <summary>A positive constant period, not always the least; null if none is found.</summary>
    public static Expr? PeriodOf(IEnumerable<Clause> clauses, Symbol variable, AlgebraContext context)
    {
        var slopes = new List<Expr>();
        return clauses.All(clause => clause.Integers.IsEmpty && clause.Constraints.All(constraint => Collect(constraint.Value)))
            && Commensurable.Measure(slopes, context) is var (unit, _)
            ? 2 * Canonical.Pi / Canonical.Abs(unit)
            : null;

        bool Collect(Expr node)
        {
            context.Step();
            if (node is Symbol)
                return false;
            if (!node.HasSymbols)
                return true;
            if (AngleFamily.FamilyOf(node) != AngleFamily.Circular
                || Coefficients.CoefficientsOf(node.Operands[0], variable, context) is not [var phase, var slope])
            {
                return node.Operands.All(Collect);
            }

            slopes.Add(slope);
            return !phase.HasSymbols && !slope.HasSymbols && slope.IsReal;
        }
    }
}
