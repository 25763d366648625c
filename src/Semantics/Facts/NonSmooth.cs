using Algebra.Semantics.Diagnostics;
using Algebra.Semantics.Expressions;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Facts;

/// <summary>The functions that have jumps or corners, and the smooth formulas that they follow in between.</summary>
internal static class NonSmooth
{
    private static readonly FunctionDefinition[] All =
    [
        Functions.Abs, Functions.Sgn, Functions.Floor, Functions.Ceiling, Functions.Round, Functions.Mod,
        Functions.Min, Functions.Max, Functions.Median, Functions.Arccot, Functions.Atan2, Functions.Arg,
        Functions.Gcd, Functions.Lcm, Functions.DoubleFactorial, Functions.Totient,
    ];

    extension(Call call)
    {
        public bool IsNonSmooth => Array.Exists(All, call.Is);
    }

    public static bool OccursIn(Expr expr, Symbol variable) =>
        expr.Any(part => part is Piecewise or Call { IsNonSmooth: true } && part.DependsOn(variable));

    /// <summary>What a call that depends on signs equals, given a way to find them; null for any other call.</summary>
    public static Expr? Decide(Call call, Func<Expr, int> signOf)
    {
        if (call.MentionsComplex || !call.Operands.All(operand => operand.IsScalar))
            return null;
        if (call.Is(Functions.Abs))
            return signOf(call.Operands[0]) * call.Operands[0];
        if (call.Is(Functions.Sgn))
            return Num(signOf(call.Operands[0]));
        if (call.Is(Functions.Min) || call.Is(Functions.Max))
            return call.Operands.Aggregate((best, next) => signOf(next - best) > 0 == call.Is(Functions.Max) ? next : best);
        if (!call.Is(Functions.Atan2))
            return null;

        var (y, x) = (call.Operands[0], call.Operands[1]);
        return signOf(y) is not 0 and var side ? side * Pi / 2 - Functions.Arctan.Of(x / y) : signOf(x) < 0 ? Pi : Zero;
    }

    /// <summary>The value of the case that applies, or null if none does.</summary>
    public static Expr? Choose(Piecewise cases, Func<Expr, int> signOf) =>
        cases.Cases.FirstOrDefault(item => Holds(item.Condition, signOf) ?? throw CalculusErrors.Undecided()).Value
            ?? cases.Otherwise;

    private static bool? Holds(Expr condition, Func<Expr, int> signOf) => condition switch
    {
        Relation { Kinds: [RelationKind.In], Right: Interval interval } member =>
            signOf(member.Left - interval.Lower) >= (interval.IncludesLower ? 0 : 1)
            && signOf(interval.Upper - member.Left) >= (interval.IncludesUpper ? 0 : 1),
        Relation relation when relation.Operands.All(side => side.IsScalar) => ThreeValuedLogic.Decide(
            LogicKind.And,
            [.. relation.Kinds.Select(
                (kind, i) => ThreeValuedLogic.Decide(kind, Signs.FromInt(signOf(relation.Operands[i] - relation.Operands[i + 1]))))]),
        Logic logic => ThreeValuedLogic.Decide(logic.Kind, [.. logic.Operands.Select(operand => Holds(operand, signOf))]),
        _ => null,
    };
}
