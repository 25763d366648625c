using Algebra.Semantics.Expressions;
using Algebra.Semantics.Facts;
using Algebra.Semantics.Numbers;
using Algebra.Semantics.Simplifying;
using Algebra.Semantics.Structures;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Solving;

/// <summary>Decides whether an evaluated value is in an evaluated set; null where that is not known.</summary>
internal static class Membership
{
    public static bool? Holds(Expr value, Expr set, AlgebraContext context) => TestFor(set, context)(value);

    /// <summary>The test for one set, to apply to many values.</summary>
    public static Func<Expr, bool?> TestFor(Expr set, AlgebraContext context)
    {
        context.Step();
        switch (SetExpressions.AsSet(set))
        {
            case Collection { Kind: CollectionKind.Set }:
                return FiniteSets.MemberTest(set, context);
            case Constant numbers when set.IsNumberSet:
                return value => InNumberSet(value, numbers.Kind, context);
            case Interval interval:
                return value => InInterval(value, interval, context);
            case SetBuilder builder:
                return value => SetBuilders.Contains(builder, value, context);
            case SetOperation { Kind: var kind }:
                var tests = set.Operands.Select(operand => TestFor(operand, context)).ToList();
                return value => ThreeValuedLogic.Decide(
                    kind == SetOperationKind.Union ? LogicKind.Or : LogicKind.And,
                    [.. tests.Select((test, i) => kind == SetOperationKind.Difference && i > 0 ? !test(value) : test(value))]);
            default:
                return static _ => null;
        }
    }

    private static bool? InInterval(Expr value, Interval interval, AlgebraContext context)
    {
        var isReal = InNumberSet(value, ConstantKind.Reals, context);
        return isReal != true || !interval.Lower.IsScalar || !interval.Upper.IsScalar
            ? isReal & null
            : Precedes(interval.Lower, value, interval.IncludesLower) & Precedes(value, interval.Upper, interval.IncludesUpper);

        bool? Precedes(Expr left, Expr right, bool mayEqual) => ThreeValuedLogic.Decide(
            mayEqual ? RelationKind.LessOrEqual : RelationKind.Less, SignTest.SignOf(left - right, context));
    }

    private static bool? InNumberSet(Expr value, ConstantKind numbers, AlgebraContext context)
    {
        if (!value.IsScalar || value.IsInfinite)
            return value.IsInfinite || value.IsSet || value.IsArray ? false : null;
        if (numbers == ConstantKind.Complexes)
            return true;

        var sign = SignTest.SignOf(value, context);
        return sign == Sign.NonReal ? false : numbers switch
        {
            ConstantKind.Reals => sign.IsWithin(Sign.Real) ? true : null,
            ConstantKind.Rationals => IsRational(Simplifier.Simplify(value, context)),
            ConstantKind.Integers => IsInteger(value, context),
            _ => IsInteger(value, context) & ThreeValuedLogic.Decide(RelationKind.GreaterOrEqual, sign),
        };
    }

    private static bool? IsInteger(Expr value, AlgebraContext context)
    {
        if (value is Number || value.IsInteger)
            return value.IsInteger;

        var atMost = FiniteSets.LastBelow(value, mayEqual: true, context);
        return atMost is null ? null : atMost != FiniteSets.LastBelow(value, mayEqual: false, context);
    }

    /// <summary>Roots of distinct integers are independent over the rationals, and π and e are transcendental.</summary>
    private static bool? IsRational(Expr value)
    {
        if (value is Number || value.IsInteger)
            return true;

        var irrational = value.Terms.Where(term => term is not Number).Select(term => term.WithoutCoefficient).ToList();
        return irrational.TrueForAll(term => term.Factors.All(Radicals.IsRoot))
            || (irrational is [{ AsPower: (var @base, Number) }] && (@base == Pi || @base == E))
            ? false
            : null;
    }
}
