namespace Algebra.Semantics;

/// <summary>Arithmetic where an evaluated operand is neither a scalar nor a quantity.</summary>
internal static class MatrixArithmetic
{
    public static Expr Add(ImmutableArray<Expr> terms, AlgebraContext context) => throw Operations.NotArithmetic(terms.First(term => !term.IsScalar));

    public static Expr Multiply(ImmutableArray<Expr> factors, AlgebraContext context) => throw Operations.NotArithmetic(factors.First(factor => !factor.IsScalar));

    public static Expr Raise(Expr @base, Expr exponent, AlgebraContext context) => throw Operations.NotArithmetic(@base.IsScalar ? exponent : @base);
}
