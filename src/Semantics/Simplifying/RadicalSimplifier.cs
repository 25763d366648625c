using Algebra.Semantics.Expressions;
using Algebra.Semantics.Polynomials;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Simplifying;

/// <summary>Takes factors out of roots and absolute values, and denests roots of numbers.</summary>
internal static class RadicalSimplifier
{
    public static Expr Simplify(Expr kernel, AlgebraContext context)
    {
        if (kernel is not Power
            {
                Base: Sum or Product or Power,
                Exponent: Number { Value: { IsInteger: false } exponent }
            } power)
        {
            return kernel;
        }

        if (Surds.IsSurd(power.Base))
            return Denesting.TryRoot(power.Base, exponent, context)
                ?? Complexity.Shorter(kernel, Extract(power, keepsRest: true, context));
        return Extract(power, keepsRest: true, context) ?? kernel;
    }

    /// <summary>Absolute values cancel factor by factor: |x²-1|/|x+1| is |x-1|.</summary>
    public static IEnumerable<Expr> FormsOfBars(Expr expr, AlgebraContext context) =>
        expr is Product or Sum && expr.Kernels().Exists(IsBars)
            ? [SplitBars(expr, context), Multiply(expr.Factors.Select(WithBarsAbove), context)]
            : [];

    /// <summary>
    /// Splits a root or an absolute value over all the factors that it may be split over, to compare it with others.
    /// </summary>
    public static Expr Split(Expr kernel, AlgebraContext context)
    {
        if (kernel is Call { Operands: [{ IsScalar: true } inside] } call && call.Is(Functions.Abs))
            return Multiply(Factorizer.Factor(inside, context).Factors.Select(MagnitudeOf), context);
        if (kernel is not Power { Base: Sum or Product or Power } power)
            return kernel;
        if (power.Exponent is not Number { Value: var exponent })
            return Pow(Factorizer.Factor(power.Base, context), power.Exponent, context);
        return (Surds.IsSurd(power.Base) ? Denesting.TryRoot(power.Base, exponent, context) : null)
            ?? Extract(power, keepsRest: false, context) ?? kernel;

        Expr MagnitudeOf(Expr factor) =>
            factor is Power { Exponent: Number count } raised ? Pow(Abs(raised.Base), count, context) : Abs(factor);
    }

    private static bool IsBars(Expr kernel) =>
        kernel is Call call && call.Is(Functions.Abs) && ExpansionSize.IsAffordable(call.Operands[0]);

    private static Expr SplitBars(Expr expr, AlgebraContext context) =>
        expr.MapKernels(kernel => IsBars(kernel) ? Split(kernel, context) : kernel, context) is var split && split != expr
            ? RationalSimplifier.Simplify(split, context)
            : expr;

    /// <summary>1/|a| is |a|/a², which makes a|a| of a³/|a|.</summary>
    private static Expr WithBarsAbove(Expr factor) =>
        factor is Power { Base: Call { Operands: [{ IsReal: true } inside] } bars } power && IsBars(bars)
        && power.Exponent == MinusOne
            ? bars * Pow(inside, -2)
            : factor;

    /// <summary>
    /// Moves out each power whose exponent reaches the index, or returns null if there is none and the rest is to be kept.
    /// </summary>
    private static Expr? Extract(Power root, bool keepsRest, AlgebraContext context)
    {
        var exponent = root.Exponent.Coefficient;
        if (!exponent.Denominator.IsEven && context.Settings.UsesPrincipalRoots && !root.Base.IsNonNegative)
            return null;
        if (!ExpansionSize.IsAffordable(root.Base))
            return null;

        var ring = new PolynomialRing(context, root.Base);
        var factored = ring.ToExpr(ring.ToFraction(root.Base).Factor(context, FractionLayout.IsCheapToFactor));
        var outside = factored.Factors.Select(factor => PerfectPart(factor, exponent.Denominator, context)).ToList();
        var isOnePower = factored.WithoutCoefficient is Power { Exponent: Number { Value.IsInteger: true } } lone
            && lone != root.Base;
        if (keepsRest && !isOnePower && outside.TrueForAll(part => part.IsOne))
            return null;

        var inside = factored / Multiply(outside, context);
        if (keepsRest && !isOnePower)
            inside = RationalSimplifier.Simplify(inside, context);
        return Multiply([.. outside.Select(part => Pow(part, exponent, context)), Pow(inside, exponent, context)], context);
    }

    /// <summary>
    /// The greatest perfect power in a factor that may leave the root: any real one if the index is odd, else none below zero.
    /// </summary>
    private static Expr PerfectPart(Expr factor, Rational index, AlgebraContext context)
    {
        if (factor is Number { Value: var value })
        {
            var whole = Pow(Num(value.Abs().Numerator), index.Reciprocal(), context).Coefficient;
            return Pow(Num(whole / Pow(Num(value.Denominator), index.Reciprocal(), context).Coefficient), index, context);
        }

        if (factor is not Power { Exponent: Number { Value: { IsInteger: true } count } } power || !power.Base.IsReal)
            return One;

        var part = Pow(power.Base, count.Numerator / index.Numerator * index.Numerator, context);
        return part.IsNonNegative || (!context.Settings.UsesPrincipalRoots && (factor / part).IsReal) ? part : One;
    }
}
