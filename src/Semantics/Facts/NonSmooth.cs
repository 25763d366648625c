using Algebra.Semantics.Diagnostics;
using Algebra.Semantics.Expressions;
using Algebra.Semantics.Numbers;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Facts;

/// <summary>The functions that have jumps or corners, and the smooth formulas that they follow in between.</summary>
internal static class NonSmooth
{
    extension(Call call)
    {
        public bool IsNonSmooth => call.Function.IsNonSmooth;
    }

    public static bool OccursIn(Expr expr, Symbol variable) =>
        expr.Any(part => part is Piecewise or Call { IsNonSmooth: true } && part.DependsOn(variable));

    /// <summary>What a call that depends on signs equals, given a way to find them; null for any other call.</summary>
    public static Expr? Decide(Call call, Func<Expr, int> signOf) =>
        call.Primes == 0 && !call.MentionsComplex && call.Operands.All(operand => operand.IsScalar)
            ? call.Function.Branch?.Invoke(call.Operands, signOf)
            : null;

    /// <summary>The value of the case that applies, or null if none does.</summary>
    public static Expr? Choose(Piecewise cases, Func<Expr, int> signOf) =>
        cases.Cases.FirstOrDefault(item => Holds(item.Condition, signOf) ?? throw CalculusErrors.Undecided()).Value
            ?? cases.Otherwise;

    private static bool? Holds(Expr condition, Func<Expr, int> signOf) => ThreeValuedLogic.Decide(
        condition, (left, right) => left.IsScalar && right.IsScalar ? Signs.FromInt(signOf(left - right)) : Sign.Any);
}
