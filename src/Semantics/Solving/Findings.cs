using Algebra.Semantics.Expressions;
using Algebra.Semantics.Facts;
using Algebra.Semantics.Numbers;

namespace Algebra.Semantics.Solving;

/// <summary>Collects checked solutions, each with what it requires of the parameters, and writes them as one result.</summary>
internal sealed class Findings(AlgebraContext context)
{
    private readonly List<Entry> _found = [];

    /// <summary>What the whole result requires.</summary>
    public List<Constraint> Assumptions { get; } = [];

    /// <summary>The values found, if they are finitely many and need no condition.</summary>
    public IEnumerable<Expr>? PlainValues =>
        _found.TrueForAll(item => item.Conditions.Count == 0 && item.Ranges.IsEmpty) ? _found.Select(item => item.Value) : null;

    /// <summary>Adds a value, or the family of its values as the variables run through the ranges, such as k∈ℤ.</summary>
    /// <returns>False if a condition on constants is undecided, or if the value cannot be told from another.</returns>
    public bool Add(Expr value, List<Constraint> conditions, params ImmutableArray<Expr> ranges)
    {
        // Exact comparisons are slow, so only values that doubles cannot tell apart get one.
        var estimate = value is Collection ? Estimate.Unknown : Estimator.Constants.Of(value);
        var same = _found.FindAll(known =>
            !AreApart(known.Estimate, estimate) && known.Ranges.SequenceEqual(ranges) && AreEqual(known.Value, value));
        var entry = new Entry(value, estimate, ParameterRanges.Shorten(conditions, context), ranges);
        if (!same.Exists(known => Join(known, entry.Conditions)))
            _found.Add(entry);

        return same.TrueForAll(known => RootForms.AreToldApart([known.Value, value], context))
            && conditions.TrueForAll(condition => condition.Value.HasSymbols);
    }
    /// <summary>A condition that every solution has becomes one of the result. Any other stays with its solution.</summary>
    public SolutionSet? ToSolutionSet()
    {
        var shared = _found.Count == 0
            ? []
            : _found[0].Conditions.FindAll(condition => _found.TrueForAll(item => item.Conditions.Contains(condition)));
        var assumed = ParameterConditions.Reduce(Assumptions, context) ?? [];
        List<Expr> values = [], families = [];
        foreach (var (value, _, conditions, ranges) in RootForms.InOrder(_found, item => item.Value, context))
        {
            var own = conditions.Except(shared).Except(assumed).Select(ConstraintStatements.ToStatement).ToList();
            if (!ranges.IsEmpty)
                families.Add(new SetBuilder(value, ConstraintStatements.AllOf([.. ranges, .. own])));
            else if (!IsInFamily(value))
                values.Add(own.Count == 0 ? value : new Piecewise(value, ConstraintStatements.AllOf(own)));
        }

        Assumptions.AddRange(shared);
        return SolutionSet.From(values, families).Given(Assumptions, context);
    }

    private static bool AreApart(Estimate left, Estimate right) =>
        (left.Value - right.Value).Magnitude > left.Radius + right.Radius;

    /// <summary>Widens the conditions of a value that two cases give, and says whether that could be done.</summary>
    private bool Join(Entry known, List<Constraint> conditions)
    {
        if (ParameterRanges.Either(known.Conditions, conditions, context) is not { } either)
            return false;

        _found[_found.IndexOf(known)] = known with { Conditions = either };
        return true;
    }

    private bool IsInFamily(Expr value) => _found.Exists(family =>
        family is { Conditions: [], Ranges: [var range] } && Families.Holds(family.Value, range, value, context));

    private bool AreEqual(Expr left, Expr right) => left == right || (left is Collection
        ? left.Operands.Zip(right.Operands).All(pair => AreEqual(pair.First, pair.Second))
        : RealOrder.Compare(left, right, context) == 0);

    private sealed record Entry(Expr Value, Estimate Estimate, List<Constraint> Conditions, ImmutableArray<Expr> Ranges);
}
