using Algebra.Semantics.Expressions;
using Algebra.Semantics.Polynomials;

namespace Algebra.Semantics.Simplifying;

/// <summary>Simplifies the arithmetic of an expression, taking every function call and root as it is.</summary>
internal static class RationalSimplifier
{
    // A textbook multiplies out, and adds fractions, even where that takes somewhat more ink.
    private const double ExpansionAllowance = 1.5;
    private const double FractionAllowance = 2;
    private const int MaxTermsAfterCancelling = 6;

    public static Expr Simplify(Expr expr, AlgebraContext context)
    {
        if (!Generators.IsArithmetic(expr) || IsPlain(expr))
            return expr;

        context.Step();
        if (!ExpansionSize.IsAffordable(expr))
            return SimplifyOperands(expr, context);

        var hasDenominator = Fractions.HasDenominator(expr);
        var isAlgebraic = expr.Kernels().TrueForAll(IsPlainFactor);
        if (!hasDenominator && isAlgebraic && TryExpand(expr, context) is { } expanded)
            return expanded;

        var combined = Combine(expr, context);
        if (hasDenominator && (expr is not Sum || (isAlgebraic && expr.Operands.Count(Fractions.HasDenominator) > 1))
            && (Complexity.LengthOf(combined) <= FractionAllowance * Complexity.LengthOf(expr)
                || (!expr.HasSymbols && isAlgebraic)))
        {
            return isAlgebraic && Expander.CanExpand(combined) && !Fractions.HasDenominator(combined)
                && combined.Coefficient.IsInteger
                ? TryExpand(combined, context) ?? combined
                : combined;
        }

        var best = Complexity.Shorter(SimplifyOperands(expr, context), combined);
        return Expander.CanExpand(expr) ? Complexity.Shorter(best, Expander.Expand(expr, context)) : best;
    }

    /// <summary>The expression as one fraction in lowest terms, with no root of a number below the line.</summary>
    public static Expr Combine(Expr expr, AlgebraContext context)
    {
        var ring = new PolynomialRing(context, expr);
        var fraction = Rationalizer.ClearConstants(ring.ToFraction(expr), ring);
        var written = FractionLayout.Write(fraction, ring, expr);
        if (Surds.IsSurd(written))
            return Expander.Expand(written, context);
        return Rationalizer.TryCancel(fraction, ring) is { } cancelled
            ? Complexity.Shorter(FractionLayout.Write(cancelled, ring, expr), written)
            : written;
    }

    /// <summary>
    /// Whether it is a monomial, or a sum of monomials without denominators: then canonical form has done it all.
    /// </summary>
    public static bool IsPlain(Expr expr)
    {
        if (expr is not (Sum or Product))
            return IsPlainFactor(expr);

        foreach (var operand in expr.Operands)
        {
            if (operand is Sum || !IsPlain(operand) || (expr is Sum && Fractions.HasDenominator(operand)))
                return false;
        }

        return true;
    }

    private static bool IsPlainFactor(Expr factor) =>
        factor.Operands.IsEmpty || factor is Power { Base.Operands.IsEmpty: true, Exponent: Number };

    private static Expr SimplifyOperands(Expr expr, AlgebraContext context) =>
        expr.MapCanonical(operand => Simplify(operand, context), context);

    private static Expr? TryExpand(Expr polynomial, AlgebraContext context)
    {
        // (x+1)/2 is as simple as it gets, and a power such as 3(x+1)² says more than its expansion.
        if (polynomial is Product { Operands: [Number { Value.IsInteger: false }, Sum] })
            return null;

        var isPower = polynomial is not Sum && polynomial.Factors.Any(factor => factor is Power { Base: Sum });
        var expanded = Expander.Expand(polynomial, context);
        var cancels = polynomial is Sum && polynomial.Operands.Any(term => !Expander.CanExpand(term)
            && term.HasSymbols && !expanded.Terms.Any(other => other.WithoutCoefficient == term.WithoutCoefficient));
        return !polynomial.HasSymbols || (cancels && expanded.Terms.Length <= MaxTermsAfterCancelling)
            || Complexity.LengthOf(expanded) <= (isPower ? 1 : ExpansionAllowance) * Complexity.LengthOf(polynomial)
            ? expanded
            : null;
    }
}
