using Algebra.Semantics.Expressions;
using Algebra.Semantics.Facts;
using Algebra.Semantics.Numbers;
using Algebra.Semantics.Polynomials;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Solving;

/// <summary>Splits an equation that says several things of real unknowns at once.</summary>
internal static class RealEquations
{
    /// <summary>Values that are all zero just where the given one is.</summary>
    public static IEnumerable<Expr> Split(Expr value, ImmutableArray<Symbol> unknowns, AlgebraContext context)
    {
        if (value.MentionsComplex)
        {
            return ComplexValues.Split(value) is var (real, imaginary)
                ? new[] { real, imaginary }.Where(part => !part.IsZero)
                    .SelectMany(part => part.MentionsComplex ? [part] : Split(part, unknowns, context))
                : [value];
        }

        return value is not Sum || !FreeVariables.In(value).TrueForAll(unknowns.Contains)
            ? [value]
            : OfOneSign(value, context) ?? ByCompletingSquares(value, unknowns, context) ?? [value];
    }

    /// <summary>(x-1)² + |y+2| is zero only where both terms are.</summary>
    private static IEnumerable<Expr>? OfOneSign(Expr sum, AlgebraContext context)
    {
        var signs = sum.Terms.Aggregate(Sign.None, (all, term) => all | ConstraintTests.SignWhereReal(term, context));
        return signs.IsWithin(Sign.NonNegative) || signs.IsWithin(Sign.NonPositive) ? sum.Terms : null;
    }

    private static IEnumerable<Expr>? ByCompletingSquares(Expr value, ImmutableArray<Symbol> unknowns, AlgebraContext context)
    {
        var squares = new List<Expr>();
        foreach (var unknown in unknowns)
        {
            if (!value.DependsOn(unknown))
                continue;
            if (value.AsPolynomial(unknown, 2, context) is not [var c, var b, Number a])
                return null;

            squares.Add(a * Pow(unknown + b / (2 * a), 2));
            value = Expander.Expand(c - b * b / (4 * a), context);
        }

        return OfOneSign(Add([.. squares, value]), context);
    }
}
