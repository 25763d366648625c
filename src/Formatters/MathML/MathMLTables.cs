using Algebra.Parsing;

namespace Algebra.Formatters;

/// <summary>Writes one table. MathML Core leaves the alignment, padding and rules of its cells to CSS.</summary>
internal sealed class MathMLTables(MathMLWriter writer, TableNode table, MathMLContext context)
{
    private readonly MarkupBuffer _xml = writer.Xml;
    private readonly ImmutableArray<TableColumn> _columns = table.Layout.Columns;
    private readonly TableKind _kind = table.Shape.Kind;

    public static bool IsDisplayEnvironment(RowNode root) => root.Items is [TableNode { Shape.Name: var name }, ..]
        && TexTables.HasEquations(name);

    public static void Write(MathMLWriter writer, TableNode table, MathMLContext context)
    {
        var (xml, shape) = (writer.Xml, table.Shape);
        if (table is { Shape.Kind: TableKind.Gathered, Rows: [{ Cells: [var only], Tag: null }] })
        {
            MathMLScopes.WriteInStyle(writer, only.Content, shape.CellStyle, context);
            return;
        }

        MathMLTokens.Fence(xml.Raw("<mrow>"), shape.Open, "prefix");

        // A table starts in text style, whatever is around it.
        MathMLScopes.ChangeStyle(xml.Raw("<mtable"), shape.CellStyle, context.IsDisplay ? context.In(MathStyle.Text) : context);
        xml.Raw(shape.Kind == TableKind.Array ? " style=\"border-spacing:0\">" : ">");
        new MathMLTables(writer, table, context.In(shape.CellStyle)).WriteRows();
        MathMLTokens.Fence(xml.Raw("</mtable>"), shape.Close, "postfix");
        xml.Raw("</mrow>");
    }

    /// <summary>The CSS that aligns a cell. Chromium moves math only for the prefixed values, and others drop those.</summary>
    public static string AlignmentStyle(ColumnAlignment alignment, bool rightToLeft) =>
        alignment == ColumnAlignment.Center ? ""
        : (alignment == ColumnAlignment.Left) != rightToLeft ? "text-align:left;text-align:-webkit-left;"
        : "text-align:right;text-align:-webkit-right;";

    private static RowNode? ContentOf(ImmutableArray<ColumnSeparator> separators)
    {
        ImmutableArray<SyntaxNode> parts = separators.IsEmpty
            ? []
            : [.. separators.Select(part => part.Content).OfType<SyntaxNode>()];
        return parts.IsEmpty ? null : new RowNode(parts[0].Span, parts);
    }

    private ImmutableArray<ColumnSeparator> SeparatorsAt(int edge) =>
        edge < _columns.Length ? _columns[edge].Before : table.Layout.After;

    private void WriteRows()
    {
        // Rules and tags need the empty cells of a short row.
        var fillsRows = _kind == TableKind.Array || !table.RulesBelow.IsEmpty
            || table.Rows.Any(row => row.Tag is not null || !row.RulesAbove.IsEmpty);
        var empty = new TableCell(new RowNode(table.Span, []));
        for (var index = 0; index < table.Rows.Length; index++)
        {
            var row = table.Rows[index];
            _xml.Raw("<mtr>");
            var column = 0;
            for (var i = 0; i < row.Cells.Length || (fillsRows && column < _columns.Length); i++)
            {
                var cell = i < row.Cells.Length ? row.Cells[i] : empty;
                WriteSeparator(index, column);
                WriteCell(cell, index, column);
                column += cell.ColumnSpan;
            }

            if (column == _columns.Length)
                WriteSeparator(index, column);
            if (row.Tag is not null)
                writer.Write("<mtd>", row.Tag, context, "</mtd>");
            _xml.Raw("</mtr>");
        }
    }

    private void WriteSeparator(int row, int edge)
    {
        if (ContentOf(SeparatorsAt(edge)) is not { } content)
            return;

        _xml.Raw("<mtd style=\"padding:0");
        WriteRules(row, edge);
        writer.Write("\">", content, context, "</mtd>");
    }

