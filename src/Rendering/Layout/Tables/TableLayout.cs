using Algebra.Parsing;

namespace Algebra.Rendering;

/// <summary>Arrays, matrices, cases, aligned equations and diagrams: the cells in their grid, centred on the axis.</summary>
internal static class TableLayout
{
    private const string Fill = @"\hfill";
    private const float DotPeriod = 0.45f;

    // How much wider than its widest line a multline is, so that its first and last lines are always staggered.
    private const float MultlineStagger = 2;

    /// <summary>Lays a table out. Its tags, if it has any, go to the right edge of the measure.</summary>
    public static Box Layout(TableNode table, Measure measure, LayoutContext context)
    {
        var grid = new TableGrid(table, context);
        if (table is { Shape.Kind: TableKind.Multline, Rows.Length: > 1 })
            grid.Edges[^1].Left += MultlineStagger * context.TextSize;

        var boxes = new List<Box>(grid.Rows.Sum(row => row.Cells.Length));
        AddBackgrounds(boxes, grid);
        AddCells(boxes, grid, table, context);
        new TableRules(table, grid, context, boxes).Draw();
        var width = AddTags(boxes, grid, measure, context);

        var height = HeightOf(grid, table, context);
        foreach (var box in boxes)
            box.Move(0, height);
        var body = new GroupBox("table", table.Span, width, [.. boxes])
        {
            Height = Math.Max(0, height),
            Depth = Math.Max(0, grid.TotalHeight - height),
        };
        return table.Shape is { Open: null, Close: null }
            ? body
            : FenceLayout.Around(body, table.Shape.Open, table.Shape.Close, context);
    }

    private static float HeightOf(TableGrid grid, TableNode table, LayoutContext context) => (table.Position, grid.Rows) switch
    {
        (TablePosition.Top, [var first, ..]) => -first.Baseline,
        (TablePosition.Bottom, [.., var last]) => -last.Baseline,
        (_, [var only]) when TableSpacing.IsOneEquation(table) => -only.Baseline,
        _ => (grid.TotalHeight / 2) + context.Axis,
    };

    private static void AddBackgrounds(List<Box> boxes, TableGrid grid)
    {
        foreach (var row in grid.Rows)
        {
            for (var i = 0; i < row.Cells.Length; i++)
            {
                var first = row.Cells[i];
                if (first.Source.Background is not { } color)
                    continue;

                // Neighbours of one colour share a rectangle, or a seam would show between them.
                while (i + 1 < row.Cells.Length && row.Cells[i + 1].Source.Background == color)
                    i++;
                var left = grid.Edges[first.First].InnerRight;
                var width = grid.Edges[row.Cells[i].End].InnerLeft - left;
                boxes.Add(new RuleBox(width, row.Height + row.Depth, Rgba.From(color), first.Box.Span).Move(left, row.Bottom));
            }
        }
    }

    private static void AddCells(List<Box> boxes, TableGrid grid, TableNode table, LayoutContext context)
    {
        foreach (var row in grid.Rows)
        {
            foreach (var cell in row.Cells)
            {
                var left = grid.Edges[cell.First].Right;
                var width = grid.Edges[cell.End].Left - left;
                var box = cell.Source.IsDotted ? Dots(width, table.Span, context) : cell.Box;
                boxes.Add(
                    box.Move(left + TableGrid.Indent(AlignmentOf(cell, row, grid, table), width - box.Width), row.Baseline));
            }
        }
    }

    private static ColumnAlignment AlignmentOf(GridCell cell, GridRow row, TableGrid grid, TableNode table)
    {
        if (table is { Shape.Kind: TableKind.Multline, Rows.Length: > 1 })
            return row == grid.Rows[0] ? ColumnAlignment.Left
                : row == grid.Rows[^1] ? ColumnAlignment.Right : ColumnAlignment.Center;
        return cell.Source.Content.Items switch
        {
            [{ Spelling: Fill }, .., { Spelling: Fill }] => ColumnAlignment.Center,
            [{ Spelling: Fill }, ..] => ColumnAlignment.Right,
            [.., { Spelling: Fill }] => ColumnAlignment.Left,
            _ => grid.ColumnOf(cell.Source, cell.First)?.Alignment ?? ColumnAlignment.Center,
        };
    }

    /// <summary>The dots of <c>\hdotsfor</c>, from one side of a width to the other.</summary>
    private static GroupBox Dots(float width, SourceSpan span, LayoutContext context)
    {
        var dot = SymbolLayout.Find('.', span, context);
        var room = width - (dot.Advance * context.Size);
        var gaps = Math.Max(1, context.Session.Repeat(room / (DotPeriod * context.Size), span));
        return new(
            "dots", span, width, [.. Enumerable.Range(0, gaps + 1).Select(i => context.Glyph(dot, span).Move(room * i / gaps))]);
    }

    /// <summary>Sets the tags flush right in a column of their own, and gives the width of the whole.</summary>
    private static float AddTags(List<Box> boxes, TableGrid grid, Measure measure, LayoutContext context)
    {
        if (grid.Rows.Max(row => row.Tag?.Width) is not { } widest)
            return grid.Width;

        var (indent, width) = measure.PlaceBesideTag(grid.Width, (Measure.TagGap * context.TextSize) + widest);
        foreach (var box in boxes)
            box.Move(indent);
        foreach (var row in grid.Rows)
        {
            if (row.Tag is { } tag)
                boxes.Add(tag.Move(width - tag.Width, row.Baseline));
        }

        return width;
    }
}
