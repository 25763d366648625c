using Algebra.Semantics.Expressions;
using Algebra.Semantics.Facts;
using Algebra.Semantics.Numbers;

namespace Algebra.Semantics.Solving;

/// <summary>A statement in disjunctive normal form: a solution satisfies one of the clauses.</summary>
internal sealed record Problem(ImmutableArray<Symbol> Unknowns, ImmutableArray<Clause> Clauses)
{
    /// <summary>What the whole answer requires of the parameters, whatever it turns out to be.</summary>
    public ImmutableArray<Constraint> Assumptions { get; init; } = [];

    /// <summary>Null if the statement holds something other than comparisons, memberships and logic on them.</summary>
    public static Problem? Read(Expr statement, ImmutableArray<Symbol> unknowns, AlgebraContext context)
    {
        ImmutableArray<Symbol> solvedFor = [.. unknowns.Select(unknown => AsSolvedFor(unknown, statement, context))];
        var byName = new HashSet<Expr>(solvedFor);
        var renamed = ComplexParts.WithConjugates(statement, solvedFor)
            .Rewrite(node => byName.TryGetValue(node, out var unknown) ? unknown : null);
        var reader = new StatementReader(renamed, solvedFor, context);
        if (reader.Read() is not { } clauses)
            return null;

        var assumed = new Clause(
            [.. unknowns.Where(unknown => unknown.Assumption == Assumption.Positive)
                .Select(unknown => Constraint.Positive(unknown.Assuming(Assumption.Real)))])
        {
            Integers = [.. unknowns.Where(unknown => unknown.Assumption == Assumption.Integer)],
        };
        return new Problem(solvedFor, [.. clauses.Select(assumed.And).Where(clause => !ContradictsItself(clause))])
        {
            Assumptions = [.. reader.Assumptions],
        };
    }

    /// <summary>Whether it asks one value for signs that exclude each other, as the exceptions of a sum often do.</summary>
    private static bool ContradictsItself(Clause clause) => clause.Constraints
        .GroupBy(constraint => constraint.Value, constraint => constraint.Allowed)
        .Any(signs => signs.Aggregate((all, next) => all & next) == Sign.None);

    /// <summary>
    /// Integers are picked from the real solutions. The statement makes an unknown complex by x∈ℂ, and real by ordering it.
    /// </summary>
    private static Symbol AsSolvedFor(Symbol unknown, Expr statement, AlgebraContext context)
    {
        context.Step();
        if (unknown.Assumption == Assumption.Positive)
            return unknown;

        var mayBeComplex = unknown.Assumption == Assumption.Complex
            || (unknown.Assumption == Assumption.Real && statement.Any(PutsInComplexes));
        var isComplex = mayBeComplex && !statement.Any(node => node is Relation relation && Orders(relation, unknown));
        return unknown.Assuming(isComplex ? Assumption.Complex : Assumption.Real);

        bool PutsInComplexes(Expr node) => node is Relation { Kinds: [RelationKind.In] } membership
            && membership.Right == SetExpressions.Complexes && membership.Left.DependsOn(unknown);
    }

    private static bool Orders(Relation relation, Symbol unknown)
    {
        var needsReal = relation.Kinds is [RelationKind.In]
            ? relation.Right is Interval or Collection { Kind: CollectionKind.Tuple }
                || (relation.Right.IsNumberSet && relation.Right != SetExpressions.Complexes)
            : relation.Kinds.Any(kind => kind.IsOrdering());

        // |z| and Im z are real whatever z is.
        return needsReal && relation.Rewrite(node => IsRealPart(node) ? Canonical.One : null).DependsOn(unknown);

        static bool IsRealPart(Expr node) =>
            node is Call { Function: { IsNonAnalytic: true, Range: { } range } } && range(Sign.Any).IsWithin(Sign.Real);
    }
}
