using Algebra.Semantics.Diagnostics;
using Algebra.Semantics.Expressions;

namespace Algebra.Semantics.Polynomials;

/// <summary>Measures a canonical expression by the numbers, letters and signs that it is printed with.</summary>
internal static class Complexity
{
    // A number counts once more for each this many bits, so that 2^100 is not replaced by its digits for being shorter.
    private const int BitsPerUnit = 32;

    public static int LengthOf(Expr expr) => expr switch
    {
        Sum => OfSum(expr.Operands),
        _ => OfMagnitude(expr) + (expr.Coefficient.Sign < 0 ? 1 : 0),
    };

    /// <summary>The shorter of the two, and the first if they are equally long.</summary>
    public static Expr Shorter(Expr first, Expr? second) =>
        second is null || ReferenceEquals(first, second) || LengthOf(first) <= LengthOf(second) ? first : second;

    private static int OfSum(ImmutableArray<Expr> terms)
    {
        var (total, hasPositive) = (0, false);
        foreach (var term in terms)
        {
            total += OfMagnitude(term) + 1;
            hasPositive |= term.Coefficient.Sign > 0;
        }

        return hasPositive ? total - 1 : total;
    }

    private static int OfMagnitude(Expr term)
    {
        StackGuard.Check();
        if (term is not (Number or Product or Power))
            return 1 + OfOperands(term);

        var coefficient = term.Coefficient;
        var above = coefficient.Abs().Numerator.IsOne ? 0 : 1 + (int)(coefficient.Numerator.GetBitLength() / BitsPerUnit);
        var below = coefficient.IsInteger ? 0 : 1 + (int)(coefficient.Denominator.GetBitLength() / BitsPerUnit);
        foreach (var factor in term is Product ? term.Operands.AsSpan() : new ReadOnlySpan<Expr>(in term))
        {
            if (factor is Power { Exponent: Number { Value: var exponent } } power)
            {
                var length = LengthOf(power.Base) + OfExponent(exponent.Abs());
                if (exponent.Sign < 0)
                    below += length;
                else
                    above += length;
            }
            else if (factor is not Number)
            {
                above += factor is Power ? OfOperands(factor) : LengthOf(factor);
            }
        }

        return Math.Max(1, above) + (below == 0 ? 0 : below + 1);
    }

    private static int OfExponent(Rational exponent) =>
        exponent.IsOne ? 0 : exponent.IsInteger || exponent == Rational.Half ? 1 : exponent.Numerator.IsOne ? 2 : 3;

    private static int OfOperands(Expr node)
    {
        var total = 0;
        foreach (var operand in node.Operands)
            total += LengthOf(operand);
        return total;
    }
}
