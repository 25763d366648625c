using Algebra.Semantics.Diagnostics;
using Algebra.Semantics.Expressions;
using static Algebra.Semantics.Expressions.Canonical;
using static Algebra.Semantics.Structures.Arrays;

namespace Algebra.Semantics.Structures;

/// <summary>Arithmetic where an evaluated operand is neither a scalar nor a quantity.</summary>
internal static class MatrixArithmetic
{
    public static Expr Add(ImmutableArray<Expr> terms, AlgebraContext context)
    {
        RequireScalarsOrArrays(terms);
        var first = terms.First(term => term.IsArray);
        foreach (var term in terms)
        {
            if (term.IsScalar)
                throw AlgebraErrors.Mismatch($"A number cannot be added to {Describe(first)}.");
            if (!HaveSameShape(first, term))
                throw AlgebraErrors.Mismatch($"The sizes differ: {Describe(term)} cannot be added to {Describe(first)}.");
        }

        return first.WithOperands(
            [.. first.Operands.Select((_, i) => Operations.Add([.. terms.Select(term => term.Operands[i])], context))]);
    }

    /// <summary>Scalars move to the front; the arrays keep their order.</summary>
    public static Expr Multiply(ImmutableArray<Expr> factors, AlgebraContext context)
    {
        RequireScalarsOrArrays(factors);
        var product = factors.Where(factor => factor.IsArray).Aggregate((left, right) => Times(left, right, context));
        var scale = Operations.Multiply([.. factors.Where(factor => factor.IsScalar)], context);
        return scale.IsOne ? product : product.Map(entry => Operations.Multiply([scale, entry], context));
    }

    public static Expr Raise(Expr @base, Expr exponent, AlgebraContext context)
    {
        if (!exponent.IsScalar)
            throw Shapes.NotArithmetic(exponent);

        var matrix = RequireSquare(@base, exponent == MinusOne ? "an inverse" : "powers");
        if (exponent is not Number { Value: { IsInteger: true, Numerator: var count } })
            throw AlgebraErrors.Unsupported("A matrix can only be raised to a given integer.");

        Expr square = count.Sign < 0 ? Invert(matrix, context) : matrix;
        Expr? power = null;
        for (var rest = count * count.Sign; !rest.IsZero; rest >>= 1)
        {
            if (!rest.IsEven)
                power = power is null ? square : Times(power, square, context);
            if (!rest.IsOne)
                square = Times(square, square, context);
        }

        return power ?? Identity(matrix.Rows, context);
    }

    private static void RequireScalarsOrArrays(ImmutableArray<Expr> operands)
    {
        if (operands.FirstOrDefault(operand => !operand.IsScalar && !operand.IsArray) is { } other)
            throw Shapes.NotArithmetic(other);
    }

    /// <summary>A tuple is a column to the right of a matrix, and a row to its left.</summary>
    private static Expr Times(Expr left, Expr right, AlgebraContext context)
    {
        if (left is not Matrix && right is not Matrix)
            throw AlgebraErrors.Mismatch(@"Two vectors have two products. Write \cdot or \times between them.");

        var (first, second) = (left as Matrix ?? new Matrix(1, left.Operands.Length, left.Operands), AsMatrix(right));
        if (first.Columns != second.Rows)
        {
            throw AlgebraErrors.Mismatch(
                $"The sizes do not fit: {Describe(left)} cannot be multiplied by {Describe(right)}. "
                + "The first needs as many columns as the second has rows.");
        }

        var product = Generate(
            first.Rows,
            second.Columns,
            (row, column) => SumOfProducts(first.Columns, i => (first[row, i], second[i, column]), context),
            context);
        return (left as Collection ?? right as Collection) is { } tuple ? new Collection(tuple.Kind, product.Operands) : product;
    }

    private static Matrix Invert(Matrix matrix, AlgebraContext context)
    {
        var size = matrix.Rows;
        var augmented = Generate(
            size, 2 * size, (row, column) => column < size ? matrix[row, column] : column - size == row ? One : Zero, context);
        var reduction = RowReduction.Solve(augmented, size, context);
        return reduction.Rank == size
            ? Generate(size, size, (row, column) => reduction.Reduced(row, size + column), context)
            : throw AlgebraErrors.Undefined("The matrix has no inverse: its determinant is 0.");
    }
}
