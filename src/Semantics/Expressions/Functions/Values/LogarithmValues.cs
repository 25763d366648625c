using Algebra.Semantics.Diagnostics;
using Algebra.Semantics.Numbers;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Expressions;

/// <summary>Exact values of logarithms.</summary>
internal static class LogarithmValues
{
    public static Expr? ValueOf(Expr argument, Expr @base)
    {
        if (argument.IsZero)
            throw AlgebraErrors.Undefined("The logarithm of 0 is undefined.");
        if (@base.IsZero || @base.IsOne)
            throw AlgebraErrors.Undefined($"A logarithm cannot have the base {@base}.");
        if (argument.IsOne)
            return Zero;
        if (argument == @base)
            return One;
        if (argument == Infinity)
            return @base == E ? Infinity : Infinity / Ln(@base);

        var (inner, exponent) = argument.AsPower;
        if (inner == @base && @base.IsPositive && exponent.IsReal)
            return exponent;
        if (@base != E)
            return RatioOfExponents(argument, @base);
        if (argument == I)
            return I * Pi / 2;
        if (argument is Number { Value.Numerator.IsOne: true } unitFraction)
            return -Ln(Num(unitFraction.Value.Reciprocal()));
        return argument is Number or Product && !argument.HasSymbols && argument.Coefficient.Sign < 0 && argument.IsNegative
            ? Ln(-argument) + I * Pi
            : null;
    }

    /// <summary>The logarithm is rational exactly when the exponents of the primes in both numbers are proportional.</summary>
    private static Number? RatioOfExponents(Expr argument, Expr @base)
    {
        if (PrimePowers(argument) is not { Count: > 0 } above || PrimePowers(@base) is not { } below
            || above.Count != below.Count)
            return null;

        var ratios = above.Zip(below, (top, bottom) => top.Prime == bottom.Prime ? Num(top.Exponent / bottom.Exponent) : null);
        return ratios.Distinct().ToList() is [var ratio] ? ratio : null;
    }

    private static List<PrimePower>? PrimePowers(Expr number)
    {
        var powers = new List<PrimePower>();
        foreach (var factor in number.Factors)
        {
            if (factor.AsPower is not (Number { Value.Sign: > 0 } @base, Number exponent))
                return null;
            powers.AddRange(PrimePower.FactorsOf(@base.Value, exponent.Value));
        }

        powers = PrimePower.Multiply(powers);
        return powers.Exists(power => power.Exponent.IsZero) ? null : powers;
    }
}
