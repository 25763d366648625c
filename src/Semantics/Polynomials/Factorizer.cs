using Algebra.Semantics.Diagnostics;
using Algebra.Semantics.Expressions;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Polynomials;

/// <summary>Writes an expression as a product of powers of polynomials that are irreducible over the rationals.</summary>
internal static class Factorizer
{
    public static Expr Factor(Expr expr, AlgebraContext context) => expr.MapScalars(scalar =>
    {
        if (Surds.IsSurd(scalar))
            return scalar;

        var ring = new PolynomialRing(context, scalar);
        return ring.ToExpr(ring.ToFraction(scalar).Factor(context));
    });

    /// <summary>The factors as a textbook writes them, for a reader rather than for another algorithm.</summary>
    public static Expr FactorForShow(Expr expr, AlgebraContext context) => expr.MapScalars(scalar =>
    {
        CheckDegree(scalar);
        var factored = JoinConjugates(Factor(scalar, context), context);
        return scalar is Sum { Operands.Length: 2 } ? AbsorbMinus(factored) : factored;
    });

    /// <summary>Refuses a sum whose degree is so high that it would pass for irreducible.</summary>
    public static void CheckDegree(Expr scalar)
    {
        if (!scalar.Factors.Any(factor => factor.AsPower.Base is Sum sum && sum.Kernels().Exists(IsTooHigh)))
            return;

        throw new LatexAlgebraException(
            AlgebraErrors.SizeLimitCode,
                FormattableString.Invariant($"A polynomial of a degree above {Generators.MaxExponent:N0} is not factored."));

        static bool IsTooHigh(Expr kernel) => kernel is Power { HasSymbols: true, Exponent: Number { Value.IsInteger: true } };
    }

    /// <summary>Beside a root of x, the factor x-1 would otherwise split into (√x-1)(√x+1).</summary>
    private static Expr JoinConjugates(Expr product, AlgebraContext context)
    {
        var withRoots = product.Factors.Where(factor => factor is Sum && HasRoot(factor)).ToList();
        return withRoots.Count > 1 && Expander.Expand(Multiply(withRoots), context) is var joined && !HasRoot(joined)
            ? Multiply([.. product.Factors.Except(withRoots), Factor(joined, context)], context)
            : product;

        static bool HasRoot(Expr sum) => sum.Kernels().Exists(kernel => kernel is Power { HasSymbols: true, Exponent: Number });
    }

    /// <summary>4-x² is (2-x)(x+2) rather than -(x-2)(x+2).</summary>
    private static Expr AbsorbMinus(Expr product) =>
        product is Product && product.Coefficient.Sign < 0
        && product.Operands.FirstOrDefault(factor => factor is Sum { Operands: [var first, var second] }
            && first.Coefficient.Sign != second.Coefficient.Sign) is { } difference
            ? Multiply([MinusOne, Add(-difference), .. product.Operands.Remove(difference)])
            : product;
}
