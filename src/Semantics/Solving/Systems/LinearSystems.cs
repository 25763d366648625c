using Algebra.Semantics.Diagnostics;
using Algebra.Semantics.Expressions;
using Algebra.Semantics.Facts;
using Algebra.Semantics.Polynomials;
using Algebra.Semantics.Structures;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Solving;

/// <summary>Solves linear equations by row reduction.</summary>
internal static class LinearSystems
{
    /// <summary>
    /// The one general solution or none; null if an equation is not linear. What it needs of parameters joins the assumptions.
    /// </summary>
    public static List<ImmutableArray<Expr>>? Solve(
        List<Expr> equations, ImmutableArray<Symbol> unknowns, List<Constraint> assumptions, AlgebraContext context)
    {
        if ((long)equations.Count * unknowns.Length > Expr.MaxSize)
            throw AlgebraErrors.TooLarge(Expr.MaxSize);

        var rows = equations.ConvertAll(equation => RowOf(equation, unknowns, context));
        if (rows.Count == 0 || rows.Contains(null))
            return null;

        var count = unknowns.Length;
        var reduction = RowReduction.Solve(new Matrix(rows.Count, count + 1, [.. rows.SelectMany(row => row!)]), count, context);
        assumptions.Add(Constraint.NonZero(reduction.Minor));

        var leftOver = Enumerable.Range(reduction.Rank, rows.Count - reduction.Rank)
            .Select(row => Constraint.NonZero(reduction.Reduced(row, count)))
            .Where(contradiction => contradiction.Holds(context) != false)
            .OrderBy(contradiction => contradiction.Value.HasSymbols)
            .ToList();
        if (leftOver.Count > 0)
        {
            assumptions.Add(leftOver[0]);
            return [];
        }

        Expr[] values = [.. unknowns];
        var free = Enumerable.Range(0, count).Except(reduction.PivotColumns).ToList();
        foreach (var (row, column) in reduction.PivotColumns.Index())
        {
            var freeTerms = free.Select(other => -reduction.Reduced(row, other) * unknowns[other]);
            values[column] = Add([reduction.Reduced(row, count), .. freeTerms], context);
        }

        return [[.. values]];
    }

    private static bool IsPolynomial(Expr equation, Symbol unknown, AlgebraContext context)
    {
        context.Step();
        return PowerTerms.IsPolynomial(equation, unknown);
    }

    /// <summary>The coefficient of each unknown, and then the right-hand side.</summary>
    private static Expr[]? RowOf(Expr equation, ImmutableArray<Symbol> unknowns, AlgebraContext context)
    {
        if (!unknowns.All(unknown => IsPolynomial(equation, unknown, context)))
            return null;

        var row = new Expr[unknowns.Length + 1];
        Array.Fill(row, Zero);
        foreach (var term in Expander.Expand(equation, context).Terms)
        {
            context.Step();
            var varying = term.Factors.Where(factor => unknowns.Any(factor.DependsOn)).ToList();
            if (varying is [Symbol unknown])
                row[unknowns.IndexOf(unknown)] += term / unknown;
            else if (varying.Count == 0)
                row[^1] -= term;
            else
                return null;
        }

        return row;
    }
}
