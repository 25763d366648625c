using Algebra.Semantics.Diagnostics;
using Algebra.Semantics.Expressions;
using Algebra.Semantics.Facts;
using Algebra.Semantics.Numbers;
using Algebra.Semantics.Structures;
using static Algebra.Semantics.Solving.ClauseLogic;
using Clauses = System.Collections.Generic.List<Algebra.Semantics.Facts.Clause>;

namespace Algebra.Semantics.Solving;

/// <summary>Reads one comparison, with its domain and its cases.</summary>
internal sealed partial class StatementReader
{
    private static IEnumerable<Expr> PartsOutsideBinders(Expr expr)
    {
        var pending = new Stack<Expr>([expr]);
        while (pending.TryPop(out var part))
        {
            yield return part;
            foreach (var operand in part is Binder ? [] : part.Operands.Reverse())
                pending.Push(operand);
        }
    }

    /// <summary>The signs for which a comparison fails. A value that is not real is neither below zero nor above.</summary>
    private static Sign Opposite(Sign allowed) => ~allowed & (allowed is Sign.Zero or Constraint.NotZero ? Sign.Any : Sign.Real);

    /// <param name="sides">A relation, of which only the two sides count.</param>
    /// <param name="allowed">The signs that the left side less the right may have.</param>
    private Clauses? ReadComparison(Expr sides, Sign allowed)
    {
        context.Step();
        var parts = PartsOutsideBinders(sides).ToList();
        if (parts.OfType<Piecewise>().FirstOrDefault(Varies) is { } piecewise)
            return ReadCases(sides, piecewise, allowed);

        List<Expr> binders = [.. parts.OfType<Binder>().Distinct()];
        return binders.Count == 0 ? Compare(sides, allowed) : ReadCalculus(sides, binders, allowed);
    }

    private Clauses? Compare(Expr sides, Sign allowed)
    {
        var (left, right) = (context.Evaluate(sides.Operands[0]), context.Evaluate(sides.Operands[1]));
        var domain = Domain.RequirementsOf(sides, Varies, context).And(RequiredOfParameters(sides));
        if (left.IsArray && right.IsArray && allowed is Sign.Zero or Constraint.NotZero)
        {
            var entries = left.Operands.Zip(
                right.Operands, (first, second) => Read(first, RelationKind.Equal, second, allowed == Sign.Zero));
            return Arrays.HaveSameShape(left, right)
                ? All([[domain], Join(allowed == Sign.Zero, entries)])
                : throw AlgebraErrors.Mismatch(
                    $"The sizes differ: {Arrays.Describe(left)} cannot equal {Arrays.Describe(right)}.", sides.Span);
        }

        if (!left.IsScalar || !right.IsScalar)
            return null;
        if (left.IsInfinite || right.IsInfinite)
        {
            var sign = Signs.SignOf((left.IsInfinite ? left : Canonical.Zero) - (right.IsInfinite ? right : Canonical.Zero));
            return sign.IsWithin(allowed) ? [domain] : (sign & allowed) == 0 ? [] : null;
        }

        var difference = Operations.Add([left, -right], context);
        var breaks = Domain.RequirementsOf(difference, Varies, context).Breaks;
        return [domain.And(new Clause([new Constraint(difference, allowed)]) { Breaks = breaks })];
    }

    /// <summary>Among complex numbers, the root or the logarithm of a parameter need not be real.</summary>
    private ImmutableArray<Constraint> RequiredOfParameters(Expr sides)
    {
        if (FreeVariables.In(sides).TrueForAll(unknowns.Contains))
            return [];

        var required = Domain.RequirementsOf(sides, static part => part.HasSymbols, context).Constraints
            .Where(constraint => constraint.Value.HasSymbols && !Varies(constraint.Value));
        if (unknowns.Any(unknown => unknown.Assumption == Assumption.Complex))
        {
            required = required.Where(constraint => !constraint.Allowed.HasFlag(Sign.Zero))
                .Select(constraint => Constraint.NonZero(constraint.Value));
        }

        ImmutableArray<Constraint> constraints = [.. required];
        _parameterDomain.UnionWith(constraints);
        return constraints;
    }

    private Clauses? ReadCases(Expr sides, Piecewise piecewise, Sign allowed)
    {
        List<Clauses?> cases = [], earlierFail = [];
        foreach (var (value, condition) in piecewise.Cases)
        {
            cases.Add(All([.. earlierFail, Read(condition, holds: true), With(value)]));
            earlierFail.Add(Read(condition, holds: false));
        }

        if (piecewise.Otherwise is { } otherwise)
            cases.Add(All([.. earlierFail, With(otherwise)]));
        return Disjunction(cases);

        Clauses? With(Expr value) =>
            ReadComparison(sides.Rewrite(node => node == piecewise ? value : node is Binder ? node : null), allowed);
    }
}
