namespace Algebra.Semantics;

/// <summary>The functions of matrices and vectors. Each returns null to leave the call as it is.</summary>
internal static class MatrixFunctions
{
    public static Expr? Bars(Expr value, AlgebraContext context) => null;
    public static Expr? Determinant(Expr value, AlgebraContext context) => null;
    public static Expr? Transpose(Expr value, AlgebraContext context) => null;
    public static Expr? Trace(Expr value, AlgebraContext context) => null;
    public static Expr? Rank(Expr value, AlgebraContext context) => null;
    public static Expr? Norm(Expr value, AlgebraContext context) => null;
    public static Expr? Dot(Expr left, Expr right, AlgebraContext context) => null;
    public static Expr? Cross(Expr left, Expr right, AlgebraContext context) => null;
}
