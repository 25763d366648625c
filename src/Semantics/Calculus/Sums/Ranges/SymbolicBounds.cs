using Algebra.Semantics.Diagnostics;
using Algebra.Semantics.Expressions;
using Algebra.Semantics.Facts;
using Algebra.Semantics.Numbers;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Calculus;

/// <summary>
/// Deals with the letters in the bounds of a sum or product. The formula for a long range may fail for a short one, as that of
/// the sum of min(k, 20) does below 20 terms. The result then has a case for each.
/// </summary>
internal static class SymbolicBounds
{
    private const int MaxCases = 4;

    // So many short ranges are tried against the formula before they get a case of their own.
    private const int MaxTried = 4;

    private static readonly Number Huge = Num(Decimals.PowerOfTen(30));

    public static Conditional? Evaluate(BigOperator node, Expr lower, Expr upper, AlgebraContext context)
    {
        // A letter that is a bound by itself must be an integer for the sum to have a value.
        var bounded = node.WithOperands([node.Body, lower, upper]);
        var bounds = bounded.DescendantsAndSelf().OfType<BigOperator>().SelectMany(sum => sum.Operands.Skip(1));
        ImmutableArray<Symbol> letters = [.. bounds.Select(LoneLetter).OfType<Symbol>().Distinct().Where(bounded.DependsOn)];
        ImmutableArray<Expr> integers = [.. letters.Select(letter => letter.Assuming(Assumption.Integer))];
        var whole = (BigOperator)Substitution.Bind(bounded, letters, integers);

        // A term without a value need not lie in a range whose length is not known.
        var result = upper.IsInfinite || lower.IsInfinite || BigOperators.CountOf(lower, upper) is not null
            ? IndexStretches.Evaluate(whole, whole.Lower!, whole.Upper!, Witness.None, context)
            : CalculusErrors.Attempt(() => ForAnyLength(whole, context));
        return letters.IsEmpty ? result : result?.Bind(letters, letters.CastArray<Expr>(), context);
    }

    private static Symbol? LoneLetter(Expr bound) =>
        bound.Terms.Where(term => term is not Number { IsInteger: true }).ToList() is [var only] && only.Coefficient.Abs().IsOne
            ? only.WithoutCoefficient as Symbol
            : null;

    private static Conditional? ForAnyLength(BigOperator node, AlgebraContext context)
    {
        var distance = node.Upper! - node.Lower!;
        if (FreeVariables.Only(new Sum(node.Lower!, node.Upper!)) is not { } size
            || distance.AsLinear(size, context) is not (Number { Value: { Sign: > 0 } slope }, Number { Value: var offset }))
        {
            return IndexStretches.Evaluate(node, node.Lower!, node.Upper!, Witness.None, context);
        }

        return InCases(node, size, (-offset / slope).Ceiling(), context);
    }

    /// <summary>Goes down from a huge size to the first one at which the range is not empty.</summary>
    private static Conditional? InCases(BigOperator node, Symbol size, Rational firstSize, AlgebraContext context)
    {
        var provisos = new Provisos(context);
        List<Expr> cases = [];
        for (var sample = Huge; cases.Count < 2 * MaxCases;)
        {
            if (IndexStretches.Evaluate(node, node.Lower!, node.Upper!, new Witness([size], [sample]), context) is not { } result)
                return null;

            var onSize = result.Conditions.Where(condition => IsBoundOn(size, condition, context)).ToList();
            if (onSize.Count == 0 && !size.IsInteger)
                return result;
            if (LeastSize(onSize, size, sample, context) is not { } least)
                return null;
            if (!size.IsInteger)
                return least <= firstSize ? result : null;

            var value = provisos.Take(new Conditional(result.Value, [.. result.Conditions.Except(onSize)]));
            while (least > firstSize && least <= firstSize + MaxTried && AgreesAt(node, value, size, Num(least - 1), context))
                least -= 1;
            if (least <= firstSize)
            {
                provisos.Require(Constraint.NonNegative(size - least));
                return provisos.Attach(cases.Count == 0 ? value : new Piecewise([.. cases, value]));
            }

            cases.AddRange(value, new Relation(size, RelationKind.GreaterOrEqual, Num(least)));
            sample = Num(least - 1);
        }

        return null;
    }

    private static bool IsBoundOn(Symbol size, Condition condition, AlgebraContext context) =>
        condition.Kind == ConditionKind.Generic && FreeVariables.Only(condition.Constraint.Value) == size
        && IntegerParts.LowerBound(condition.Constraint.Value, size).AsPolynomial(size, 1, context) is not null;

    /// <summary>
    /// The size down to which the conditions hold. Those of the huge sample must hold for all sizes above it too.
    /// </summary>
    private static Rational? LeastSize(List<Condition> conditions, Symbol size, Number sample, AlgebraContext context)
    {
        var upwards = new IndexRange(size, sample, Infinity, Witness.None, context);
        if (upwards.Narrow(conditions) != true || (sample == Huge && !upwards.End.IsInfinite))
            return null;

        var downwards = new IndexRange(size, -sample, Infinity, Witness.None, context);
        return downwards.Narrow(conditions.Select(Mirrored)) == true && downwards.End is Number end ? -end.Value : null;

        Condition Mirrored(Condition condition) =>
            Condition.Generic(condition.Constraint with { Value = condition.Constraint.Value.With(size, -size, context) });
    }

    private static bool AgreesAt(BigOperator node, Expr formula, Symbol size, Expr value, AlgebraContext context) =>
        formula.TryWith(size, value, context) is { } claimed && node.TryWith(size, value, context) is { } actual
        && SignTest.IsZero(claimed - actual, context) == true;
}
