using Algebra.Parsing;

namespace Algebra.Rendering;

/// <summary>
/// A cell with its box and the columns that it covers, from <paramref name="First"/> to before <paramref name="End"/>.
/// </summary>
internal readonly record struct GridCell(TableCell Source, Box Box, int First, int End)
{
    public bool IsSpanning => End > First + 1;
}

/// <summary>A row of boxes. Its baseline is measured up from the top of the table, so it is negative.</summary>
internal sealed class GridRow(TableRow source, GridCell[] cells, Box? tag)
{
    public TableRow Source => source;

    public GridCell[] Cells => cells;

    public Box? Tag => tag;

    public float Height { get; set; }

    public float Depth { get; set; }

    public float Baseline { get; set; }

    public float Top => Baseline + Height;

    public float Bottom => Baseline - Depth;
}

/// <summary>The cells of a table, and the places of its rows and columns, as TeX's <c>\halign</c> finds them.</summary>
internal sealed class TableGrid
{
    private readonly TableNode _table;
    private readonly TableSpacing _spacing;
    private readonly LayoutContext _context;

    public TableGrid(TableNode table, LayoutContext context)
    {
        _table = table;
        _spacing = TableSpacing.From(table, context);
        _context = context.InStyle(table.Shape.CellStyle);
        Rows = [.. table.Rows.Select(LayoutRow)];

        // As in TeX, a column that no row reaches takes no room.
        var count = Rows.Length == 0 ? 0 : Rows.Max(row => row.Cells is [.., var last] ? last.End : 0);
        Edges = [.. Enumerable.Range(0, count + 1).Select(index => new ColumnEdge(table, index, count, _spacing, _context))];
        PlaceColumns(count);
        PlaceRows();

        // amsmath leaves a gap after each pair of columns, and takes the last one back only in a full row that ends with \\.
        if (table.Shape.Name == "aligned" && count > 0 && count % 2 == 0
            && !Rows.SkipLast(1).Any(row => row.Cells.Length == count))
            TrailingGap = _spacing.ColumnGap;
    }

    public GridRow[] Rows { get; }

    /// <summary>The edge on the left of each column, and the one on the right of the last.</summary>
    public ColumnEdge[] Edges { get; }

    public float Width => Edges[^1].Right + TrailingGap;

    public float TotalHeight { get; private set; }

    private float TrailingGap { get; }

    /// <summary>How far from the left a box starts that has some room to spare.</summary>
    public static float Indent(ColumnAlignment alignment, float room) => alignment switch
    {
        ColumnAlignment.Left => 0,
        ColumnAlignment.Right => room,
        _ => room / 2,
    };

    public TableColumn? ColumnOf(TableCell cell, int index) =>
        cell.Layout?.Columns is [var own, ..] ? own : index < _table.Layout.Columns.Length ? _table.Layout.Columns[index] : null;

    private GridRow LayoutRow(TableRow source)
    {
        var cells = new GridCell[source.Cells.Length];

        // A multline is one equation, with one number.
        var isContinued = _table.Shape.Kind == TableKind.Multline && !ReferenceEquals(source, _table.Rows[^1]);
        var tag = isContinued && source.Tag is null ? null : TagLayout.TagOf(source, _table.Span, _context);
        var row = new GridRow(source, cells, tag) { Height = _spacing.Strut.Height, Depth = _spacing.Strut.Depth };
        var column = 0;
        for (var i = 0; i < cells.Length; i++)
        {
            var cell = source.Cells[i];
            var box = LayoutCell(cell, column);
            var end = column + 1 + _context.Session.Repeat(cell.ColumnSpan - 1, cell.Content.Span);
            cells[i] = new(cell, box, column, end);
            (row.Height, row.Depth, column) = (Math.Max(row.Height, box.Height), Math.Max(row.Depth, box.Depth), end);
        }

        return row;
    }

    private Box LayoutCell(TableCell cell, int column)
    {
        var row = new Row(_context);

        // amsmath starts the right half of a pair, and each line of a multline, with {}, so that a sign there has its space.
        if ((_spacing.HasPairs && column % 2 == 1) || _table.Shape.Kind == TableKind.Multline)
            row.AddAtom(null, AtomClass.Ordinary, _context);
        row.AppendContent(cell.Content, _context);
        if (ColumnOf(cell, column)?.Width is not { } length)
            return row.Pack(cell.Content.Span);

        var width = Math.Max(0, _context.Length(length, _table.Span));
        return new GroupBox("cell", cell.Content.Span, width, row.Pack(cell.Content.Span, new(width, LineAlignment.Left)));
    }

    // Each edge is as far left as the cells that end at it allow, so a cell over several columns widens the last of them.
    private void PlaceColumns(int count)
    {
        var widest = new float[count];
        foreach (var row in Rows)
        {
            foreach (var cell in row.Cells)
                widest[cell.First] = Math.Max(widest[cell.First], cell.IsSpanning ? 0 : cell.Box.Width);
        }

        var spanning = Rows.SelectMany(row => row.Cells).Where(cell => cell.IsSpanning).ToLookup(cell => cell.End);
        for (var index = 1; index <= count; index++)
        {
            var left = Edges[index - 1].Right + widest[index - 1];
            foreach (var cell in spanning[index])
                left = Math.Max(left, Edges[cell.First].Right + cell.Box.Width);
            Edges[index].Left = left;
        }
    }

    private void PlaceRows()
    {
        GridRow? previous = null;
        var y = 0f;
        foreach (var row in Rows)
        {
            if (previous is not null)
                y -= _spacing.GapBetween(previous.Depth, row.Height);
            row.Baseline = y - TableRules.HeightOf(row.Source.RulesAbove) - row.Height;

            // In an array, \\[2pt] deepens the strut, and so does nothing to a row that is deep already.
            var gap = _context.Length(row.Source.GapBelow ?? default, _table.Span);
            if (gap > 0 && _spacing.BaselineSkip is null)
                (row.Depth, gap) = (Math.Max(row.Depth, _spacing.Strut.Depth + gap), 0);
            (y, previous) = (row.Bottom - gap, row);
        }

        TotalHeight = TableRules.HeightOf(_table.RulesBelow) - y;
    }
}
