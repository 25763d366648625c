using static Algebra.Semantics.Arrays;

namespace Algebra.Semantics;

/// <summary>
/// The functions of matrices and vectors. Each returns null to leave the call as it is, as for a letter that may stand for a
/// matrix.
/// </summary>
internal static class MatrixFunctions
{
    /// <summary>Bars mean a vector's length, a square matrix's determinant and a finite set's size.</summary>
    public static Expr? Bars(Expr value, AlgebraContext context) =>
        value is Quantity ? Quantities.Apply(Functions.Abs, [value], context)
        : value is Collection { Kind: CollectionKind.Set } set ? FiniteSets.Count(set, context)
        : value.IsVector && value.Operands.Length > 1 ? Norm(value, context)
        : Determinant(value, context);

    public static Expr? Determinant(Expr value, AlgebraContext context) =>
        value.IsScalar ? IfConstant(value) : RowReduction.Determinant(RequireSquare(value, "a determinant"), context);

    public static Expr? Transpose(Expr value, AlgebraContext context)
    {
        if (value.IsScalar)
            return IfConstant(value);

        // (1,2,3)^T is how a column is written on one line.
        var matrix = AsMatrix(value);
        return value is Matrix ? Generate(matrix.Columns, matrix.Rows, (row, column) => matrix[column, row], context) : matrix;
    }

    public static Expr? Trace(Expr value, AlgebraContext context)
    {
        if (value.IsScalar)
            return IfConstant(value);

        var matrix = RequireSquare(value, "a trace");
        return Operations.Add([.. Enumerable.Range(0, matrix.Rows).Select(i => matrix[i, i])], context);
    }

    /// <summary>A rank that may drop for some values of a variable is left open.</summary>
    public static Expr? Rank(Expr value, AlgebraContext context) =>
        !value.IsScalar && RowReduction.Triangulate(AsMatrix(value), context) is var reduction
        && !RealOrder.SignOf(Simplifier.Simplify(reduction.Minor, context), context).HasFlag(Sign.Zero)
            ? Canonical.Num(reduction.Rank)
            : null;

    public static Expr? Norm(Expr value, AlgebraContext context)
    {
        if (value.IsScalar)
            return IfConstant(value) is null ? null : Canonical.Abs(value);

        var sizes = ComponentsOf(value, "length")
            .Select(entry => Calls.Evaluate(new Call(Functions.Abs, entry), [entry], context));
        var squares = sizes.Select(size => Operations.Raise(size, Canonical.Two, context));
        return Operations.Raise(Operations.Add([.. squares], context), Canonical.OneHalf, context);
    }

    public static Expr? Dot(Expr left, Expr right, AlgebraContext context)
    {
        if (left.IsScalar || right.IsScalar)
            return Scale(left, right, context);

        var (first, second) = (ComponentsOf(left, "dot product"), ComponentsOf(right, "dot product"));
        return first.Length == second.Length
            ? SumOfProducts(first.Length, i => (first[i], second[i]), context)
            : throw AlgebraErrors.Mismatch(FormattableString.Invariant(
                $"A dot product needs vectors of one length, and these have {first.Length} and {second.Length} components."));
    }

    public static Expr? Cross(Expr left, Expr right, AlgebraContext context)
    {
        if (left.IsScalar || right.IsScalar)
            return Scale(left, right, context);

        var (first, second) = (ComponentsOf(left, "cross product"), ComponentsOf(right, "cross product"));
        return first.Length == 3 && second.Length == 3
            ? left.WithOperands([Component(1, 2), Component(2, 0), Component(0, 1)])
            : throw AlgebraErrors.Mismatch(FormattableString.Invariant(
                $"A cross product needs vectors with 3 components, and these have {first.Length} and {second.Length}."));

        Expr Component(int i, int j)
        {
            var negated = Operations.Multiply([Canonical.MinusOne, first[j]], context);
            return SumOfProducts(2, term => term == 0 ? (first[i], second[j]) : (negated, second[i]), context);
        }
    }

    private static Expr? IfConstant(Expr scalar) => scalar.SymbolMask == 0 ? scalar : null;

    private static Expr? Scale(Expr left, Expr right, AlgebraContext context) =>
        (left.IsScalar && left.SymbolMask == 0) || (right.IsScalar && right.SymbolMask == 0)
            ? Operations.Multiply([left, right], context)
            : null;

    /// <summary>[a,b] is read as an interval, but only a vector can be meant here.</summary>
    private static ImmutableArray<Expr> ComponentsOf(Expr vector, string result) =>
        vector.IsVector || vector is Interval { IncludesLower: true, IncludesUpper: true } ? vector.Operands
        : vector is Matrix ? throw AlgebraErrors.Mismatch($"Only a vector has a {result}, and this is {Describe(vector)}.")
        : throw Operations.NotArithmetic(vector);
}
