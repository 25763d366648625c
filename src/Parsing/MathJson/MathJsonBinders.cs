using Algebra.Semantics;
using Algebra.Semantics.Expressions;

namespace Algebra.Parsing;

/// <summary>Reads the MathJSON operators that let a variable run: sums, integrals, limits, derivatives and functions.</summary>
internal static class MathJsonBinders
{
    private static readonly Dictionary<string, BigOperatorKind> BigOperators =
        KindNames.Index<BigOperatorKind>(MathJsonNames.NameFor);

    public static bool Knows(string name) =>
        name is "Integrate" or "Limit" or "D" or "Prime" or "EvaluateAt" or "Function" || BigOperators.ContainsKey(name);

    public static Expr? Read(MathJsonReader reader, JsonTerm term) => (term.Text, term.Items) switch
    {
        ("Function", [var body, _, ..]) => FunctionOf(reader.Read(body), reader.ReadAll(term.Items[1..])),
        ("Limit", [var function, var point, .. var side])
            when SideOf(side) is { } from && Lambda(reader, function) is (var body, { } variable) =>
            new Limit(body, variable, reader.Read(point), from),
        ("EvaluateAt", [var function, var lower, .. var upper])
            when upper.Length < 2 && Lambda(reader, function) is var (body, variable) =>
            new EvaluationBar(body, function.Notation == "unsaid" ? null : variable, reader.Read(lower),
                upper is [var end] ? reader.Read(end) : null),
        ("Prime", [var body]) => Primed(term, reader.Read(body), 1),
        ("Prime", [var body, var count]) when OrderOf(reader.Read(count)) is { } order => Primed(term, reader.Read(body), order),
        ("D", [var body, _, ..]) => DerivativeOf(term, Body(reader, body), reader.ReadAll(term.Items[1..])),
        ("Integrate", [_, _, ..]) => OverRanges(reader, term, null),
        (var name, [_, ..]) when BigOperators.TryGetValue(name, out var kind) => OverRanges(reader, term, kind),
        _ => null,
    };

    /// <summary>The order of a derivative. Each step of it is a prime in the text, so it is bounded.</summary>
    public static int? OrderOf(Expr count) =>
        count is Number number && number.Value.TryGetInt32(out var order) && order > 0 && order <= Limits.Default.MaxLength
            ? order
            : null;

    private static Expr Body(MathJsonReader reader, JsonTerm body) =>
        reader.Read(body) is Relation { Kinds: [RelationKind.MapsTo] } map && body.Operator == "Function"
            ? map.Right
            : reader.Read(body);

    private static (Expr Body, Symbol? Variable)? Lambda(MathJsonReader reader, JsonTerm function) => function switch
    {
        { Operator: "Function", Items: [var body] } => (reader.Read(body), null),
        { Operator: "Function", Meaning: Relation { Left: Symbol variable } map } => (map.Right, variable),
        _ => null,
    };

    private static Relation? FunctionOf(Expr body, ImmutableArray<Expr> parameters) =>
        parameters.Any(parameter => Shapes.AsVariable(parameter) is null)
            ? null
            : new Relation(
                parameters is [var only]
                    ? Shapes.AsVariable(only)!
                    : new Collection(CollectionKind.Tuple, [.. parameters.Select(name => Shapes.AsVariable(name)!)]),
                RelationKind.MapsTo,
                parameters.Aggregate(body, Bindings.Bind));

    private static LimitSide? SideOf(ImmutableArray<JsonTerm> side) => side switch
    {
        [] => LimitSide.Both,
        [{ Text: "1" }] => LimitSide.Right,
        [{ Text: "-1" }] => LimitSide.Left,
        _ => null,
    };

    private static Expr Primed(JsonTerm term, Expr body, int order) =>
        body is Symbol { Parts: var name } && term.Notation != "bracket"
            ? new Symbol(new SymbolParts(name.Stem, name.Subscript, name.Marks, name.Primes + order))
            : new Derivative(body, null, order);

    private static Expr? DerivativeOf(JsonTerm term, Expr body, ImmutableArray<Expr> variables)
    {
        for (int start = 0, end; start < variables.Length; start = end)
        {
            if (Shapes.AsVariable(variables[start]) is not { } variable)
                return null;

            end = start + 1;
            while (end < variables.Length && variables[end] == variables[start])
                end++;
            body = new Derivative(
                Bindings.Bind(body, variables[start]), variable, end - start, term.Notation == "partial")
            { Span = term.Span };
        }

        return body;
    }

    /// <summary>Reads a big operator, or without a kind an integral. The first range is the outermost.</summary>
    private static Expr? OverRanges(MathJsonReader reader, JsonTerm term, BigOperatorKind? kind)
    {
        var body = Body(reader, term.Items[0]);
        if (term.Items.Length == 1)
            return body is Collection ? null : new BigOperator(kind!.Value, body, null, null);

        foreach (var range in term.Items[1..].Reverse())
        {
            var parts = range.Operator is "Limits" or "Tuple" or "Pair" or "Triple" or "Element" ? range.Items : [range];
            if (parts.IsEmpty || (!parts[0].IsNothing && Shapes.AsVariable(reader.Read(parts[0])) is null))
                return null;

            // Compute Engine leaves out the upper bound of a region.
            var (variable, bounds) =
                (reader.Read(parts[0]), reader.ReadAll(parts[1..].Reverse().SkipWhile(bound => bound.IsNothing).Reverse()));
            var isDomain = range.Operator == "Element" || kind is null;
            body = kind is null ? Bindings.Bind(body, variable) : Bindings.BindIndex(body, variable);
            if (Over(kind, body, Shapes.AsVariable(variable), bounds, isDomain) is not { } outer)
                return null;
            body = outer.At(term.Span);
        }

        return body;
    }

    private static Binder? Over(BigOperatorKind? kind, Expr body, Symbol? variable, ImmutableArray<Expr> bounds, bool isDomain) =>
        (kind, variable, bounds) switch
        {
            (_, _, [Constant { Kind: ConstantKind.Omitted }, ..]) => null,
            (null, { } over, []) => new Integral(body, over),
            (null, { } over, [var region]) => new Integral(body, over, region),
            (null, { } over, [var lower, var upper]) => new Integral(body, over, lower, upper),
            ({ } big, _, []) => new BigOperator(big, body, variable, null),
            ({ } big, _, [var domain]) when isDomain => new BigOperator(big, body, variable, domain),
            ({ } big, { } index, [var lower, var upper]) when !isDomain => new BigOperator(big, body, index, lower, upper),
            _ => null,
        };
}
