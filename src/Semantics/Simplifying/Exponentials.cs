using Algebra.Semantics.Expressions;
using Algebra.Semantics.Polynomials;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Simplifying;

/// <summary>The laws of powers whose exponent is not a number.</summary>
internal static class Exponentials
{
    public static IEnumerable<Expr> Forms(Expr expr, AlgebraContext context)
    {
        if (!expr.Kernels().Exists(kernel => kernel is Power { Exponent: not Number }))
            return [];

        // The ring splits 12^(x+1) into 12·(2^x)²·3^x, so that whatever can cancel does.
        var split = RationalSimplifier.Combine(expr, context);
        return [Gather(expr, context), Gather(split, context), Gather(Expander.Expand(split, context), context)];
    }

    /// <summary>A lone 2·2ⁿ is 2ⁿ⁺¹, although that is no shorter.</summary>
    public static Expr WithoutCoefficient(Expr expr) =>
        expr is Product { Operands: [Number, Power { Base: Number, Exponent.HasSymbols: true }] }
            ? AbsorbCoefficient(expr) ?? expr
            : expr;

    private static Expr Gather(Expr expr, AlgebraContext context)
    {
        context.Step();
        var mapped = Generators.IsArithmetic(expr) ? expr.MapCanonical(operand => Gather(operand, context), context) : expr;
        if (mapped is not (Product or Power))
            return mapped;

        var joined = Complexity.Shorter(mapped, JoinBases(mapped, context));
        return Complexity.Shorter(AbsorbCoefficient(joined) ?? joined, joined);
    }

    /// <summary>2^(2x)·3^x is 12^x.</summary>
    private static Expr JoinBases(Expr product, AlgebraContext context)
    {
        const int MaxMultiple = 8;
        return Multiply(product.Factors.GroupBy(UnitOf)
            .Select(group => group.Key is null ? Multiply(group) : Join(group, group.Key)), context);

        static Expr? UnitOf(Expr factor) =>
            factor is Power { Base: Number { Value.Sign: > 0 }, Exponent: not Number and var exponent }
            && exponent.Coefficient.IsInteger && exponent.Coefficient.Abs() <= MaxMultiple ? exponent.WithoutCoefficient : null;

        Expr Join(IEnumerable<Expr> powers, Expr unit) =>
            Pow(Multiply(powers.Select(power =>
                Pow(power.AsPower.Base, power.AsPower.Exponent.Coefficient, context)), context), unit, context);
    }

    /// <summary>4·2^n is 2^(n+2).</summary>
    private static Expr? AbsorbCoefficient(Expr product)
    {
        foreach (var factor in product.Factors)
        {
            if (factor is Power { Base: Number { Value.Sign: > 0 } @base, Exponent: not Number } power
                && LogarithmValues.ValueOf(Num(product.Coefficient.Abs()),
                    @base) is Number { Value: { IsInteger: true, IsZero: false } count })
            {
                return product / factor / product.Coefficient.Abs() * Pow(@base, power.Exponent + count);
            }
        }

        return null;
    }
}
