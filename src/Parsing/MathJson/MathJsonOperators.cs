using Algebra.Semantics;
using Algebra.Semantics.Diagnostics;

namespace Algebra.Parsing;

/// <summary>The meaning of each MathJSON operator. Null stands for operands that do not fit it.</summary>
internal static class MathJsonOperators
{
    private static readonly Dictionary<string, RelationKind> Relations = KindNames.Index<RelationKind>(MathJsonNames.NameFor);
    private static readonly Dictionary<string, LogicKind> Connectives = KindNames.Index<LogicKind>(MathJsonNames.NameFor);
    private static readonly Dictionary<string, SetOperationKind> SetOperations =
        KindNames.Index<SetOperationKind>(MathJsonNames.NameFor);
    private static readonly Dictionary<string, CollectionKind> Collections =
        KindNames.Index<CollectionKind>(MathJsonNames.NameFor);

    public static Expr? Read(MathJsonReader reader, JsonTerm term) => term.Text switch
    {
        "Error" => reader.Fault(
            term, AlgebraErrors.IncompleteCode, "This part of the formula was missing or could not be read when it was written."),
        "Limits" or "Open" or "Condition" => null,
        "Matrix" or "Interval" or "Quantity" or "Delimiter" or "Subscript" => MathJsonStructures.Read(reader, term),
        "Set" when term.Items is [_, { Operator: "Condition" }] => MathJsonStructures.Read(reader, term),
        "Apply" => MathJsonCalls.ReadApplied(reader, term),
        _ when MathJsonBinders.Knows(term.Text) => MathJsonBinders.Read(reader, term),
        _ => Read(reader, term, reader.ReadAll(term.Items)),
    };

    private static Expr? Read(MathJsonReader reader, JsonTerm term, ImmutableArray<Expr> operands) => term.Text switch
    {
        _ when AsWritten(term, operands) is { } written => written,
        "Add" or "Subtract" or "Negate" or "PlusMinus" or "MinusPlus" or "Measurement" or "Complex" => SumOf(term.Text, operands),
        "Multiply" or "InvisibleOperator" => ProductOf(reader, term, operands),
        "Divide" or "Rational" or "Power" or "Square" or "Sqrt" or "Root" => PowerOf(term.Text, operands),
        "Block" or "Hold" => operands is [var only] ? only : null,
        "Which" => PiecewiseOf(operands, endsInCondition: term.Notation == "condition"),
        "If" => operands is [var condition, var value, var otherwise] ? new Piecewise(value, condition, otherwise) : null,
        "List" => new Collection(term.Notation switch
        {
            "list" => CollectionKind.List,
            "system" => CollectionKind.System,
            _ => MathJsonNames.KindOfList(operands),
        }, operands),
        "Single" or "Pair" or "Triple" => new Collection(CollectionKind.Tuple, operands),
        "Vector" => operands.IsEmpty ? null : new Matrix(operands.Length, 1, operands),
        "Congruent" => operands is [var left, var right, var modulus]
            ? new Relation(new Call(Functions.Mod, left, modulus), RelationKind.Equal, new Call(Functions.Mod, right, modulus))
            : null,
        "Assign" when term.Items is [_, { Operator: "Function", Items: [{ Operator: "Block" }, ..] }]
            && operands is [Symbol name, Relation map] =>
            new Relation(
                new Call(FunctionDefinition.Declared(name.Parts), map.Left is Collection ? map.Left.Operands : [map.Left]),
                RelationKind.DefinedAs, map.Right),
        var name when Collections.TryGetValue(name, out var kind) => new Collection(kind, operands),
        var name when Relations.TryGetValue(name, out var kind) => RelationOf(kind, operands),
        var name when Connectives.TryGetValue(name, out var kind) => LogicOf(kind, operands),
        var name when SetOperations.TryGetValue(name, out var kind) =>
            operands.Length > 1 ? new SetOperation(kind, operands) : null,
        _ => MathJsonCalls.Read(reader, term, operands),
    };

    /// <summary>Undoes the equivalents that our writer marks, where they still have the shape that it gave them.</summary>
    private static Expr? AsWritten(JsonTerm term, ImmutableArray<Expr> operands) => (term.Notation, term.Text, operands) switch
    {
        ("percent", "Divide", [var value, Number divisor]) when divisor.Value == 100 => new Call(Functions.Percent, value),
        ("arccot", "Arctan", [Quotient { Numerator: Number { Value.IsOne: true } } inverse]) =>
            new Call(Functions.Arccot, inverse.Denominator),
        ("nPr", "Multiply", [Call { Operands: [_, var chosen] } ways, var orders])
            when ways.Is(Functions.Binomial) && orders == new Call(Functions.Factorial, chosen) =>
                new Call(Functions.Permutations, ways.Operands),
        ("cis", "Exp", [Product { Operands: [Constant { Kind: ConstantKind.ImaginaryUnit }, var angle] }]) =>
            new Call(Functions.Cis, angle),
        ("bars", "Determinant" or "Norm", [var inner]) => new Call(Functions.Abs, inner),
        ("chain", "And", [var first, _, ..]) when IsChain(operands) => first is Logic logic
            ? new Logic(logic.Kind, [first.Operands[0], .. operands.Select(link => link.Operands[1])])
            : new Relation([first.Operands[0], .. operands.Select(link => link.Operands[1])],
                [.. operands.Select(link => ((Relation)link).Kinds[0])]),
        _ => null,
    };

