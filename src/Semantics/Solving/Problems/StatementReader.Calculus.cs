using Algebra.Semantics.Expressions;
using Algebra.Semantics.Facts;
using Algebra.Semantics.Numbers;
using static Algebra.Semantics.Solving.ClauseLogic;
using Clauses = System.Collections.Generic.List<Algebra.Semantics.Facts.Clause>;

namespace Algebra.Semantics.Solving;

/// <summary>Reads the sums, derivatives, integrals and limits in a comparison by their closed forms, where those hold.</summary>
internal sealed partial class StatementReader
{
    private Clauses? ReadCalculus(Expr sides, List<Expr> binders, Sign allowed)
    {
        var results = binders.ToDictionary(binder => binder, context.EvaluateConditionally);
        var isStuck = results.Values.Any(result => result.Value.HasBinder);
        var closed = (isStuck ? BySignOfUnknown(sides, binders, allowed) : null) ?? ByResults(sides, results, allowed);
        return All(
        [
            .. sides.DescendantsAndSelf().OfType<BigOperator>().Select(CountsTerms),
            .. binders.Select(WhereDifferentiated),
            WithCornersApart(closed, sides, binders, allowed),
        ]);
    }

    /// <summary>The integral of e^(-ax) over the positive numbers is carried out only once the sign of a is known.</summary>
    private Clauses? BySignOfUnknown(Expr sides, List<Expr> binders, Sign allowed)
    {
        if (unknowns is not [{ Assumption: Assumption.Real } unknown])
            return null;
        if (OnOneSide(unknown, Sign.Positive, sides, binders, allowed) is not { } positive)
            return null;

        var isPositive = Constraint.Positive(unknown);
        return Disjunction([All([[new Clause([isPositive])], positive]), WhereItFails(isPositive, sides, binders, allowed)]);
    }

    private Clauses? ByResults(Expr sides, Dictionary<Expr, Conditional> results, Sign allowed)
    {
        var conditions = results.Values.SelectMany(result => result.Conditions).Distinct()
            .ToLookup(condition => condition.Kind, condition => condition.Constraint);
        Assumptions.AddRange(conditions[ConditionKind.Generic].Where(constraint => !Varies(constraint.Value)));
        var generic = conditions[ConditionKind.Generic].Where(constraint => Varies(constraint.Value)).ToList();
        if (generic.Exists(constraint => constraint.Allowed == Sign.Real))
            return null;

        var carriedOut = sides.Rewrite(node => results.GetValueOrDefault(node)?.Value);
        var required = new Clause([.. conditions[ConditionKind.Defined], .. generic]);
        var exceptions = generic.Select(constraint => WhereItFails(constraint, sides, [.. results.Keys], allowed));
        return Disjunction(exceptions.Prepend(All([[required], ReadClosedForms(carriedOut, allowed)])));
    }

    private Clauses? ReadClosedForms(Expr sides, Sign allowed) =>
        PartsOutsideBinders(sides).OfType<Piecewise>().FirstOrDefault(Varies) is { } cases
            ? ReadCases(sides, cases, allowed)
            : Compare(sides, allowed);

    /// <summary>Where a closed form fails, the comparison stays as it was written, for single values to be put in.</summary>
    private Clauses? WhereItFails(Constraint condition, Expr sides, List<Expr> binders, Sign allowed)
    {
        var fails = condition with { Allowed = Opposite(condition.Allowed) };
        var side = fails.Allowed & Sign.NonZeroReal;
        if (!condition.IsOrdering || OnOneSide(condition.Value, side, sides, binders, allowed) is not { } beyond)
            return All([[new Clause([fails])], Compare(sides, allowed)]);

        var atThreshold = fails.Allowed.HasFlag(Sign.Zero)
            ? All([[new Clause([Constraint.Equation(condition.Value)])], Compare(sides, allowed)])
            : [];
        return Disjunction([atThreshold, All([[new Clause([fails with { Allowed = side }])], beyond])]);
    }

    /// <summary>
    /// The comparison for the values on one side of a threshold, where an integral may diverge or have another closed form.
    /// Null if it is not carried out there.
    /// </summary>
    private Clauses? OnOneSide(Expr excess, Sign side, Expr sides, List<Expr> binders, Sign allowed)
    {
        if (FreeVariables.Only(excess) is not { } unknown || excess.AsLinear(unknown, context) is not var (slope, offset))
            return null;

        var (size, direction) = (context.FreshSymbol(Assumption.Positive), side == Sign.Positive ? 1 : -1);
        var values = new Dictionary<Expr, Expr>();
        foreach (var binder in binders)
        {
            if (binder.TryWith(unknown, (direction * size - offset) / slope, context) is not { } value)
                return [];
            if (value.HasBinder)
                return null;
            values[binder] = Substitution.Replace(value, size, direction * excess);
        }

        return ReadClosedForms(sides.Rewrite(values.GetValueOrDefault), allowed);
    }

    /// <summary>The closed form of a sum has values at bounds that count no terms, such as negative ones.</summary>
    private Clauses? CountsTerms(BigOperator series)
    {
        if (series is not { Lower: { } lower, Upper: { } upper })
            return Truth(true);

        if (!Varies(lower) && !Varies(upper))
            return Truth(true);

        Expr[] bounds = [context.Evaluate(lower), context.Evaluate(upper)];
        var count = Canonical.Add(bounds[1], -bounds[0], Canonical.One);
        var integers = bounds.Where(Varies).Select(WithoutWholeTerms).Where(part => !part.IsInteger);
        var counts = Clause.True with { Integers = [.. integers] };
        // The bounds of an inner sum may hold the index of an outer one.
        var isInner = !FreeVariables.In(count).TrueForAll(_freeVariables.Contains);
        return [count.IsInfinite || isInner || !Varies(count) ? counts : counts.And(Constraint.NonNegative(count))];
    }

    /// <summary>A bound without its sign and its whole terms. Other letters in a bound are taken to be integers.</summary>
    private Expr WithoutWholeTerms(Expr bound)
    {
        var open = Canonical.Add(bound.Terms.Where(term => Varies(term) || !(term.HasSymbols || term.IsInteger)));
        return open.LooksNegative ? Canonical.Add(-open) : open;
    }
}
