using System.Numerics;
using static Algebra.Semantics.Canonical;

namespace Algebra.Semantics;

/// <summary>Exact values of logarithms.</summary>
internal static class LogarithmValues
{
    public static Expr? Of(Expr argument, Expr @base)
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
        return argument is Number or Product && argument.SymbolMask == 0 && argument.Coefficient.Sign < 0 && argument.IsNegative
            ? Ln(-argument) + I * Pi
            : null;
    }

    /// <summary>The logarithm is rational exactly when the exponents of the primes in both numbers are proportional.</summary>
    private static Number? RatioOfExponents(Expr argument, Expr @base)
    {
        if (PrimeExponents(argument) is not { Count: > 0 } above || PrimeExponents(@base) is not { } below
            || !above.Keys.SequenceEqual(below.Keys))
            return null;

        return above.Select(pair => pair.Value / below[pair.Key]).Distinct().ToList() is [var ratio] ? Num(ratio) : null;
    }

    private static SortedDictionary<BigInteger, Rational>? PrimeExponents(Expr number)
    {
        var exponents = new SortedDictionary<BigInteger, Rational>();
        foreach (var factor in number.Factors)
        {
            if (factor.AsPower is not (Number { Value.Sign: > 0 } @base, Number exponent))
                return null;
            Radicals.Accumulate(exponents, @base.Value, exponent.Value);
        }

        return exponents.ContainsValue(Rational.Zero) ? null : exponents;
    }
}
