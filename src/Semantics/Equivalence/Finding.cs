namespace Algebra.Semantics.Equivalence;

/// <summary>The outcome of comparing two formulas or two of their parts.</summary>
/// <param name="AreEqual">Null if that could not be decided.</param>
/// <param name="Reason">One sentence for the reader.</param>
/// <param name="Counterexample">Values of the variables at which the two differ, where there are such.</param>
internal sealed record Finding(bool? AreEqual, string Reason, SamplePoint? Counterexample = null)
{
    public static Finding Equal { get; } = new(true, "They are equivalent.");

    public static Finding DifferentValues { get; } = Different("The values differ.");

    public static Finding DifferentKinds { get; } = Different("They are different kinds of answer.");

    public static Finding Unknown { get; } = Undecided("Neither a proof nor a counterexample was found.");

    public bool IsEqual => AreEqual == true;

    public bool IsDifferent => AreEqual == false;

    public bool IsDecided => AreEqual is not null;

    public static Finding Different(string reason, SamplePoint? counterexample = null) => new(false, reason, counterexample);

    public static Finding Undecided(string reason) => new(null, reason);

    /// <summary>Equal if all are. It stops at the first difference.</summary>
    public static Finding All(IEnumerable<Finding> findings)
    {
        var result = Equal;
        foreach (var finding in findings)
        {
            if (finding.IsDifferent)
                return finding;
            result = result.IsEqual ? finding : result;
        }

        return result;
    }

    /// <summary>Equal if one is, and different only if all are.</summary>
    public static Finding Any(IEnumerable<Finding> findings)
    {
        Finding? result = null;
        foreach (var finding in findings)
        {
            if (finding.IsEqual)
                return finding;
            result = result is null || !finding.IsDecided ? finding : result;
        }

        return result ?? DifferentValues;
    }

    /// <summary>This finding if it is decided, and otherwise that of the next method.</summary>
    public Finding OrElse(Func<Finding> next) => IsDecided ? this : next();
}
