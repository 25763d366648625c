using Algebra.Semantics.Expressions;
using Algebra.Semantics.Polynomials;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Solving;

/// <summary>Clears the denominators of an equation. Cancelling is not always a gain: (uⁿ-1)/(u-1) then has n terms.</summary>
internal static class Numerators
{
    private const int MaxGrowth = 4;

    /// <summary>The numerator in lowest terms, unless that is much longer than it is with nothing cancelled.</summary>
    public static Expr Short(Expr expr, AlgebraContext context)
    {
        var uncancelled = Uncancelled(expr, context);
        if (!ExpansionSize.IsAffordable(expr))
            return uncancelled;

        var lowest = Fractions.Numerator(expr, context);
        return lowest.Size <= MaxGrowth * uncancelled.Size ? lowest : uncancelled;
    }

    public static Expr Uncancelled(Expr expr, AlgebraContext context) => AsFraction(expr, context).Above;

    private static (Expr Above, Expr Below) AsFraction(Expr expr, AlgebraContext context)
    {
        context.Step();
        if (!expr.HasSymbols || !Fractions.HasDenominator(expr))
            return (expr, One);
        if (expr is Power { Exponent: Number { Value: var exponent } } power)
        {
            var (above, below) = exponent.IsInteger ? AsFraction(power.Base, context) : (power.Base, One);
            var (top, bottom) = (Pow(above, exponent.Abs(), context), Pow(below, exponent.Abs(), context));
            return exponent.Sign > 0 ? (top, bottom) : (bottom, top);
        }

        var parts = expr.Operands.Select(operand => AsFraction(operand, context)).ToList();
        if (expr is Product)
            return (Multiply(parts.Select(part => part.Above)), Multiply(parts.Select(part => part.Below)));

        var common = Multiply(parts.SelectMany(part => part.Below.Factors).Select(AsRationalPower)
            .GroupBy(factor => factor.Base, (@base, like) => Pow(@base, like.Max(factor => factor.Exponent), context)));
        return (Add(parts.Select(part => part.Above * (common / part.Below))), common);
    }

    private static (Expr Base, Rational Exponent) AsRationalPower(Expr factor) =>
        factor is Power { Exponent: Number exponent } power ? (power.Base, exponent.Value) : (factor, 1);
}
