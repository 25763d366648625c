using Algebra.Semantics.Expressions;
using Algebra.Semantics.Numbers;

namespace Algebra.Semantics.Facts;

/// <summary>Constraints that hold together. Those that keep a value defined come before it.</summary>
internal sealed record Clause(ImmutableArray<Constraint> Constraints)
{
    public static Clause True { get; } = new([]);

    /// <summary>Values at whose zeros a function changes its formula, as the inside of an absolute value.</summary>
    public ImmutableArray<Expr> Breaks { get; init; } = [];

    /// <summary>The values that must be integers: unknowns, and the bounds of sums.</summary>
    public ImmutableArray<Expr> Integers { get; init; } = [];

    /// <summary>Whether a function occurs whose poles and jumps the constraints and breaks do not show.</summary>
    public bool HasUnknownBreaks { get; init; }

    /// <summary>The values at whose zeros the truth of the clause may change.</summary>
    public IEnumerable<Expr> Boundaries =>
        Constraints.Where(constraint => constraint.Allowed != Sign.Real).Select(constraint => constraint.Value)
            .Concat(Breaks).Distinct();

    /// <summary>Joins many clauses at once, which is much cheaper than one by one.</summary>
    public static Clause All(List<Clause> clauses) =>
        new([.. clauses.SelectMany(clause => clause.Constraints).Distinct()])
        {
            Breaks = [.. clauses.SelectMany(clause => clause.Breaks).Distinct()],
            Integers = [.. clauses.SelectMany(clause => clause.Integers).Distinct()],
            HasUnknownBreaks = clauses.Exists(clause => clause.HasUnknownBreaks),
        };

    public Clause And(params ImmutableArray<Constraint> constraints) => And(new Clause(constraints));

    public Clause And(Clause other) => All([this, other]);
}
