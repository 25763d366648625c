using System.Diagnostics.CodeAnalysis;

namespace Algebra.Semantics;

/// <summary>The ways to hold several items.</summary>
public enum CollectionKind
{
    /// <summary>Items with no brackets around them, such as the roots <c>1, 2, 3</c>.</summary>
    Sequence,

    /// <summary>Items in round brackets: a point or a vector. A pair is an open interval where a set is expected.</summary>
    Tuple,

    /// <summary>Items in square brackets. Two of them are read as an <see cref="Interval"/> instead.</summary>
    List,

    /// <summary>Items in angle brackets.</summary>
    Vector,

    /// <summary>Items in braces. The empty set has none.</summary>
    Set,

    /// <summary>Equations or inequalities, one to a row, that hold together.</summary>
    System,

    /// <summary>The parts of a ratio, such as <c>2:3:5</c>.</summary>
    Ratio,
}

/// <summary>A tuple, list, set, system or ratio.</summary>
/// <param name="kind">How the items are held.</param>
/// <param name="items">The items, which are the operands.</param>
[SuppressMessage("Naming", "CA1711", Justification = "It is a node for a mathematical collection, not a .NET one.")]
public sealed class Collection(
    CollectionKind kind, params ImmutableArray<Expr> items) : Expr(0x4100 + (int)kind, AtLeast(0, items))
{
    /// <summary>How the items are held.</summary>
    public CollectionKind Kind { get; } = kind;

    internal override string Label => Kind.ToString();

    internal override int CompareLabels(Expr other) => Kind - ((Collection)other).Kind;

    internal override Expr Rebuild(ImmutableArray<Expr> operands, SourceSpan span) =>
        new Collection(Kind, operands) { Span = span };
}

/// <summary>A matrix, or with one column a vector. The operands are its entries, row by row.</summary>
public sealed class Matrix : Expr
{
    /// <summary>Makes a matrix from its entries, row by row.</summary>
    public Matrix(int rows, int columns, ImmutableArray<Expr> entries) : base(0x4200 + columns, AtLeast(1, entries))
    {
        if (rows < 1 || (long)rows * columns != entries.Length)
            throw new ArgumentException("The entries must fill the rows and columns.", nameof(entries));

        Rows = rows;
        Columns = columns;
    }

    /// <summary>The number of rows.</summary>
    public int Rows { get; }

    /// <summary>The number of columns.</summary>
    public int Columns { get; }

    internal override string Label => $"Matrix{Rows}x{Columns}";

    /// <summary>The entry in a row and a column, both from 0.</summary>
    public Expr this[int row, int column] =>
        (uint)column < (uint)Columns ? Operands[row * Columns + column] : throw new ArgumentOutOfRangeException(nameof(column));

    internal override int CompareLabels(Expr other) => Columns - ((Matrix)other).Columns;

    internal override Expr Rebuild(ImmutableArray<Expr> operands, SourceSpan span) =>
        new Matrix(Rows, Columns, operands) { Span = span };
}
