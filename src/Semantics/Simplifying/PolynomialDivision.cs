using Algebra.Semantics.Diagnostics;
using Algebra.Semantics.Expressions;
using Algebra.Semantics.Facts;

namespace Algebra.Semantics.Simplifying;

/// <summary>Long division of expressions.</summary>
internal static class PolynomialDivision
{
    /// <summary>Quotient and remainder in one variable, or null unless both are polynomials in it.</summary>
    public static (Expr Quotient, Expr Remainder)? Divide(Expr dividend, Expr divisor, Symbol variable, AlgebraContext context)
    {
        if (Coefficients.CoefficientsOf(dividend, variable, context) is not { } rest
            || Coefficients.CoefficientsOf(divisor, variable, context) is not { } by)
        {
            return null;
        }

        if (by.Length == 0)
            throw AlgebraErrors.DivisionByZero();

        var quotient = new Expr[Math.Max(0, rest.Length - by.Length + 1)];
        for (var i = quotient.Length - 1; i >= 0; i--)
        {
            context.Step();
            quotient[i] = Simplifier.Simplify(rest[i + by.Length - 1] / by[^1], context);
            for (var j = 0; j < by.Length - 1; j++)
                rest[i + j] = Simplifier.Simplify(rest[i + j] - quotient[i] * by[j], context);
        }

        return (Join(quotient), Join(rest.Take(by.Length - 1)));

        Expr Join(IEnumerable<Expr> coefficients) =>
            Canonical.Add(coefficients.Select((coefficient, power) => coefficient * Canonical.Pow(variable, power)), context);
    }
}
