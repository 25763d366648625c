using Algebra.Parsing;

namespace Algebra.Rendering;

/// <summary>
/// The rules of a table, and the math that <c>@{…}</c> inserts. As in LaTeX without the array package, a horizontal rule takes
/// room and a vertical one does not.
/// </summary>
internal sealed class TableRules(TableNode table, TableGrid grid, LayoutContext context, List<Box> boxes)
{
    private const float Thickness = 0.04f;
    private const float DoubleRuleGap = 0.2f;
    private const float DashPeriod = 0.4f;
    private const float DashShare = 0.6f;

    /// <summary>The room that rules between two rows take.</summary>
    public static float HeightOf(ImmutableArray<TableRule> rules) =>
        !rules.IsEmpty && rules.Count(IsFull) is > 0 and var count ? Thickness + ((count - 1) * DoubleRuleGap) : 0;

    public static float GapBefore(ImmutableArray<ColumnSeparator> separators, int index) =>
        index > 0 && separators[index].Content is null && separators[index - 1].Content is null ? DoubleRuleGap : 0;

    public void Draw()
    {
        foreach (var row in grid.Rows)
            DrawHorizontal(row.Source.RulesAbove, row.Top + HeightOf(row.Source.RulesAbove));
        DrawHorizontal(table.RulesBelow, HeightOf(table.RulesBelow) - grid.TotalHeight);
        if (grid.Edges.Any(edge => !edge.Separators.IsEmpty)
            || table.Rows.Any(row => row.Cells.Any(cell => cell.Layout is not null)))
            DrawSeparators();
    }

    private static bool IsFull(TableRule rule) => rule.FirstColumn is null;

    private void DrawHorizontal(ImmutableArray<TableRule> rules, float top)
    {
        var last = grid.Edges.Length - 1;
        foreach (var rule in rules)
        {
            var left = IsFull(rule) ? 0 : grid.Edges[Math.Clamp(rule.FirstColumn ?? 0, 0, last)].InnerLeft;
            var right = IsFull(rule) ? grid.Width : grid.Edges[Math.Clamp(rule.LastColumn ?? last, -1, last - 1) + 1].InnerRight;
            foreach (var (start, length) in Dashes(right - left, rule.IsDashed))
                boxes.Add(context.Rule(length, Thickness, table.Span).Move(left + start, top - Thickness));
            if (IsFull(rule))
                top -= DoubleRuleGap;
        }
    }

    // A rule runs on through all the rows that have it, since pieces that only touch would show their seams.
    private void DrawSeparators()
    {
        var rows = grid.Rows;
        var running = new (ImmutableArray<ColumnSeparator> Separators, int FirstRow)[grid.Edges.Length];
        Array.Fill(running, ([], 0));
        for (var index = 0; index <= rows.Length; index++)
        {
            var current = index < rows.Length ? SeparatorsOf(rows[index]) : null;
            var isParted = current is null || rows[index].Source.RulesAbove.Count(IsFull) > 1;
            for (var edge = 0; edge < running.Length; edge++)
            {
                var (separators, firstRow) = running[edge];
                if (!isParted && separators.SequenceEqual(current![edge]))
                    continue;
                if (index > firstRow)
                    DrawEdge(separators, grid.Edges[edge].InnerLeft, rows.AsSpan(firstRow..index));
                running[edge] = (current?[edge] ?? [], index);
            }
        }
    }

    // \multicolumn removes the edges inside it, and replaces the one after it, and the one before it in the first column.
    private ImmutableArray<ColumnSeparator>[] SeparatorsOf(GridRow row)
    {
        context.Session.Repeat(grid.Edges.Sum(edge => Math.Max(1, edge.Separators.Length)) - row.Cells.Length, table.Span);
        var separators = Array.ConvertAll(grid.Edges, edge => edge.Separators);
        foreach (var cell in row.Cells)
        {
            Array.Fill(separators, [], cell.First + 1, cell.End - cell.First - 1);
            if (cell.Source.Layout is not { Columns: [var column, ..] } layout)
                continue;
            separators[cell.End] = layout.After;
            if (cell.First == 0 || !column.Before.IsEmpty)
                separators[cell.First] = column.Before;
        }

        return separators;
    }

    private void DrawEdge(ImmutableArray<ColumnSeparator> separators, float x, ReadOnlySpan<GridRow> rows)
    {
        for (var i = 0; i < separators.Length; i++)
        {
            x += GapBefore(separators, i);
            if (separators[i].Content is { } content)
            {
                foreach (var row in rows)
                    boxes.Add(context.InStyle(table.Shape.CellStyle).Layout(content).Move(x, row.Baseline));
                x += boxes[^1].Width;
                continue;
            }

            var left = Math.Max(0, Math.Min(x - (Thickness / 2), grid.Width - Thickness));
            foreach (var (start, length) in Dashes(rows[0].Top - rows[^1].Bottom, separators[i].Kind == SeparatorKind.Dashed))
                boxes.Add(context.Rule(Thickness, length, table.Span).Move(left, rows[^1].Bottom + start));
        }
    }

    // The dashes are spread so that the rule starts and ends with one.
    private IEnumerable<(float Start, float Length)> Dashes(float length, bool isDashed)
    {
        var count = isDashed ? Math.Max(1, context.Session.Repeat(length / DashPeriod, table.Span)) : 1;
        var period = length / (count - 1 + DashShare);
        return Enumerable.Range(0, count).Select(index => (index * period, count == 1 ? length : DashShare * period));
    }
}
