namespace Algebra.Semantics;

/// <summary>Compares an equation, an inequality or a list of them with another, or with a bare value or set.</summary>
internal sealed class StatementComparer(AnswerComparer answers)
{
    private readonly AlgebraContext _context = answers.Context;

    public Finding Compare(Expr left, Expr right) => (StatementForm.IsStatement(left), StatementForm.IsStatement(right)) switch
    {
        (true, true) => CompareStatements(Normalize(left), Normalize(right)),
        (true, false) => CompareWithValue(Normalize(left), right),
        _ => CompareWithValue(Normalize(right), left),
    };

    private Expr Normalize(Expr statement) => StatementForm.Normalize(statement, _context);

    private Finding CompareStatements(Expr left, Expr right)
    {
        if (PeriodicFamilies.AsSet(left, answers) is var (variable, family))
            return CompareWithSet(right, variable, family);
        if (PeriodicFamilies.AsSet(right, answers) is var (otherVariable, otherFamily))
            return CompareWithSet(left, otherVariable, otherFamily);
        if (Assignments.Of(left, answers) is { } first && Assignments.Of(right, answers) is { } second && CompareTables(first, second) is { } byValues)
            return byValues;
        if (AreAlike(left, right))
            return Finding.Equal;

        var standIns = new StandIns(_context);
        var comparer = new SolutionComparer(standIns.Replace(left), standIns.Replace(right), answers);
        var finding = standIns.Qualify(comparer.Compare(maySolve: !standIns.HasFunctions));
        return finding == Finding.Unknown ? CompareRightSides(left, right) : finding;
    }

    /// <summary>Whatever B⁻¹ or ‖v‖ stands for, it cannot have two values.</summary>
    private Finding CompareRightSides(Expr left, Expr right) =>
        StatementForm.IsEquation(left) && StatementForm.IsEquation(right) && left.Operands[0] == right.Operands[0]
        && (left.Operands[^1].SymbolMask | right.Operands[^1].SymbolMask) == 0
        && answers.Compare(left.Operands[^1], right.Operands[^1]) is { IsDifferent: true } different
            ? different
            : Finding.Unknown;

    private bool AreAlike(Expr left, Expr right) => (left, right) switch
    {
        (Relation first, Relation second) => Rearrangement.HaveSameSides(first, second, answers),
        (Logic { Kind: LogicKind.And or LogicKind.Or } first, Logic second) when first.Kind == second.Kind =>
            answers.InAnyOrder(left.Operands, right.Operands).IsEqual,
        (Logic, Logic) => answers.CompareParts(left, right).IsEqual,
        _ => false,
    };

    /// <summary>Null where they name different things, as y=2x and x=y/2 do.</summary>
    private Finding? CompareTables(Assignments left, Assignments right)
    {
        if (right.InOrderOf(left.Names) is { } aligned)
        {
            var finding = answers.Compare(left.Values, aligned.Values);
            return finding.IsDifferent && left.NumbersRoots && left.Rows[0].Distinct().Count() == left.Names.Length
                && answers.InAnyOrder(left.Rows[0], aligned.Rows[0]).IsEqual
                ? Finding.Undecided("The values are the same, but numbered in another order.")
                : finding;
        }

        return CompareRenamed(left, right) ?? CompareRenamed(right, left);
    }

    /// <summary>x₁=1, x₂=2 are the roots x=1, 2; and y=… is the graph of f(x)=…</summary>
    private Finding? CompareRenamed(Assignments left, Assignments right) => (left, right.Names) switch
    {
        ({ NumbersRoots: true, Names: [Symbol root, ..] }, [Symbol name]) when name.Name == root.Parts.Stem =>
            answers.Compare(Assignments.ListOf(left.Rows[0]), right.Values),
        ({ Names: [Call { Primes: 0, Operands: [Symbol { Name: not "y" }] }] }, [Symbol { Name: "y" }]) => answers.Compare(left.Values, right.Values),
        ({ Names: [Call] }, [Call]) when !left.Values.Any(Assignments.IsFunction) && !right.Values.Any(Assignments.IsFunction) =>
            left.Names[0].CompareLabels(right.Names[0]) == 0 ? CompareBodies(left, right) : Finding.Different("They define different functions."),
        _ => null,
    };

