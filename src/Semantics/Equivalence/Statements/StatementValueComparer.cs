using Algebra.Semantics.Expressions;
using Algebra.Semantics.Solving;

namespace Algebra.Semantics.Equivalence;

/// <summary>Compares a normalised statement with the bare value, point or set that it may describe: x=3 with 3.</summary>
internal sealed class StatementValueComparer(AnswerComparer answers)
{
    private readonly AlgebraContext _context = answers.Context;
    private readonly SetComparer _sets = new(answers);

    public Finding Compare(Expr statement, Expr value)
    {
        if (PeriodicFamilies.AsSet(statement, answers) is var (_, family))
            return _sets.Compare(family, PeriodicFamilies.OfValues(value, _context) ?? value);
        if (Assignments.From(statement, answers) is { } table)
            return CompareTable(table, value);
        if (statement is Relation { Kinds: [RelationKind.In], Left: Symbol member } membership)
            return _sets.Compare(membership.Right, value, member);
        if (value is Symbol && new Truths(statement, value, _context).ComparePropositions() is { } byTruthTable)
            return byTruthTable;

        return CompareSolutions(statement, value)
            .OrElse(() => StatementForm.IsEquation(statement) ? CompareSides(statement, value) : CompareRange(statement, value));
    }

    private Finding CompareTable(Assignments table, Expr value) => (table, value) switch
    {
        ({ NumbersRoots: true }, Collection { Kind: CollectionKind.Sequence or CollectionKind.Set }) =>
            answers.InAnyOrder(table.Rows[0], value.Operands),
        ({ Rows: [{ Length: > 1 } row] }, Collection { Kind: CollectionKind.Sequence, Operands: [not Collection, ..] }) =>
            answers.InOrder(row, value.Operands),
        _ => answers.Compare(table.Values, value),
    };

    /// <summary>The coordinates of a point are in the alphabetical order of the unknowns.</summary>
    private Finding CompareSolutions(Expr statement, Expr value)
    {
        var unknowns = SamplePoints.VariablesOf(statement);
        if (unknowns is [var only])
            return value.DependsOn(only) ? Finding.Unknown : SolutionComparer.CompareWithSet(statement, only, value, answers);
        if (unknowns.Count == 0 || statement is not Logic || value is not Collection { HasSymbols: false })
            return Finding.Unknown;

        var solved = Solver.Solve(Truths.Unrestricted(statement), [.. unknowns], _context);
        return solved.Kind is SolutionKind.None or SolutionKind.Finite
            ? answers.Compare(Assignments.ListOf(solved.Solutions), value)
            : Finding.Unknown;
    }

    /// <summary>2+3=5 shows the working of 5. What x+y=6 says of the answer 6 depends on the question.</summary>
    private Finding CompareSides(Expr equation, Expr value)
    {
        var bySide = equation.Operands.Select(side => answers.Compare(side, value)).ToList();
        return !equation.HasSymbols || Finding.All(bySide).IsEqual || Finding.Any(bySide).IsDifferent
            ? Finding.All(bySide)
            : Finding.Undecided("One is an equation, and the other at most a side of it.");
    }

    /// <summary>An inequality with letters for ends, such as a&lt;x≤b, is the interval of its own letter.</summary>
    private Finding CompareRange(Expr statement, Expr value)
    {
        if (SetExpressions.AsSet(value) is not { IsSet: true } set)
        {
            var kinds = statement.DescendantsAndSelf().OfType<Relation>().SelectMany(relation => relation.Kinds);
            return kinds.All(kind => kind.IsOrdering() || kind == RelationKind.NotEqual)
                ? Finding.DifferentKinds
                : Finding.Unknown;
        }

        var subjects = FreeVariables.In(statement).FindAll(variable => !value.DependsOn(variable));
        return subjects is [var subject] && Ranges.RangeOf(statement, subject) is { } range
            ? _sets.Compare(range, set)
            : Finding.Unknown;
    }
}
