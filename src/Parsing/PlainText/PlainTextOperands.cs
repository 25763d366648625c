using System.Text.Json;
using Algebra.Semantics;
using Algebra.Semantics.Diagnostics;

namespace Algebra.Parsing;

/// <summary>Reads one operand of plain text: a number, a name or call, quoted words, or what brackets hold.</summary>
internal static class PlainTextOperands
{
    public static Expr Read(PlainTextCursor cursor) => cursor.Next switch
    {
        { Kind: PlainTokenKind.Number } => ReadNumber(cursor),
        { Kind: PlainTokenKind.Quoted } => ReadWords(cursor),
        { Text: "∈" } => cursor.Unexpected(),
        { Kind: PlainTokenKind.Word } or { Text: "sqrt" or "Infinity" } => PlainTextNames.Read(cursor),
        { Text: "(" or "[" or "{" or "|" } => cursor.Nested(ReadBracket),
        { Text: "..." or "…" } => new Constant(ConstantKind.Ellipsis) { Span = cursor.Take().Span },
        { Text: "∅" } => new Collection(CollectionKind.Set) { Span = cursor.Take().Span },
        { Text: "_" } when cursor.Previous.Text == "," => new Constant(ConstantKind.Omitted) { Span = cursor.Take().Span },
        _ => cursor.Unexpected(),
    };

    /// <summary>Reads from an opening bracket to the closing one, as a list of however many items.</summary>
    public static Expr ReadArguments(PlainTextCursor cursor) => cursor.Nested(static cursor =>
    {
        var (open, barCloses) = (cursor.Take(), cursor.BarCloses);
        var close = open.Text == "[" ? "]" : ")";
        cursor.BarCloses = false;
        var items = cursor.Next.Text == close ? [] : PlainTextReader.ReadItems(cursor);
        cursor.BarCloses = barCloses;
        cursor.Close(open, close);
        return new Collection(CollectionKind.List, items);
    });

    private static Expr ReadNumber(PlainTextCursor cursor)
    {
        var (token, limits) = (cursor.Take(), cursor.Settings.Limits);
        if (token.Text.AsSpan().TrimStart("0123456789") is ['e', '+' or '-', not '0', ..] && token.Text is not ['1', 'e', ..])
            cursor.Log.Warn(ReaderCodes.ScientificNotation, "This was read as scientific notation. For Euler's number, write *e.",
                token.Span);
        return DecimalLiteral.Read(token.Text.Replace(',', '.'), limits.MaxDigits, token.Span)
            ?? cursor.Error(SyntaxCodes.LimitExceeded, AlgebraErrors.TooManyDigits(limits).Error.Message, token.Span);
    }

    private static Expr ReadWords(PlainTextCursor cursor)
    {
        var token = cursor.Take();
        try
        {
            using var json = JsonDocument.Parse(token.Text);
            return new Text(json.RootElement.GetString()!) { Span = token.Span };
        }
        catch (Exception fault) when (fault is JsonException or InvalidOperationException or ArgumentException)
        {
            return cursor.Error(ReaderCodes.Unexpected,
                "Quoted words need a closing quote on the same line, and the escapes of JSON.", token.Span);
        }
    }

    private static Expr ReadBracket(PlainTextCursor cursor)
    {
        var (open, barCloses) = (cursor.Take(), cursor.BarCloses);
        cursor.BarCloses = open.Text is "|" or "{";
        var inner = open.Text switch
        {
            "|" => ReadBars(cursor, open),
            "{" => ReadBraces(cursor, open),
            _ => ReadRoundOrSquare(cursor, open),
        };
        cursor.BarCloses = barCloses;
        return inner;
    }

    private static Call ReadBars(PlainTextCursor cursor, PlainToken open)
    {
        var inner = PlainTextTerms.ReadSum(cursor);
        cursor.Close(open, "|");
        return new Call(Functions.Abs, inner) { Span = cursor.From(open.Span) };
    }

    private static Expr ReadBraces(PlainTextCursor cursor, PlainToken open)
    {
        var items = cursor.Next.Text == "}" ? [] : PlainTextReader.ReadItems(cursor);
        cursor.BarCloses = false;
        var condition = items.Length == 1 && (cursor.TryTake("|") || cursor.TryTake(":"))
            ? PlainTextReader.ReadItem(cursor)
            : null;
        cursor.Close(open, "}");
        return condition is null
            ? new Collection(CollectionKind.Set, items) { Span = cursor.From(open.Span) }
            : new SetBuilder(items[0], condition) { Span = cursor.From(open.Span) };
    }

    private static Expr ReadRoundOrSquare(PlainTextCursor cursor, PlainToken open)
    {
        var (isSquare, close) = (open.Text == "[", open.Text == "[" ? "]" : ")");
        var items = isSquare && cursor.Next.Text == close ? [] : PlainTextReader.ReadItems(cursor);
        var isRange = items.Length == 1 && cursor.TryTake("…");
        items = isRange ? items.Add(PlainTextReader.ReadItem(cursor)) : items;
        if (items is [var lower, var upper] && cursor.Next.Text is ")" or "]" && (isRange || cursor.Next.Text != close))
            return new Interval(
                lower, upper, isSquare, includesUpper: cursor.Take().Text == "]")
            { Span = cursor.From(open.Span) };

        cursor.Close(open, close);
        var span = cursor.From(open.Span);
        return !isSquare ? items is [var only] ? only : new Collection(CollectionKind.Tuple, items) { Span = span }
            : items is [{ Operands.Length: > 0 and var columns }, ..]
                && items.All(row => row is Collection { Kind: CollectionKind.List } && row.Operands.Length == columns)
                ? new Matrix(items.Length, columns, [.. items.SelectMany(row => row.Operands)]) { Span = span }
            : new Collection(CollectionKind.List, items) { Span = span };
    }
}