    private static bool IsChain(ImmutableArray<Expr> links) =>
        links.All(link => link.Operands.Length == 2
            && (links[0] is Logic { Kind: LogicKind.Implies or LogicKind.Iff } first
                ? link is Logic next && next.Kind == first.Kind
                : link is Relation))
        && links.Zip(links.Skip(1)).All(pair => pair.First.Operands[1] == pair.Second.Operands[0]);

    private static Expr? SumOf(string name, ImmutableArray<Expr> operands) => (name, operands) switch
    {
        ("Add", [var only]) => only,
        ("Add", [_, _, ..]) => new Sum(operands),
        ("Negate" or "Subtract", [var only]) => new Negation(only),
        ("Subtract", [var first, .. var others]) =>
            new Sum([first, .. others.Select(term => new Negation(term) { Span = term.Span })]),
        ("PlusMinus" or "MinusPlus" or "Measurement", [_] or [_, _]) =>
            After(operands, new PlusMinus(operands[^1], isReversed: name == "MinusPlus")),
        ("Complex", [_, Negation negative]) => After(operands, new Negation(Imaginary(negative.Operand))),
        ("Complex", [_, var imaginary]) => After(operands, Imaginary(imaginary)),
        _ => null,
    };

    /// <summary>A term after the first of two operands, where a zero stands for none.</summary>
    private static Expr After(ImmutableArray<Expr> operands, Expr term) =>
        operands is [not Number { Value.Sign: 0 } and var first, _] ? new Sum(first, term) : term;

    private static Expr Imaginary(Expr factor) =>
        factor is Number { Value.IsOne: true }
            ? new Constant(ConstantKind.ImaginaryUnit)
            : new Product(factor, new Constant(ConstantKind.ImaginaryUnit));

    private static Expr? ProductOf(MathJsonReader reader, JsonTerm term, ImmutableArray<Expr> factors) => factors switch
    {
        [] => null,
        [var only] => only,
        _ when term.Text == "InvisibleOperator" && MathJsonCalls.ReadJuxtaposed(reader, term, factors) is { } meant => meant,
        [Negation sign, .. var others] when term.Items[0].Operator is null =>
            new Negation(new Product([sign.Operand, .. others]) { Span = term.Span }),
        _ => new Product(factors),
    };

    private static Expr? PowerOf(string name, ImmutableArray<Expr> operands) => (name, operands) switch
    {
        ("Rational", [Negation sign, var below]) =>
            new Negation(new Quotient(sign.Operand, below) { Span = sign.Span.Cover(below.Span) }),
        ("Divide" or "Rational", [var above, var below]) => new Quotient(above, below),
        ("Power", [var @base, var exponent]) => new Power(@base, exponent),
        ("Square", [var @base]) => new Power(@base, new Number(2)),
        ("Sqrt", [var radicand]) => new Root(radicand),
        ("Root", [var radicand, var index]) => new Root(radicand, index),
        _ => null,
    };

    private static Piecewise? PiecewiseOf(ImmutableArray<Expr> operands, bool endsInCondition)
    {
        if (operands.IsEmpty || operands.Length % 2 == 1)
            return null;

        ImmutableArray<Expr> cases = [.. operands.Chunk(2).SelectMany(row => new[] { row[1], row[0] })];
        return new Piecewise(cases is [_, _, .., Constant { Kind: ConstantKind.True }] && !endsInCondition ? cases[..^1] : cases);
    }

    private static Relation? RelationOf(RelationKind kind, ImmutableArray<Expr> sides) =>
        sides.Length == 2 || (sides.Length > 2 && MathJsonNames.IsTransitive(kind))
            ? new Relation(sides, [.. Enumerable.Repeat(kind, sides.Length - 1)])
            : null;

    private static Expr? LogicOf(LogicKind kind, ImmutableArray<Expr> operands) => (kind, operands) switch
    {
        (LogicKind.Not, [_]) or (LogicKind.And or LogicKind.Or or LogicKind.Xor or LogicKind.Iff, [_, _, ..])
            or (LogicKind.Implies, [_, _]) =>
            new Logic(kind, operands),
        (LogicKind.And or LogicKind.Or, [var only]) => only,
        (LogicKind.ForAll or LogicKind.Exists, [var variable, _]) =>
            Bindings.Bind(new Logic(kind, operands), Bindings.Introduced(variable)),
        _ => null,
    };
}
