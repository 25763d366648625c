using Algebra.Semantics;

namespace Algebra.Parsing;

/// <summary>
/// Reads the MathJSON operators whose operands are not all values: matrices, intervals, sets, units and subscripts.
/// </summary>
internal static class MathJsonStructures
{
    private const int MaxUnitDepth = 6;

    public static Expr? Read(MathJsonReader reader, JsonTerm term) => (term.Text, term.Items) switch
    {
        ("Matrix", [{ Operator: "List", Items: [{ Items.Length: > 0 and var columns }, ..] rows }, .. var looks])
            when rows.All(row => row.Operator == "List" && row.Items.Length == columns) && looks.All(IsString) =>
            new Matrix(rows.Length, columns, reader.ReadAll(rows.SelectMany(row => row.Items))),
        ("Interval", [var lower, var upper]) =>
            new Interval(End(reader, lower), End(reader, upper), lower.Operator != "Open", upper.Operator != "Open"),
        ("Set", [var element, { Items: [var condition] }]) => SetOf(reader.Read(element), reader.Read(condition)),
        ("Quantity", [var value, var unit]) when UnitOf(unit) is { } text => new Quantity(reader.Read(value), text),
        ("Delimiter", [var inner]) => Delimited(reader.Read(inner), "()"),
        ("Delimiter", [var inner, var signs]) when IsString(signs) => Delimited(reader.Read(inner), signs.Text.Trim('\'')),
        ("Subscript", [var stem, var index]) when Shapes.AsVariable(reader.Read(stem)) is { } name =>
            new IndexedSymbol(
                name, index is { Operator: "Sequence", Items: [_, ..] } ? reader.ReadAll(index.Items) : [reader.Read(index)]),
        _ => null,
    };

    /// <summary>A unit as our plain text. Compute Engine writes one as an expression.</summary>
    public static string? UnitOf(JsonTerm unit) => unit switch
    {
        { Kind: JsonTermKind.Shorthand, Text: ['\'', .. var words, '\''] } => words,
        { Kind: JsonTermKind.Shorthand or JsonTermKind.Words } => unit.Text,
        { Meaning: null or { Depth: > MaxUnitDepth } } => null,
        { Text: "Square", Items: [{ Operator: null } inner] } when UnitOf(inner) is { } name => name + "^2",
        { Text: "Power", Items: [{ Operator: null } inner, { Kind: JsonTermKind.Number } power] }
            when UnitOf(inner) is { } name => $"{name}^{power.Text}",
        { Text: "Divide", Items: [var above, var below] } when (UnitOf(above), UnitOf(below)) is ({ } first, { } second) =>
            below.Operator is "Multiply" or "Divide" ? $"{first}/({second})" : $"{first}/{second}",
        { Text: "Multiply", Items: [_, _, ..] } when unit.Items.Select(UnitOf).ToList() is var parts && !parts.Contains(null) =>
            string.Join('·', parts),
        _ => null,
    };

    private static bool IsString(JsonTerm term) => term.Kind is JsonTermKind.Shorthand or JsonTermKind.Words;

    private static Expr End(MathJsonReader reader, JsonTerm end) =>
        reader.Read(end is { Operator: "Open", Items: [var inner] } ? inner : end);

    private static Expr SetOf(Expr element, Expr condition) =>
        element is Constant or Relation
            ? Bindings.Bind(new SetBuilder(element, condition), Bindings.Introduced(element))
            : new SetBuilder(element, condition);

    private static Expr? Delimited(Expr inner, string signs) =>
        (inner is Collection { Kind: CollectionKind.Sequence }, signs) switch
        {
            (true, "," or ";") => inner,
            (true, ['(', .., ')']) => inner.Operands is [var only] ? only : new Collection(CollectionKind.Tuple, inner.Operands),
            (true, ['[', .., ']']) => new Collection(CollectionKind.List, inner.Operands),
            (false, ['(', .., ')'] or ['[', .., ']']) => inner,
            _ => null,
        };
}
