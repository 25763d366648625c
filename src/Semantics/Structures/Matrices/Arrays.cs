using Algebra.Semantics.Diagnostics;
using Algebra.Semantics.Expressions;
using Algebra.Semantics.Numbers;
using Algebra.Semantics.Polynomials;

namespace Algebra.Semantics.Structures;

/// <summary>Sees matrices, tuples, lists and angle-bracket vectors alike, as arrays of entries.</summary>
internal static class Arrays
{
    extension(Expr expr)
    {
        public bool IsArray => expr is Matrix
            or Collection
        {
            Kind: CollectionKind.Tuple or CollectionKind.Vector or CollectionKind.List,
            Operands.IsEmpty: false
        };

        /// <summary>Whether it is an array with one row or one column.</summary>
        public bool IsVector => expr.IsArray && expr is not Matrix { Rows: > 1, Columns: > 1 };
    }

    /// <summary>An array as a matrix, in which the items of a tuple form a column.</summary>
    public static Matrix AsMatrix(Expr array) =>
        array as Matrix
            ?? (array.IsArray ? new Matrix(array.Operands.Length, 1, array.Operands) : throw Shapes.NotArithmetic(array));

    public static Matrix Generate(int rows, int columns, Func<int, int, Expr> entryAt, AlgebraContext context)
    {
        context.CheckTerms((double)rows * columns);
        var entries = new Expr[rows * columns];
        for (var i = 0; i < entries.Length; i++)
        {
            context.Step();
            entries[i] = entryAt(i / columns, i % columns);
        }

        return new Matrix(rows, columns, entries.Freeze());
    }

    public static Matrix Identity(int size, AlgebraContext context) =>
        Generate(size, size, static (row, column) => row == column ? Canonical.One : Canonical.Zero, context);

    /// <summary>Whether entries can be paired. A tuple goes with a row as well as with a column.</summary>
    public static bool HaveSameShape(Expr left, Expr right) => left.Operands.Length == right.Operands.Length
        && (left is Matrix first && right is Matrix second ? first.Rows == second.Rows : left.IsVector && right.IsVector);

    /// <summary>The shape in the words of an error message.</summary>
    public static string Describe(Expr array) => array is Matrix matrix
        ? FormattableString.Invariant($"a {matrix.Rows}×{matrix.Columns} matrix")
        : FormattableString.Invariant($"a vector of length {array.Operands.Length}");

    /// <param name="array">The operand.</param>
    /// <param name="result">What is asked of it, such as "an inverse".</param>
    public static Matrix RequireSquare(Expr array, string result) =>
        AsMatrix(array) is var matrix && matrix.Rows == matrix.Columns
        ? matrix
        : throw AlgebraErrors.Mismatch($"Only a square matrix has {result}, and this is {Describe(array)}.");

    /// <summary>The sum of the products of paired entries, multiplied out so that repeated products stay small.</summary>
    public static Expr SumOfProducts(int count, Func<int, (Expr Left, Expr Right)> pairAt, AlgebraContext context)
    {
        var numbers = Rational.Zero;
        var terms = new List<Expr>();
        for (var i = 0; i < count; i++)
        {
            var (left, right) = pairAt(i);
            if (left is Number first && right is Number second)
                context.CheckNumber(numbers += first.Value * second.Value);
            else
                terms.Add(Operations.Multiply([left, right], context));
        }

        return terms.Count == 0
            ? Canonical.Num(numbers)
            : context.CheckSize(Operations.Add([Canonical.Num(numbers), .. terms], context))
                .MapScalars(sum => Expander.Expand(sum, context));
    }
}