    private void WriteCell(TableCell cell, int row, int column)
    {
        var end = column + cell.ColumnSpan;
        OutputSize.Check(_xml.Output, table.Span);
        _xml.Raw("<mtd");
        if (cell.ColumnSpan > 1)
        {
            var separators = Enumerable.Range(column + 1, cell.ColumnSpan - 1)
                .Count(edge => ContentOf(SeparatorsAt(edge)) is not null);
            _xml.Raw(" columnspan=\"").Number(cell.ColumnSpan + separators).Raw("\"");
        }

        var own = cell.Layout?.Columns[0] ?? _columns[column];
        _xml.Raw(" style=\"").Raw(AlignmentStyle(AlignmentOf(own, row), writer.Options.RightToLeft));
        WritePadding(row, column, end);
        WriteLines(cell, row, column);
        if (own.Width is { } width)
            _xml.Raw(";width:").Em(Math.Max(0, context.ToEm(width)));
        if (cell.Background is { } background)
            _xml.Raw(";background-color:").Raw(background.ToString());
        if (cell.IsDotted)
            _xml.Raw(";height:0.6em;background:radial-gradient(circle,currentColor 0.06em,transparent 0.08em) 0 0/0.45em 100%");
        _xml.Raw("\">");

        var continuesRow = _kind is TableKind.Aligned or TableKind.AlignedAt && column % 2 == 1;
        writer.Rows.WriteItems(cell.Content, context, continuesRow ? RowStart.AfterAtom : RowStart.Fresh);
        _xml.Raw("</mtd>");
    }

    private ColumnAlignment AlignmentOf(TableColumn column, int row) =>
        _kind != TableKind.Multline || table.Rows.Length == 1 ? column.Alignment
        : row == 0 ? ColumnAlignment.Left
        : row == table.Rows.Length - 1 ? ColumnAlignment.Right
        : ColumnAlignment.Center;

    private void WritePadding(int row, int column, int end)
    {
        var vertical = _kind is TableKind.SmallMatrix or TableKind.Subarray
            ? 0.1
            : Math.Max(0, 0.25 + (0.6 * (table.Stretch - 1)));
        var gap = table.Rows[row].GapBelow is { } below ? context.ToEm(below) : 0;
        var (before, after) = writer.Options.RightToLeft ? (HalfGap(end), HalfGap(column)) : (HalfGap(column), HalfGap(end));
        _xml.Raw("padding:").Em(vertical).Raw(" ").Em(after).Raw(" ").Em(Math.Max(0, vertical + gap)).Raw(" ").Em(before);
    }

    private double HalfGap(int edge) => _kind switch
    {
        _ when SeparatorsAt(edge).Any(separator => separator.Kind == SeparatorKind.Replacement) => 0,
        TableKind.Array => 0.5,
        TableKind.SmallMatrix => 0.2,
        _ when edge == 0 || edge == _columns.Length => 0,
        TableKind.Aligned => edge % 2 == 0 ? 1 : 0,
        TableKind.AlignedAt => 0,
        TableKind.Diagram => 0.25,
        _ => 0.5,
    };

    // As in LaTeX, a line between two columns belongs to the one on its left.
    private void WriteLines(TableCell cell, int row, int column)
    {
        if (cell.Layout is not null || column == 0)
            WriteBorder("inline-start", cell.Layout?.Columns[0].Before ?? _columns[0].Before);
        WriteBorder("inline-end", cell.Layout?.After ?? SeparatorsAt(column + cell.ColumnSpan));
        WriteRules(row, column);
    }

    private void WriteRules(int row, int column)
    {
        WriteBorder("top", table.Rows[row].RulesAbove, column);
        if (row == table.Rows.Length - 1)
            WriteBorder("bottom", table.RulesBelow, column);
    }

    private void WriteBorder(string side, ImmutableArray<ColumnSeparator> separators)
    {
        if (!separators.IsEmpty)
            WriteBorder(side, separators.Where(line => line.Content is null).Select(line => line.Kind == SeparatorKind.Dashed));
    }

    private void WriteBorder(string side, ImmutableArray<TableRule> rules, int column)
    {
        if (rules.IsEmpty)
            return;

        var crossing = rules.Where(rule => !(column < rule.FirstColumn || column > rule.LastColumn));
        WriteBorder(side, crossing.Select(rule => rule.IsDashed));
    }

    private void WriteBorder(string side, IEnumerable<bool> dashed)
    {
        if (dashed.Take(2).ToArray() is [var isDashed, ..] lines)
            _xml.Raw(";border-").Raw(side)
                .Raw(lines.Length > 1 ? ":0.25em double" : isDashed ? ":0.04em dashed" : ":0.04em solid");
    }
}
