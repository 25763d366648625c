using Algebra.Semantics;

namespace Algebra.Parsing;

/// <summary>Reads sums, products, unions and intersections over an index.</summary>
internal static class BigOperatorReader
{
    /// <summary>An index with its bounds, with its set as <c>Lower</c> alone, or with neither.</summary>
    private readonly record struct Range(Symbol? Index, Expr? Lower = null, Expr? Upper = null);

    public static Expr Read(ReadContext context, BigOperatorKind kind)
    {
        var start = context.Take().Span;
        var scripts = context.Next.Kind == LexemeKind.Scripts ? context.Take().Scripts : null;
        var head = context.SpanFrom(start);
        var range = ReadRange(context, scripts, head);

        if (range.Index is not null)
            context.Names.Bind(range.Index, isIndex: true);
        var body = ReadBody(context, kind.ToString().ToLowerInvariant(), head);
        if (range.Index is not null)
            context.Names.Unbind();

        // Braces around a compound set here only group it.
        if (kind is BigOperatorKind.Union or BigOperatorKind.Intersection)
            body = body is Collection { Kind: CollectionKind.Set, Operands: [SetOperation inner] } ? inner : Shapes.AsSet(body);
        var span = context.SpanFrom(start);
        return range is ({ } index, { } lower, { } upper)
            ? new BigOperator(kind, body, index, lower, upper) { Span = span }
            : new BigOperator(kind, body, range.Index, range.Lower) { Span = span };
    }

    /// <summary>Reads the term that a sum, a limit or a derivative acts on.</summary>
    public static Expr ReadBody(ReadContext context, string what, SourceSpan head)
    {
        if (context.Next.Kind is LexemeKind.Sign or LexemeKind.Point || ArgumentReader.StartsArgument(context) || CountingNotation.IsNext(context))
            return SumReader.ReadSigned(context);

        context.Error(ReaderCodes.MissingOperand, $"This {what} has nothing to act on.", head);
        return new Placeholder { Span = new SourceSpan(head.End, 0) };
    }

    private static Range ReadRange(ReadContext context, ScriptsNode? scripts, SourceSpan head)
    {
        if (scripts is null)
            return default;

        var below = scripts.Subscript is null ? null : ListReader.ReadPart(context, scripts.Subscript);
        var above = scripts.Superscript is null ? null : ListReader.ReadPart(context, scripts.Superscript);
        if (scripts.Primes == 0 && below is not null && Interpret(below, above) is { Index: not null } range)
            return range;

        var fault = below is Placeholder ? below : context.Error(
            ReaderCodes.InvalidBounds, @"The range must name an index and its values: _{k=1}^{n}, _{k\in A} or _{1\le k\le n}.", head);
        return new Range(null, fault);
    }

    private static Range? Interpret(Expr below, Expr? above) => (below, above) switch
    {
        (Relation { Kinds: [RelationKind.Equal] } first, Relation { Kinds: [RelationKind.Equal] } last) when first.Left == last.Left =>
            new(Shapes.AsVariable(first.Left), first.Right, last.Right),
        (Relation { Kinds: [RelationKind.Equal] } first, not null) => new(Shapes.AsVariable(first.Left), first.Right, above),
        (Relation { Kinds: [RelationKind.In] } member, null) => new(Shapes.AsVariable(member.Left), member.Right),
        (Relation { Kinds: [(RelationKind.GreaterOrEqual or RelationKind.Greater) and var kind] } from, _) => new(
            Shapes.AsVariable(from.Left),
            Inclusive(from.Right, kind == RelationKind.Greater, isLower: true),
            above ?? new Constant(ConstantKind.Infinity) { Span = from.Span }),
        (Relation { Kinds: [RelationKind.LessOrEqual or RelationKind.Less, RelationKind.LessOrEqual or RelationKind.Less] } chain, null) => new(
            Shapes.AsVariable(chain.Operands[1]),
            Inclusive(chain.Left, chain.Kinds[0] == RelationKind.Less, isLower: true),
            Inclusive(chain.Right, chain.Kinds[1] == RelationKind.Less, isLower: false)),
        (_, null) => new(Shapes.AsVariable(below)),
        _ => null,
    };

    /// <summary>The first or last integer within a bound.</summary>
    private static Expr Inclusive(Expr bound, bool isStrict, bool isLower)
    {
        if (!isStrict || Shapes.IsInfinite(bound))
            return bound;

        var one = new Number(1) { Span = bound.Span };
        var whole = bound is Number { Value.IsInteger: true } ? bound : new Call(isLower ? Functions.Floor : Functions.Ceiling, bound) { Span = bound.Span };
        return new Sum(whole, isLower ? one : new Negation(one) { Span = bound.Span }) { Span = bound.Span };
    }
}
