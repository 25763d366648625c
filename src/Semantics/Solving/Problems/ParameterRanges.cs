using Algebra.Semantics.Expressions;
using Algebra.Semantics.Numbers;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Solving;

/// <summary>Shortens inequalities on one parameter by solving them: a &gt; 1 and a &gt; -1 is a &gt; 1.</summary>
internal static class ParameterRanges
{
    private const int MaxSize = 40;

    /// <summary>The conditions, with the ends of an interval for several inequalities that allow just that interval.</summary>
    public static List<Constraint> Shorten(List<Constraint> conditions, AlgebraContext context)
    {
        var shortened = conditions;
        foreach (var group in conditions.GroupBy(ParameterOf))
        {
            if (group.Count() == 1 || !group.Any(condition => condition.IsOrdering))
                continue;

            if (group.Key is { } parameter && AsBounds(AllOf(group), parameter, context) is { } bounds)
                shortened = [.. shortened.Where(condition => !group.Except(bounds).Contains(condition)).Union(bounds)];
        }

        return shortened;
    }

    /// <summary>The conditions that hold just where the first or the second all do; null if none are found.</summary>
    public static List<Constraint>? Either(List<Constraint> first, List<Constraint> second, AlgebraContext context)
    {
        var shared = first.Intersect(second).ToList();
        var (left, right) = (first.Except(shared).ToList(), second.Except(shared).ToList());
        if (left.Count == 0 || right.Count == 0)
            return shared;

        if (left is [{ IsOrdering: true } one] && right is [{ IsOrdering: true } other] && one.Value == other.Value)
        {
            var allowed = one.Allowed | other.Allowed;
            return allowed == Sign.Real ? shared
                : [.. shared, allowed == Sign.NonZeroReal ? Constraint.NonZero(one.Value) : one with { Allowed = allowed }];
        }

        if (left.Concat(right).Select(ParameterOf).Distinct().ToList() is not [{ } parameter])
            return null;

        var bounds = AsBounds(new Logic(LogicKind.Or, [AllOf(left), AllOf(right)]), parameter, context);
        return bounds is null ? null : [.. shared, .. bounds];
    }

    private static Expr AllOf(IEnumerable<Constraint> conditions) =>
        ConstraintStatements.AllOf(conditions.Select(ConstraintStatements.ToStatement));

    /// <summary>The one letter of a short algebraic inequality, which is quick to solve; null for any other condition.</summary>
    private static Symbol? ParameterOf(Constraint condition)
    {
        if (!condition.IsOrdering && condition.Allowed != Constraint.NotZero)
            return null;
        if (condition.Value.Size > MaxSize || condition.Value.MentionsComplex || condition.Value.Any(HighPowers.IsHighPower))
            return null;
        if (condition.Value.Any(static node => node is Call or Binder or Power { Exponent: not Number }))
            return null;

        return FreeVariables.Only(condition.Value) is { Assumption: Assumption.Real or Assumption.Positive } only ? only : null;
    }

    /// <summary>Null unless the statement allows one interval with exact ends.</summary>
    private static List<Constraint>? AsBounds(Expr statement, Symbol parameter, AlgebraContext context)
    {
        if (Solver.SolveOverReals(statement, parameter, context)?.Pieces.ToList() is not [{ IsPoint: false } range])
            return null;
        if (range.ToInterval().Any(static node => node is Approximation))
            return null;

        List<Constraint> bounds = [];
        if (!range.Lower.IsInfinite)
            bounds.Add(new(Add(parameter - range.Lower), range.IncludesLower ? Sign.NonNegative : Sign.Positive));
        if (!range.Upper.IsInfinite)
            bounds.Add(new(Add(parameter - range.Upper), range.IncludesUpper ? Sign.NonPositive : Sign.Negative));

        return ParameterConditions.Reduce(bounds, context);
    }
}
