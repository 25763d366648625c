namespace Algebra.Parsing;

/// <summary>Parses a <c>CD</c> environment into a table whose cells are objects and arrows in turn.</summary>
internal sealed class DiagramParser(ParseContext context)
{
    private static readonly TableShape Shape = new("CD", TableKind.Diagram, MathStyle.Display);
    private readonly TokenStream _tokens = context.Tokens;

    public TableNode Parse(SourceSpan begin)
    {
        var rows = new List<TableRow>();
        do
        {
            rows.Add(ParseRow(holdsObjects: rows.Count % 2 == 0));
            if (_tokens.Peek().Role != CommandRole.RowEnd)
                break;
            rows[^1] = rows[^1] with { GapBelow = new ArgumentParser(context, _tokens.Take()).TakeGap() };
        }
        while (!context.Awaited.EndsAt(context.Math.Peek()));

        var columns = Enumerable.Repeat(new TableColumn(ColumnAlignment.Center, []), rows.Max(row => row.Cells.Length));
        return new TableNode(begin.Cover(_tokens.Last), Shape, new ColumnLayout([.. columns], []), [.. rows]);
    }

    private TableRow ParseRow(bool holdsObjects)
    {
        var cells = new List<TableCell>();
        while (true)
        {
            cells.Add(new TableCell(context.ParseRow(context.Awaited.Inside(Closers.Cell, '@'))));
            if (cells.Count > ColumnSpecification.MaxColumns)
                context.Log.Stop($"A diagram has at most {ColumnSpecification.MaxColumns} columns.", _tokens.Last);
            if (_tokens.Peek().Kind == TexTokenKind.Alignment)
                _tokens.Skip();
            else if (_tokens.Peek().Is('@'))
                cells.Add(new TableCell(TemplateParser.AsRow(ParseArrow(_tokens.Take()))));
            else
                break;
        }

        // In a row of vertical arrows the first arrow is in the first column, under the first object.
        if (!holdsObjects && cells is [{ Content.Items: [] }, _, ..])
            cells.RemoveAt(0);
        if (cells is [_, .., { Content.Items: [] }] && !holdsObjects)
            cells.RemoveAt(cells.Count - 1);
        return new TableRow([.. cells]);
    }

    private SyntaxNode ParseArrow(in TexToken at)
    {
        // A number may follow @. without a space.
        context.Math.Peek();
        _tokens.SplitNumber();
        if (_tokens.Peek() is not { Kind: TexTokenKind.Character, First: var sign } || !Enum.IsDefined((DiagramArrow)sign))
            return context.Refuse(SyntaxCodes.InvalidArgument, "An arrow is @>>>, @<<<, @AAA, @VVV, @=, @| or @. for none.", at);

        _tokens.Skip();
        var (first, second) = sign is '=' or '|' or '.' ? (null, null) : (ParseLabel(at, sign), ParseLabel(at, sign));
        return new DiagramArrowNode(at.Span.Cover(_tokens.Last), (DiagramArrow)sign, first, second);
    }

    private RowNode? ParseLabel(in TexToken at, char sign)
    {
        var mark = context.Nodes.Count;
        context.ParseScope(context.Awaited.Inside(Closers.Cell, sign));
        context.Close(_tokens.Peek().Is(sign), "arrow", $"{sign}, as in @{sign}a{sign}b{sign}", at.Span);
        return context.PopRow(mark) is { Items.IsEmpty: false } label ? label : null;
    }
}
