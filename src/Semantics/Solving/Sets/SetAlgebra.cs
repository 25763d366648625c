using Algebra.Semantics.Expressions;
using static Algebra.Semantics.Expressions.SetExpressions;

namespace Algebra.Semantics.Solving;

/// <summary>Unions, intersections and differences of evaluated sets. What cannot be decided stays an operation.</summary>
internal static class SetAlgebra
{
    public static Expr Apply(SetOperationKind kind, ImmutableArray<Expr> sets, AlgebraContext context) =>
        RealSet.From(new SetOperation(kind, sets), context) is { } reals ? reals.ToExpr() : kind switch
        {
            SetOperationKind.Union => Unite([.. sets.SelectMany(set => Flatten(set, kind))], context),
            SetOperationKind.Intersection => sets.Skip(1).Aggregate(sets[0], (left, right) => Intersect(left, right, context)),
            _ => sets.Skip(1).Aggregate(sets[0], (left, right) => Subtract(left, right, context)),
        };

    public static bool? IsSubset(Expr part, Expr whole, AlgebraContext context)
    {
        context.Step();
        if (part == whole || part == Empty)
            return true;
        if (part.IsListedSet)
            return ThreeValuedLogic.Decide(LogicKind.And, [.. part.Operands.Select(Membership.TestFor(whole, context))]);
        if (part is Constant smaller && whole is Constant larger && part.IsNumberSet && whole.IsNumberSet)
            return smaller.Kind <= larger.Kind;
        if (part is SetOperation { Kind: SetOperationKind.Union })
            return ThreeValuedLogic.Decide(LogicKind.And, [.. part.Operands.Select(set => IsSubset(set, whole, context))]);

        var (inner, outer) = (RealSet.From(part, context), RealSet.From(whole, context));
        if (inner is not null && outer is not null)
            return inner.Except(outer, context)?.IsEmpty;
        if (inner is { IsFinite: false } && whole.IsNumberSet)
            return whole == Complexes;
        return part.IsNumberSet && whole.IsListedSet ? false : null;
    }

    private static Expr Unite(List<Expr> sets, AlgebraContext context)
    {
        var listed = sets.FindAll(set => set.IsListedSet);
        List<Expr> parts = [.. sets.Except(listed), FiniteSets.Normalize(listed.SelectMany(set => set.Operands), context)];
        for (var i = parts.Count - 1; i >= 0; i--)
        {
            if (parts.Where((_, j) => j != i).Any(other => IsSubset(parts[i], other, context) == true))
                parts.RemoveAt(i);
        }

        return Union(parts);
    }

    private static Expr Intersect(Expr left, Expr right, AlgebraContext context) =>
        IsSubset(left, right, context) == true ? left
        : IsSubset(right, left, context) == true ? right
        : Filter(left, right, keepsMembers: true, context) ?? Filter(right, left, keepsMembers: true, context)
            ?? IntegersIn(left, right, context) ?? IntegersIn(right, left, context)
            ?? (Expr)new SetOperation(
                SetOperationKind.Intersection,
                [.. Flatten(left, SetOperationKind.Intersection), .. Flatten(right, SetOperationKind.Intersection)]);

    private static Expr Subtract(Expr left, Expr right, AlgebraContext context) =>
        IsSubset(left, right, context) == true
            ? Empty
            : Filter(left, right, keepsMembers: false, context) ?? Difference(left, right);

    /// <summary>
    /// The items of a list that are, or are not, in another set. Letters that are listed are names, so a is not b.
    /// </summary>
    private static Collection? Filter(Expr list, Expr other, bool keepsMembers, AlgebraContext context)
    {
        if (!list.IsListedSet)
            return null;

        var areNames = other.IsListedSet && list.Operands.Concat(other.Operands).All(item => item is Symbol or Text);
        var names = other.Operands.ToHashSet();
        var test = areNames ? item => names.Contains(item) : Membership.TestFor(other, context);
        var verdicts = list.Operands.Select(test).ToList();
        return verdicts.Contains(null) ? null : Finite(list.Operands.Where((_, i) => verdicts[i] == keepsMembers));
    }

    private static Collection? IntegersIn(Expr numbers, Expr set, AlgebraContext context)
    {
        if (numbers is not Constant { Kind: ConstantKind.Integers or ConstantKind.Naturals } constant)
            return null;

        var range = constant.Kind == ConstantKind.Integers ? RealSet.All : new RealSet([Canonical.Zero], [false, true, true]);
        return RealSet.From(set, context)?.Intersect(range, context) is { } reals
            && FiniteSets.IntegersIn(reals, context) is { } integers
            ? Finite(integers)
            : null;
    }
}
