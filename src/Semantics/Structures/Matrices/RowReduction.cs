using Algebra.Semantics.Expressions;
using Algebra.Semantics.Facts;
using Algebra.Semantics.Numbers;
using Algebra.Semantics.Polynomials;
using Algebra.Semantics.Simplifying;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Structures;

/// <summary>
/// Bareiss's fraction-free elimination. Every entry stays a minor of the matrix, so numbers and polynomials grow no more than
/// they must, and the last pivot is the one value that the result needs to be non-zero.
/// </summary>
internal sealed class RowReduction
{
    private readonly Expr[][] _rows;
    private readonly List<int> _pivotColumns = [];
    private readonly AlgebraContext _context;
    private int _sign = 1;

    private RowReduction(Matrix matrix, int pivotRange, bool clearsAbove, AlgebraContext context)
    {
        if (matrix.Operands.FirstOrDefault(entry => !entry.IsScalar) is { } structure)
            throw Shapes.NotArithmetic(structure);

        _context = context;
        _rows = [.. matrix.Operands.Chunk(matrix.Columns)];
        for (var column = 0; column < pivotRange && Rank < _rows.Length; column++)
        {
            if (FindPivot(column) is { } row)
                Eliminate(row, column, clearsAbove);
        }
    }

    public int Rank => _pivotColumns.Count;

    /// <summary>The column of each row's pivot.</summary>
    public IReadOnlyList<int> PivotColumns => _pivotColumns;

    /// <summary>The determinant of the pivots' rows and columns, up to its sign.</summary>
    public Expr Minor { get; private set; } = One;

    /// <summary>Clears the columns below their pivots.</summary>
    public static RowReduction Triangulate(Matrix matrix, AlgebraContext context) =>
        new(matrix, matrix.Columns, clearsAbove: false, context);

    /// <summary>Clears the first columns above their pivots too. The other columns are right-hand sides.</summary>
    public static RowReduction Solve(Matrix augmented, int unknowns, AlgebraContext context) =>
        new(augmented, unknowns, clearsAbove: true, context);

    public static Expr Determinant(Matrix square, AlgebraContext context) =>
        Triangulate(square, context) is var reduction && reduction.Rank == square.Rows
            ? WithIdentities(Add(reduction._sign * reduction.Minor), context)
            : Zero;

    /// <summary>An entry of the reduced row echelon form, after <see cref="Solve"/>.</summary>
    public Expr Reduced(int row, int column) => WithIdentities(Divide(_rows[row][column], Minor), _context);

    /// <summary>To the elimination, sin t and cos t are two unrelated letters.</summary>
    private static Expr WithIdentities(Expr value, AlgebraContext context) =>
        value.Any(static node => AngleFamily.FamilyOf(node) is not null) ? value.Tidy(context) : value;

    /// <summary>The simplest entry that is not zero, since a number needs no condition and keeps the others small.</summary>
    private int? FindPivot(int column) => Enumerable.Range(Rank, _rows.Length - Rank)
        .OrderBy(row => _rows[row][column].HasSymbols)
        .ThenBy(row => _rows[row][column].Size)
        .Where(row => SignTest.SignOf(_rows[row][column], _context) != Sign.Zero)
        .Select(row => (int?)row)
        .FirstOrDefault();

    private void Eliminate(int pivotRow, int column, bool clearsAbove)
    {
        var pivots = _rows[pivotRow];
        if (pivotRow != Rank)
            (_rows[pivotRow], _rows[Rank], _sign) = (_rows[Rank], pivots, -_sign);

        foreach (var row in _rows.Skip(clearsAbove ? 0 : Rank).Where(row => row != pivots))
        {
            _context.Step();
            var multiple = row[column];
            for (var j = clearsAbove ? 0 : column; j < row.Length; j++)
                row[j] = j == column ? Zero : NextMinor(pivots[column], row[j], multiple, pivots[j]);
        }

        Minor = pivots[column];
        _pivotColumns.Add(column);
    }

    private Expr NextMinor(Expr pivot, Expr entry, Expr multiple, Expr above)
    {
        if (entry.IsZero && (multiple.IsZero || above.IsZero))
            return Zero;
        if ((pivot, entry, multiple, above, Minor) is not (Number a, Number d, Number b, Number c, Number previous))
            return Divide(pivot * entry - multiple * above, Minor);

        var value = (a.Value * d.Value - b.Value * c.Value) / previous.Value;
        _context.CheckNumber(value);
        return Num(value);
    }

    private Expr Divide(Expr dividend, Expr divisor)
    {
        _context.Step();
        if (dividend is Number && divisor is Number)
            return dividend / divisor;

        var (numerator, denominator) = Fractions.Split(_context.CheckSize(dividend / divisor), _context);
        return Add(Operations.Divide(numerator, denominator, _context));
    }
}