    /// <summary>f(x)=x² and f(t)=t² define the same function.</summary>
    private Finding? CompareBodies(Assignments left, Assignments right) =>
        left.Names[0].Operands is [Symbol own] && right.Names[0].Operands is [Symbol other] && !right.Values.DependsOn(own)
            ? answers.Compare(left.Values, Substitution.Replace(right.Values, other, own))
            : null;

    private Finding CompareWithSet(Expr statement, Symbol variable, Expr set)
    {
        if (PeriodicFamilies.AsSet(statement, answers) is var (name, family))
            return name == variable ? new SetComparer(answers).Compare(family, set) : Finding.Different("They are about different letters.");
        return Variables.Only(statement) == variable ? CompareWithValue(statement, set) : Finding.Unknown;
    }

    private Finding CompareWithValue(Expr statement, Expr value)
    {
        if (PeriodicFamilies.AsSet(statement, answers) is var (_, family))
            return new SetComparer(answers).Compare(family, PeriodicFamilies.OfValues(value, _context) ?? value);
        if (Assignments.Of(statement, answers) is { } table)
            return CompareWithValue(table, value);
        if (statement is Relation { Kinds: [RelationKind.In], Left: Symbol } membership)
            return new SetComparer(answers).Compare(membership.Right, value, (Symbol)membership.Left);
        if (value is Symbol && new Truths(statement, value, _context).ComparePropositions() is { } byTable)
            return byTable;
        if (Variables.Only(statement) is { } variable && !value.DependsOn(variable) && SolutionComparer.CompareWithSet(statement, variable, value, answers) is { IsDecided: true } bySolutions)
            return bySolutions;
        if (statement is Logic && value is Collection && value.SymbolMask == 0 && SamplePoints.VariablesOf(statement) is [_, _, ..] unknowns)
            return CompareSystemWithPoints(statement, [.. unknowns], value);
        if (!StatementForm.IsEquation(statement))
            return CompareRangeWithValue(statement, value);

        // 2+3=5 shows the working of 5. What x+y=6 says of the answer 6 depends on a question that is not known here.
        var byLastSide = answers.Compare(statement.Operands[^1], value);
        return !byLastSide.IsEqual ? Finding.Any([byLastSide, answers.Compare(statement.Operands[0], value).IsDifferent ? byLastSide : Finding.Unknown])
            : Finding.All(statement.Operands.Select(side => answers.Compare(side, value))) is var steps && (steps.IsEqual || statement.SymbolMask == 0) ? steps
            : Finding.Undecided("One is an equation, and the other only its right side.");
    }

    private Finding CompareWithValue(Assignments table, Expr value)
    {
        if (table.NumbersRoots && value is Collection { Kind: CollectionKind.Sequence or CollectionKind.Set })
            return answers.InAnyOrder(table.Rows[0], value.Operands);
        return table is { Rows: [{ Length: > 1 } row] } && value is Collection { Kind: CollectionKind.Sequence, Operands: [not Collection, ..] }
            ? answers.InOrder(row, value.Operands)
            : answers.Compare(table.Values, value);
    }

    /// <summary>The coordinates of a point are in the alphabetical order of the unknowns.</summary>
    private Finding CompareSystemWithPoints(Expr system, ImmutableArray<Symbol> unknowns, Expr points) =>
        Solver.Solve(Truths.Unrestricted(system), unknowns, _context) is { Kind: SolutionKind.None or SolutionKind.Finite } solved
            ? answers.Compare(Assignments.ListOf(solved.Solutions), points)
            : Finding.Unknown;

    /// <summary>An inequality with letters for ends, such as a&lt;x≤b, is the interval of its own letter.</summary>
    private Finding CompareRangeWithValue(Expr statement, Expr value)
    {
        var set = SetExpressions.AsSet(value);
        if (!set.IsSet)
        {
            return statement.DescendantsAndSelf().OfType<Relation>().SelectMany(relation => relation.Kinds)
                .All(kind => kind.IsOrdering() || kind == RelationKind.NotEqual) ? Finding.DifferentKinds : Finding.Unknown;
        }

        return Variables.Of(statement).FindAll(variable => !value.DependsOn(variable)) is [var subject] && Ranges.Of(statement, subject) is { } range
            ? new SetComparer(answers).Compare(range, set)
            : Finding.Unknown;
    }
}
