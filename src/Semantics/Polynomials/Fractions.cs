using Algebra.Semantics.Expressions;

namespace Algebra.Semantics.Polynomials;

/// <summary>Puts an expression over one denominator, in lowest terms.</summary>
internal static class Fractions
{
    public static Expr Together(Expr expr, AlgebraContext context) => expr.MapScalars(scalar =>
    {
        var ring = new PolynomialRing(context, scalar);
        return FractionLayout.Write(ring.ToFraction(scalar), ring, scalar);
    });

    /// <summary>The numerator and the denominator, both multiplied out.</summary>
    public static (Expr Numerator, Expr Denominator) Split(Expr expr, AlgebraContext context)
    {
        if (expr.IsInfinite)
            return (expr, Canonical.One);

        var ring = new PolynomialRing(context, expr);
        var fraction = ring.ToFraction(expr);
        return (ring.ToExpandedExpr(fraction.Numerator), ring.ToExpandedExpr(fraction.Denominator));
    }

    /// <summary>The greatest common divisor, with that of the coefficients, multiplied out.</summary>
    public static Expr Gcd(Expr left, Expr right, AlgebraContext context)
    {
        var ring = new PolynomialRing(context, left, right);
        var (first, second) = (ring.ToFraction(left), ring.ToFraction(right));
        if (first.IsZero || second.IsZero)
            return first.IsZero ? right : left;

        var common = second.Over(first.Over(second, context).Denominator, context);
        var sign = common.Term.Coefficient.Sign;
        return Canonical.Add(sign * ring.ToExpandedExpr(common.Numerator)) / ring.ToExpandedExpr(common.Denominator);
    }

    /// <summary>Whether it divides by anything but a rational, outside of arguments and radicands.</summary>
    public static bool HasDenominator(Expr expr) => expr switch
    {
        Sum or Product => expr.Operands.Any(HasDenominator),
        Power { Exponent: Number exponent } power =>
            exponent.Value.Sign < 0 || (exponent.Value.IsInteger && HasDenominator(power.Base)),
        _ => false,
    };

    /// <summary>The numerator, multiplied out.</summary>
    public static Expr Numerator(Expr expr, AlgebraContext context)
    {
        var ring = new PolynomialRing(context, expr);
        return ring.ToExpandedExpr(ring.ToFraction(expr).Numerator);
    }
}
