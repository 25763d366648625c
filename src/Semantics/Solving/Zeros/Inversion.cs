using Algebra.Semantics.Expressions;
using Algebra.Semantics.Facts;
using Algebra.Semantics.Polynomials;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Solving;

/// <summary>Undoes a formula step by step, on the principal branch of each step.</summary>
internal static class Inversion
{
    /// <summary>A value of the variable at which the expression may equal the target; null if it cannot be isolated.</summary>
    public static Expr? Solve(Expr expr, Expr target, Symbol variable, AlgebraContext context)
    {
        context.Step();
        if (expr == variable)
            return target;
        if (expr.Operands.Where(operand => operand.DependsOn(variable)).ToList() is not [var inner])
            return SolveFraction(expr, target, variable, context);

        var next = expr switch
        {
            Sum => target - (expr - inner),
            Product => target / (expr / inner),
            Power power => power.Base == inner ? Pow(target, 1 / power.Exponent, context) : Ln(target) / Ln(power.Base),
            Call { Primes: 0, Operands: [_], Function: { IsBuiltIn: true, Inverse: { } inverse } } => inverse.Of(target),
            _ => null,
        };
        return next is null ? null : Solve(inner, next, variable, context);
    }

    private static Expr? SolveFraction(Expr expr, Expr target, Symbol variable, AlgebraContext context) =>
        expr.IsRationalIn(variable) && ExpansionSize.IsAffordable(expr) && Fractions.Split(expr, context) is var (above, below)
        && (above - target * below).AsLinear(variable, context) is var (slope, offset)
            ? -offset / slope
            : null;
}
