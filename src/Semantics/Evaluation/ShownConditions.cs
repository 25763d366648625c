using Algebra.Semantics.Diagnostics;
using Algebra.Semantics.Expressions;
using Algebra.Semantics.Facts;
using Algebra.Semantics.Numbers;
using Algebra.Semantics.Polynomials;
using Algebra.Semantics.Solving;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Evaluation;

/// <summary>Writes the conditions of a result for its reader, without those that the result shows by itself.</summary>
internal static class ShownConditions
{
    /// <summary>Where the formula had no value and the result has one: x/x is 1 given x ≠ 0, but 1/x needs no remark.</summary>
    public static ImmutableArray<Expr> Hidden(ImmutableArray<Condition> conditions, Expr result, AlgebraContext context)
    {
        if (conditions.IsEmpty)
            return [];

        var defined = conditions.Where(condition => condition.Kind == ConditionKind.Defined).ToList();
        var shown = Domain.SitesOf(result, static part => part.HasSymbols, static canonical => canonical, context)
            .Where(site => site.IsRequired)
            .Select(site => site.Domain)
            .OfType<FunctionDomain>()
            .ToList();
        var hasFactorials = defined.Exists(condition => condition.Plainer is not null);
        return [.. HiddenPoles(defined, shown, context), .. hasFactorials ? HiddenFactorialPoles(defined, shown, context) : []];
    }

    /// <summary>Where the formula may have another value than the result.</summary>
    public static IEnumerable<Expr> Exceptions(ImmutableArray<Condition> conditions, AlgebraContext context)
    {
        var generic = conditions
            .Where(condition => condition.Kind == ConditionKind.Generic)
            .Select(condition => condition.Constraint)
            .ToList();
        return (ParameterConditions.Reduce(generic, context) ?? generic).Select(ConstraintStatements.ToStatement);
    }

    /// <summary>Whether no real value breaks a condition such as x+√(x²+1) ≠ 0, which only solving shows.</summary>
    public static bool AlwaysHolds(Expr condition, AlgebraContext context) =>
        condition is Relation { Kinds: [RelationKind.NotEqual], MentionsComplex: false } relation
        && FreeVariables.Only(relation) is { } variable
        && Solver.Solve(relation.Left - relation.Right, [variable], context).Kind == SolutionKind.None;

    /// <summary>Both lists as one, in which x ≥ 0 and x ≠ 0 are x > 0.</summary>
    public static ImmutableArray<Expr> Join(List<Relation> bounds, ImmutableArray<Expr> lost)
    {
        return bounds.Count == 0 ? lost : [.. bounds.Select(Tightened), .. lost.Except(bounds.Select(WithoutEnd))];

        Relation Tightened(Relation bound) => !lost.Contains(WithoutEnd(bound)) ? bound : new Relation(
            bound.Left, bound.Kinds[0] == RelationKind.LessOrEqual ? RelationKind.Less : RelationKind.Greater, bound.Right);

        static Expr WithoutEnd(Relation bound) => new Relation(bound.Left, RelationKind.NotEqual, bound.Right);
    }

    private static IEnumerable<Expr> HiddenPoles(List<Condition> defined, List<FunctionDomain> shown, AlgebraContext context)
    {
        var shownPoles = shown.SelectMany(domain => domain.Poles).ToHashSet();
        var poles = defined.Where(condition => condition.Plainer is null).Select(condition => condition.Constraint.Value);
        var hidden = VanishingFactors.In(poles.Except(shownPoles), context);
        hidden.RemoveAll(shownPoles.Contains);
        if (hidden.Count == 0)
            return [];

        // Only what is left calls for factoring the result's own denominators.
        hidden.RemoveAll(VanishingFactors.In(shownPoles, context).ToHashSet().Contains);
        if (hidden.Exists(factor => SignTest.IsZero(factor, context) == true))
            throw AlgebraErrors.DivisionByZero();
        return hidden.Select(factor => NotZero(factor, context)).Distinct();
    }

    /// <summary>Of the factorials whose arguments differ by a constant, only the lowest needs a remark.</summary>
    private static IEnumerable<Expr> HiddenFactorialPoles(
        List<Condition> defined, List<FunctionDomain> shown, AlgebraContext context)
    {
        var shownArguments = shown.SelectMany(domain => domain.PolesFromZeroDown).Select(argument => argument - 1).ToList();
        var hidden = defined
            .Select(condition => condition.Plainer?.Value)
            .OfType<Expr>()
            .Where(argument => !Exceeds(argument, shownArguments, Sign.NonNegative, context))
            .ToList();
        return hidden.Where(argument => !Exceeds(argument, hidden, Sign.Positive, context)).Select(NotNegative);
    }

    /// <summary>Whether the argument less one of the others has this sign.</summary>
    private static bool Exceeds(Expr argument, List<Expr> others, Sign margin, AlgebraContext context)
    {
        context.Step();
        return others.Exists(other => Signs.SignOf(argument - other).IsWithin(margin));
    }

    private static Expr NotNegative(Expr argument)
    {
        var constant = argument.Terms[0] as Number ?? Zero;
        var scale = (argument - constant).Coefficient.Abs();
        return new Relation((argument - constant) / scale, RelationKind.GreaterOrEqual, -constant / scale);
    }

    /// <summary>Solved for a variable where that is plain: x ≠ 1/2 rather than 2x-1 ≠ 0.</summary>
    private static Expr NotZero(Expr factor, AlgebraContext context)
    {
        var varying = factor.Terms.Where(term => term.HasSymbols).ToList();
        var lone = varying.Count == 1
            ? varying[0]
            : varying.Find(term => term.WithoutCoefficient is Symbol symbol && !(factor - term).DependsOn(symbol));
        return lone is null
            ? new Relation(factor, RelationKind.NotEqual, Zero)
            : new Relation(
                lone.WithoutCoefficient, RelationKind.NotEqual, Expander.Expand((lone - factor) / lone.Coefficient, context));
    }
}
