using Algebra.Semantics.Enclosures;
using Algebra.Semantics.Expressions;
using Algebra.Semantics.Facts;
using Algebra.Semantics.Polynomials;

namespace Algebra.Semantics.Solving;

/// <summary>Uses the inequalities of a clause to narrow the search for the solutions of the rest.</summary>
internal static class Bounds
{
    private const int MaxTrials = 2000;

    /// <summary>
    /// The bounds that the polynomial inequalities set, or null if they allow nothing. Within bounds, the zeros of sin x or of
    /// tan x - x are finitely many.
    /// </summary>
    public static Piece? RangeOf(Clause clause, Symbol unknown, AlgebraContext context)
    {
        var bounds = new Clause([.. clause.Constraints.Where(IsBound)]);
        var isAlgebraic = !clause.Boundaries.Any(value => value.Any(node => node is Call or Power { Exponent: not Number }));
        if (bounds.Constraints.IsEmpty || isAlgebraic || Allowed(bounds, unknown, context) is not { } allowed)
            return Piece.Line;

        return allowed.IsEmpty ? null : Piece.Closed(allowed.Infimum, allowed.Supremum);

        bool IsBound(Constraint constraint) =>
            IsInequalityIn(unknown, constraint) && PowerTerms.IsPolynomial(constraint.Value, unknown);
    }

    /// <summary>
    /// The solutions, if the plain inequalities leave so few values that each can be put into the whole clause; otherwise null.
    /// </summary>
    public static List<Expr>? ByTrial(Clause clause, Symbol unknown, AlgebraContext context)
    {
        var plain = clause.Constraints.Where(constraint => IsInequalityIn(unknown, constraint))
            .Select(bound => Domain.RequirementsOf(bound.Value, part => part.DependsOn(unknown), context).And(bound))
            .Where(inequality => !inequality.HasUnknownBreaks);
        if (Allowed(Clause.All([.. plain]), unknown, context) is not { } allowed)
            return null;
        if (MembersOf(allowed, onlyIntegers: clause.Integers.Contains(unknown), context) is not { } candidates)
            return null;

        var verdicts = candidates.ConvertAll(candidate =>
            RootCheck.GivesIntegers(clause, [unknown], [candidate], context)
            & SignChart.HoldsAt(clause, unknown, candidate, context));
        return verdicts.Contains(null) ? null : [.. candidates.Where((_, i) => verdicts[i] == true)];
    }

    private static bool IsInequalityIn(Symbol unknown, Constraint constraint) =>
        constraint.IsOrdering && FreeVariables.Only(constraint.Value) == unknown;

    private static RealSet? Allowed(Clause inequalities, Symbol unknown, AlgebraContext context) =>
        SignChart.Solve(inequalities, new ZeroFinder(unknown, Piece.Line, new ZeroSearch(context)));

    private static List<Expr>? MembersOf(RealSet set, bool onlyIntegers, AlgebraContext context)
    {
        if (!onlyIntegers)
            return set.IsFinite ? [.. set.Points] : null;

        var length = set.Pieces.Sum(piece => piece.Upper.Position() - piece.Lower.Position());
        return length <= MaxTrials ? FiniteSets.IntegersIn(set, context) : null;
    }
}
