using Algebra.Semantics.Expressions;
using Algebra.Semantics.Facts;
using Algebra.Semantics.Structures;

namespace Algebra.Semantics.Solving;

/// <summary>Sets that list their members.</summary>
internal static class FiniteSets
{
    /// <summary>Each member once: real numbers in ascending order, anything else in the order of trees.</summary>
    public static Expr Normalize(IEnumerable<Expr> items, AlgebraContext context)
    {
        var set = SetExpressions.Finite(items.Distinct().Order(Comparer<Expr>.Create(ExprOrder.Compare)));
        return !set.HasSymbols && RealSet.From(set, context) is { } reals ? reals.ToExpr() : set;
    }

    /// <summary>The size of a normalized set, or null where two members may be equal.</summary>
    public static Expr? Count(Expr set, AlgebraContext context)
    {
        var items = set.Operands;
        var areDistinct = set.IsListedSet && (items.All(item => item is Number) || Enumerable.Range(0, items.Length).All(i =>
            items.Take(i).All(earlier => AreEqual(earlier, items[i], context) == false)));
        return areDistinct ? Canonical.Num(items.Length) : null;
    }

    /// <summary>The test for being a member, which costs no search where all are plain numbers or letters.</summary>
    public static Func<Expr, bool?> MemberTest(Expr set, AlgebraContext context)
    {
        var members = set.Operands.ToHashSet();
        var (isListed, areNumbers) = (set.IsListedSet, set.Operands.All(item => item is Number));
        return value => members.Contains(value) ? true
            : areNumbers && value is Number ? false
            : ThreeValuedLogic.Decide(
                LogicKind.Or, [isListed ? false : null, .. set.Operands.Select(item => AreEqual(value, item, context))]);
    }

    /// <summary>The integers in a set of reals, or null if it is unbounded or its ends are not constant.</summary>
    public static List<Expr>? IntegersIn(RealSet set, AlgebraContext context)
    {
        var integers = new List<Expr>();
        foreach (var piece in set.Pieces)
        {
            if (!piece.IsBounded || LastBelow(-piece.Lower, piece.IncludesLower, context) is not { } negatedFirst
                || LastBelow(piece.Upper, piece.IncludesUpper, context) is not { } last)
            {
                return null;
            }

            context.CheckTerms(integers.Count + (last + negatedFirst).ToDouble());
            for (var value = -negatedFirst; value <= last; value += 1)
                integers.Add(Canonical.Num(value));
        }

        return integers;
    }

    /// <summary>The greatest integer below a bound, or at it where that is allowed.</summary>
    public static Rational? LastBelow(Expr bound, bool mayEqual, AlgebraContext context)
    {
        // Rounding first also copes with an integer in disguise, whose floor no estimate can tell.
        if (ConstantValues.FloorOf(bound + Rational.Half) is not { } nearest)
            return ConstantValues.FloorOf(bound);

        return RealOrder.Compare(Canonical.Num(nearest), bound, context) is { } order
            ? order < 0 || (order == 0 && mayEqual) ? nearest : nearest - 1
            : null;
    }

    private static bool? AreEqual(Expr left, Expr right, AlgebraContext context)
    {
        context.Step();
        if (left.IsScalar && right.IsScalar)
            return left == right ? true : ThreeValuedLogic.Decide(RelationKind.Equal, SignTest.SignOf(left - right, context));
        if (left is Text && right is Text)
            return left == right;
        if ((left.IsScalar && !left.HasSymbols && (right.IsSet || right.IsArray))
            || (right.IsScalar && !right.HasSymbols && (left.IsSet || left.IsArray)))
        {
            return false;
        }

        return Relations.Holds(new Relation(left, RelationKind.Equal, right), context);
    }
}
