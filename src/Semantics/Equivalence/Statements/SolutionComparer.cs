namespace Algebra.Semantics;

/// <summary>Compares two normalised statements by where they hold.</summary>
internal sealed class SolutionComparer(Expr left, Expr right, AnswerComparer answers)
{
    private readonly AlgebraContext _context = answers.Context;
    private readonly Truths _truths = new(left, right, answers.Context);

    /// <summary>Compares the solutions of a statement in one variable with a set, a list or a value.</summary>
    public static Finding CompareWithSet(Expr statement, Symbol variable, Expr value, AnswerComparer answers)
    {
        var wide = Compare(Truths.Unrestricted(statement), variable.Assumption == Assumption.Positive ? variable.Assuming(Assumption.Real) : variable);
        return !wide.IsEqual && variable.Assumption == Assumption.Positive && Ranges.Of(statement, variable) is null
            ? Compare(statement, variable)
            : wide;

        Finding Compare(Expr solved, Symbol unknown) => Finding.Any(
            SolutionsOf(solved, unknown, answers.Context).Select(set => new SetComparer(answers).Compare(set, value, unknown)).DefaultIfEmpty(Finding.Unknown));
    }

    public Finding Compare()
    {
        if (_truths.ComparePropositions() is { } byTable)
            return byTable;
        if (_truths.Variables.Count == 0)
            return CompareClosed();

        // In one variable the solutions come first, since cancelling can bring in a root: (x²-1)/(x-1)=2 has none.
        var bySolutions = _truths.Variables is [var only] ? CompareSolutions(only) : Finding.Unknown;
        return bySolutions
            .OrElse(() => left is Relation first && right is Relation second && Rearrangement.AreProportional(first, second, _context) ? Finding.Equal : Finding.Unknown)
            .OrElse(() => _truths.Variables.Count > 1 ? new Slices(left, right, _truths, answers).Compare() : Finding.Unknown)
            .OrElse(() => answers.Options.HasTolerance ? Finding.Unknown : _truths.Refute());
    }

    /// <summary>1+1=2 and 2+2=4 are both true, and yet not the same answer.</summary>
    private Finding CompareClosed() => (_truths.At(left, SamplePoint.Empty) ^ _truths.At(right, SamplePoint.Empty)) switch
    {
        true => Finding.Different("One is true and the other false."),
        false when left is Constant || right is Constant => Finding.Equal,
        _ => Finding.Undecided("They have no variable, and their sides are not the same."),
    };

    /// <summary>
    /// An assumption can make statements equal, as x²=4 and x=2 for positive x. It does not hide a difference between two that
    /// are solved, nor make them equal by ruling out the solutions of both.
    /// </summary>
    private Finding CompareSolutions(Symbol variable)
    {
        if (variable.Assumption != Assumption.Positive)
            return CompareSolutions(left, right, variable);

        var wide = CompareSolutions(Truths.Unrestricted(left), Truths.Unrestricted(right), variable.Assuming(Assumption.Real));
        return wide.IsEqual || (Ranges.Of(left, variable) is not null && Ranges.Of(right, variable) is not null)
            || Solver.Solve(left, [variable], _context).Kind == SolutionKind.None
            ? wide
            : CompareSolutions(left, right, variable);
    }

    private Finding CompareSolutions(Expr first, Expr second, Symbol variable)
    {
        var (firstSets, secondSets) = (SolutionsOf(first, variable, _context), SolutionsOf(second, variable, _context));
        return firstSets.Count == 0 || secondSets.Count == 0
            ? Finding.Unknown
            : Witnessed(Finding.Any(firstSets.SelectMany(_ => secondSets, (one, other) => new SetComparer(answers).Compare(one, other, variable))));

        Finding Witnessed(Finding finding) => finding is { IsDifferent: true, Counterexample: null }
            && firstSets.Concat(secondSets).Where(set => set.IsListedSet).SelectMany(set => set.Operands)
                .Select(root => SamplePoint.Empty.With(variable, root)).FirstOrDefault(_truths.DifferAt) is { } point
            ? Truths.DifferentAt(point)
            : finding;
    }

    /// <summary>
    /// The solution set, or nothing if it is not known. A real variable with both real and complex roots has two readings, so that
    /// x³=1 passes for x=1 and for all three roots.
    /// </summary>
    private static List<Expr> SolutionsOf(Expr statement, Symbol variable, AlgebraContext context)
    {
        if (Solver.Solve(statement, [variable], context) is not { Kind: not SolutionKind.Unsolved, Conditions.IsEmpty: true } solved)
            return [];
        if (solved.Kind != SolutionKind.Finite || variable.Assumption == Assumption.Complex)
            return [solved.Set];

        var real = solved.Solutions.Where(root => RealOrder.SignOf(root, context) != Sign.NonReal).ToList();
        return real.Count == 0 || real.Count == solved.Solutions.Length ? [solved.Set] : [SetExpressions.Finite(real), solved.Set];
    }
}
