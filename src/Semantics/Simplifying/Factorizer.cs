namespace Algebra.Semantics;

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
}
