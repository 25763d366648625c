using Algebra.Semantics.Expressions;
using Algebra.Semantics.Facts;
using Algebra.Semantics.Numbers;
using Algebra.Semantics.Polynomials;

namespace Algebra.Semantics.Solving;

/// <summary>Solutions that an integer numbers, such as kπ.</summary>
internal static class Families
{
    /// <summary>The letter k, or the next that the problem does not use.</summary>
    public static Symbol IndexFor(IReadOnlyList<Expr> problem) => "knmj".Select(letter => new Symbol($"{letter}"))
        .Concat(Enumerable.InfiniteSequence(1, 1).Select(number => new Symbol("k", FormattableString.Invariant($"{number}"))))
        .First(name => !problem.Any(part => part.DependsOn(name)))
        .Assuming(Assumption.Integer);

    public static Relation OverIntegers(Symbol index) => new(index, RelationKind.In, SetExpressions.Integers);

    /// <summary>Whether a constant is known to be in an arithmetic progression over all integers.</summary>
    public static bool Holds(Expr member, Expr range, Expr value, AlgebraContext context) =>
        range.Operands is [Symbol index, _] && range == OverIntegers(index) && value.IsScalar && member.IsScalar
        && Coefficients.CoefficientsOf(member, index, context) is [var first, var step]
        && Fractions.Together((value - first) / step, context) is Number { Value.IsInteger: true };

    /// <summary>Adds the members whose index meets the conditions, and says whether those could be told.</summary>
    public static bool Add(
        Findings findings, Expr value, List<Constraint> conditions, Symbol index, Symbol shownAs, AlgebraContext context)
    {
        var onIndex = conditions.FindAll(condition => FreeVariables.Only(condition.Value) == index);
        var mixed = conditions.Except(onIndex).Where(condition => condition.Value.DependsOn(index)).ToList();
        var onParameters = conditions.FindAll(condition => !condition.Value.DependsOn(index));
        if (!value.DependsOn(index) || IndicesFor(onIndex, index, context) is not { } runs)
            return false;

        var member = Expander.ExpandIn(At(value, shownAs), shownAs, context);
        var further = mixed.ConvertAll(
            condition => ConstraintStatements.ToStatement(condition with { Value = At(condition.Value, shownAs) }));
        foreach (var run in runs)
        {
            if (mixed.Count == 0 && run.Members(context) is { } indices)
                indices.ForEach(each => findings.Add(RootForms.Tidy(At(value, each), context), onParameters));
            else
                findings.Add(member, onParameters, [OverIntegers(shownAs), .. run.LimitsOn(shownAs), .. further]);
        }

        return true;

        Expr At(Expr expr, Expr place) => expr.With(index, place, context);
    }

    /// <summary>The integers that meet the conditions, found among the real numbers that do.</summary>
    private static List<IntegerRun>? IndicesFor(List<Constraint> conditions, Symbol index, AlgebraContext context)
    {
        if (conditions.Exists(condition => condition.Allowed == Sign.Real || condition.Value.Any(Alternates)))
            return null;

        var real = index.Assuming(Assumption.Real);
        var statement = ConstraintStatements.AllOf([Canonical.True, .. conditions.Select(ConstraintStatements.ToStatement)]);
        var allowed = Solver.SolveOverReals(Substitution.Replace(statement, index, real), real, context);
        return allowed is null ? null : IntegerRun.In(allowed, context);

        static bool Alternates(Expr node) =>
            node is Power { Base: Number { Value.Sign: < 0 } } || AngleFamily.FamilyOf(node) is not null;
    }
}
