using Algebra.Semantics.Expressions;
using Algebra.Semantics.Facts;
using Algebra.Semantics.Numbers;

namespace Algebra.Semantics.Solving;

/// <summary>Puts a candidate into the statement as it was written.</summary>
internal static class RootCheck
{
    /// <summary>What the parameters must satisfy for the values to be a solution, or null if they never are one.</summary>
    /// <param name="clause">The statement.</param>
    /// <param name="unknowns">The unknowns.</param>
    /// <param name="values">Their values.</param>
    /// <param name="guards">The guards of the candidate.</param>
    /// <param name="solved">The equations that the guards vouch for, which are tested only at exact constants.</param>
    /// <param name="context">The budget.</param>
    public static List<Constraint>? Conditions(
        Clause clause, ImmutableArray<Symbol> unknowns, ImmutableArray<Expr> values, IEnumerable<Constraint> guards,
        IReadOnlyCollection<Constraint> solved, AlgebraContext context)
    {
        var open = guards.ToList();
        foreach (var (unknown, value) in unknowns.Zip(values))
        {
            open.AddRange(Domain.RequirementsOf(value, static node => node.HasSymbols, context).Constraints);
            if (unknown.Assumption != Assumption.Complex && (!value.HasSymbols || value.MentionsComplex))
                open.Add(new Constraint(value, Sign.Real));
        }

        if (open.Exists(constraint => constraint.Holds(context) == false))
            return null;

        foreach (var constraint in clause.Constraints)
        {
            if (constraint.At(unknowns, values, context) is not { } there)
                return null;
            if (solved.Contains(constraint) && there.Value.Any(static node => node is Symbol or Approximation))
                continue;

            var holds = there.Holds(context);
            if (holds == false)
                return null;
            if (holds is null)
                open.Add(there);
        }

        return ParameterConditions.Reduce(open, context);
    }

    /// <summary>Whether all that the clause asks to be an integer is one at the values; null if that is not known.</summary>
    public static bool? GivesIntegers(
        Clause clause, ImmutableArray<Symbol> unknowns, ImmutableArray<Expr> values, AlgebraContext context)
    {
        var verdicts = clause.Integers.Select(integer => Constraint.Equation(integer).At(unknowns, values, context) is { } there
            ? Membership.Holds(there.Value, SetExpressions.Integers, context)
            : false);
        return ThreeValuedLogic.Decide(LogicKind.And, [true, .. verdicts]);
    }
}
