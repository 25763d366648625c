using Algebra.Semantics;

namespace Algebra.Parsing;

/// <summary>Reads the rows behind a large brace: the cases of a piecewise value, or the statements of a system.</summary>
internal static class CasesReader
{
    private readonly record struct Row(ImmutableArray<Expr> Items, bool IsOtherwise, bool HasCells, SourceSpan Span);

    public static Expr Read(ReadContext context)
    {
        var open = context.Next;
        var outer = BracketReader.Open(context, holdsList: false);
        List<Row> rows = [];
        do
        {
            rows.Add(ReadRow(context));
        }
        while (context.TryTake(LexemeKind.Line));

        BracketReader.Close(context, open, outer);
        var span = context.SpanFrom(open.Span);
        if (rows is [{ IsOtherwise: true, Items: [var only] }])
            return only;
        if (!rows.TrueForAll(row => !row.IsOtherwise && row.Items.All(item => Shapes.IsStatement(item) || item is Placeholder))
            || rows.TrueForAll(IsConditionalEquation))
        {
            return AsPiecewise(context, rows, span);
        }

        // A square bracket says that one of the rows holds.
        ImmutableArray<Expr> statements = [.. rows.SelectMany(row => row.Items)];
        return open.Code == '[' && statements.Length > 1
            ? new Logic(LogicKind.Or, statements) { Span = span }
            : new Collection(CollectionKind.System, statements) { Span = span };
    }

    private static Row ReadRow(ReadContext context)
    {
        var (start, mark, hasCells) = (context.Next.Span, context.Operands.Count, false);
        while (true)
        {
            StatementReader.PushItem(context);
            var isOtherwise = context.TryTake(LexemeKind.Otherwise);
            if (context.Next.Kind is LexemeKind.Line or LexemeKind.Close or LexemeKind.End)
                return new Row(context.Operands.PopAll(mark), isOtherwise, hasCells, context.SpanFrom(start));

            hasCells |= context.Next.Kind == LexemeKind.Cell;
            if (context.Next.IsSeparator && !isOtherwise)
                context.Skip();
            else
                Faults.Stray(context);
        }
    }

    // y=1 & x>0 \\ y=2 & x\le0
    private static bool IsConditionalEquation(Row row) =>
        row.HasCells
        && row.Items is [Relation { Kinds: [RelationKind.Equal] }, Relation { Kinds: [not RelationKind.Equal, ..] }];

    private static Piecewise AsPiecewise(ReadContext context, List<Row> rows, SourceSpan span)
    {
        List<Expr> cases = [];
        for (var i = 0; i < rows.Count; i++)
        {
            var row = rows[i];
            var items = row.Items is [Piecewise { Operands: [var value, var condition] }, .. var more] && !row.IsOtherwise
                ? [value, condition, .. more]
                : row.Items;
            if (items.Length > 1 && !row.IsOtherwise)
                cases.AddRange(items[0], ConditionOf(items[1..], row.Span));
            else if (items.Length == 1 && i == rows.Count - 1 && i > 0)
                cases.Add(items[0]);
            else
                cases.AddRange(
                    items[0],
                    context.Error(
                        ReaderCodes.InvalidTable, "This case needs a condition. Only the last can be without one.", row.Span));
        }

        return new Piecewise([.. cases]) { Span = span };
    }

    /// <summary>Several conditions all hold, except that <c>n=0,1</c> lists the values that one variable may have.</summary>
    private static Expr ConditionOf(ImmutableArray<Expr> parts, SourceSpan span) => parts switch
    {
        [var only] => only,
        [Relation { Kinds: [RelationKind.Equal or RelationKind.NotEqual] } first, .. var values] when !values.Any(
            Shapes.IsStatement) => new Relation(
            first.Left,
            first.Kinds[0] == RelationKind.Equal ? RelationKind.In : RelationKind.NotIn,
            new Collection(CollectionKind.Set, [first.Right, .. values]) { Span = span })
            {
                Span = span,
            },
        _ => new Logic(LogicKind.And, parts) { Span = span },
    };
}
