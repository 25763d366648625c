using Algebra.Semantics.Expressions;
using Algebra.Semantics.Polynomials;

namespace Algebra.Semantics.Facts;

/// <summary>Reads an expression as a polynomial in one variable whose coefficients may be anything that is free of it.</summary>
internal static class Coefficients
{
    /// <summary>The coefficient of each power from the constant up, with none for zero; null if it is not a polynomial.</summary>
    public static Expr[]? CoefficientsOf(Expr expr, Symbol variable, AlgebraContext context)
    {
        if (PowerTerms.Collect(expr, variable, context) is not { } coefficients)
            return null;

        var degree = Array.FindLastIndex(coefficients, coefficient => SignTest.IsZero(coefficient, context) != true);
        return coefficients[..(degree + 1)];
    }

    extension(Expr expr)
    {
        /// <summary>The slope and the constant term, if it is of the first degree in the variable.</summary>
        public (Expr Slope, Expr Offset)? AsLinear(Symbol variable, AlgebraContext context) =>
            expr.AsPolynomial(variable, 1, context) is [var offset, var slope] ? (slope, offset) : null;

        /// <summary>
        /// The coefficients from the constant one up, if it is a polynomial whose written degree is at most the given one.
        /// </summary>
        public Expr[]? AsPolynomial(Symbol variable, int maxDegree, AlgebraContext context) =>
            PowerTerms.IsPolynomial(expr, variable) && DegreeBound(expr, variable) <= maxDegree
                ? CoefficientsOf(expr, variable, context)
                : null;
    }

    private static double DegreeBound(Expr polynomial, Symbol variable) => polynomial switch
    {
        _ when !polynomial.DependsOn(variable) => 0,
        Sum => polynomial.Operands.Max(term => DegreeBound(term, variable)),
        Product => polynomial.Operands.Sum(factor => DegreeBound(factor, variable)),
        Power power => DegreeBound(power.Base, variable) * power.Exponent.Coefficient.ToDouble(),
        _ => 1,
    };
}
