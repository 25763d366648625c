using Algebra.Semantics.Diagnostics;
using Algebra.Semantics.Numbers;

namespace Algebra.Semantics.Expressions;

/// <summary>Builds canonical products: flattens, sorts, and merges powers of one base.</summary>
internal static class ProductBuilder
{
    public static Expr Multiply(ReadOnlySpan<Expr> operands, AlgebraContext? context)
    {
        var coefficient = Rational.One;
        var factors = new List<Expr>(operands.Length + 2);
        foreach (var operand in operands)
        {
            foreach (var factor in operand is Product ? operand.Operands.AsSpan() : new ReadOnlySpan<Expr>(in operand))
            {
                if (factor is Number number)
                    coefficient *= number.Value;
                else
                    factors.Add(factor);
                context?.CheckNumber(coefficient);
            }
        }

        if (factors.Contains(Canonical.Infinity))
            return MultiplyInfinity(coefficient, factors);
        if (coefficient.IsZero || factors.Count == 0)
            return Canonical.Num(coefficient);
        if (factors.Count == 1)
            return Assemble(coefficient, factors);

        coefficient *= Radicals.Combine(factors, context);
        factors.Sort(CompareFactors);
        return MergeEqualBases(factors, context)
            ? Multiply([Canonical.Num(coefficient), .. factors], context)
            : Assemble(coefficient, factors);
    }

    /// <summary>Joins factors that have nothing to merge.</summary>
    public static Expr Assemble(Rational coefficient, List<Expr> factors)
    {
        factors.Sort(CompareFactors);
        return factors.Count == 0 ? Canonical.Num(coefficient)
            : !coefficient.IsOne ? new Product([Canonical.Num(coefficient), .. factors])
            : factors.Count == 1 ? factors[0]
            : new Product([.. factors]);
    }

    private static int CompareFactors(Expr left, Expr right) =>
        ExprOrder.Compare(left.AsPower.Base, right.AsPower.Base) is not 0 and var order
            ? order
            : ExprOrder.Compare(left.AsPower.Exponent, right.AsPower.Exponent);

    /// <summary>Merges in place, and returns whether that made a factor of a new kind, such as -1 from i·i.</summary>
    private static bool MergeEqualBases(List<Expr> factors, AlgebraContext? context)
    {
        var count = 0;
        var needsAnotherPass = false;
        for (int start = 0, end; start < factors.Count; start = end)
        {
            var @base = factors[start].AsPower.Base;
            end = start + 1;
            while (end < factors.Count && factors[end].AsPower.Base == @base)
                end++;

            if (end == start + 1)
            {
                factors[count++] = factors[start];
                continue;
            }

            foreach (var merged in PowerRules.Merge(@base, factors.AsSpan()[start..end], context))
            {
                needsAnotherPass |= merged is Product or Number || merged.AsPower.Base != @base;
                factors[count++] = merged;
            }
        }

        factors.RemoveRange(count, factors.Count - count);
        return needsAnotherPass;
    }

    /// <summary>Infinity absorbs every factor of known sign.</summary>
    private static Expr MultiplyInfinity(Rational coefficient, List<Expr> factors)
    {
        if (coefficient.IsZero)
            throw AlgebraErrors.Undefined("Zero times infinity, like infinity over infinity, has no value.");

        var sign = coefficient.Sign;
        List<Expr> kept = [Canonical.Infinity];
        foreach (var factor in factors)
        {
            var factorSign = Signs.SignOf(factor);
            if (factorSign == Sign.Negative)
                sign = -sign;
            else if (factorSign != Sign.Positive)
                kept.Add(factor);
        }

        return Assemble(sign, kept);
    }
}
