using Algebra.Semantics.Expressions;

namespace Algebra.Semantics.Solving;

/// <summary>All solutions of a statement, in canonical form. A solution for several unknowns is a tuple.</summary>
/// <param name="Kind">What kind of result it is.</param>
/// <param name="Set">The solutions as a set, which means nothing if they were not found.</param>
internal sealed record SolutionSet(SolutionKind Kind, Expr Set)
{
    public static SolutionSet Unsolved { get; } = new(SolutionKind.Unsolved, new Constant(ConstantKind.Undefined));

    /// <summary>
    /// The members of a finite set. One that is a solution only for some values of the parameters is a single case.
    /// </summary>
    public ImmutableArray<Expr> Solutions => Kind == SolutionKind.Finite ? Set.Operands : [];

    /// <summary>What the parameters must satisfy for the set to be right.</summary>
    public ImmutableArray<Constraint> Requirements { get; init; } = [];

    /// <summary>The requirements as relations.</summary>
    public ImmutableArray<Expr> Conditions => [.. Requirements.Select(ConstraintStatements.ToStatement)];

    public bool IsApproximate => Set.Any(static node => node is Approximation);

    /// <summary>The set under further requirements, or null if they cannot all hold or one on constants is undecided.</summary>
    public SolutionSet? Given(IEnumerable<Constraint> assumptions, AlgebraContext context) =>
        ParameterConditions.Reduce(Requirements.Concat(assumptions), context) is { } reduced
        && reduced.TrueForAll(requirement => requirement.Value.HasSymbols)
            ? this with { Requirements = [.. ParameterRanges.Shorten(reduced, context)] }
            : null;

    /// <summary>Values, and sets that are each infinite.</summary>
    public static SolutionSet From(IReadOnlyCollection<Expr> values, params IReadOnlyCollection<Expr> infiniteSets) => new(
        infiniteSets.Count > 0 ? SolutionKind.Infinite : values.Count > 0 ? SolutionKind.Finite : SolutionKind.None,
        SetExpressions.Union([SetExpressions.Finite(values), .. infiniteSets]));

    public static SolutionSet From(RealSet set) => new(
        set.IsEmpty ? SolutionKind.None
            : set.IsAll ? SolutionKind.All
            : set.IsFinite ? SolutionKind.Finite
            : SolutionKind.Infinite,
        set.ToExpr());
}
