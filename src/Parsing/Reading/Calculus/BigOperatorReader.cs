using Algebra.Semantics;

namespace Algebra.Parsing;

/// <summary>Reads sums, products, unions and intersections over an index.</summary>
internal static class BigOperatorReader
{
    public static Expr Read(ReadContext context, BigOperatorKind kind)
    {
        var start = context.Take().Span;
        var scripts = context.Next.Kind == LexemeKind.Scripts ? context.Take().Scripts : null;
        var head = context.SpanFrom(start);
        var (ranges, condition) = IndexRanges.Read(context, scripts, head);
        var body = ReadBody(context, kind.ToString().ToLowerInvariant(), head);
        var span = context.SpanFrom(start);

        // Braces around a compound set here only group it.
        if (kind is BigOperatorKind.Union or BigOperatorKind.Intersection)
            body = body is Collection { Kind: CollectionKind.Set, Operands: [SetOperation inner] } ? inner : Shapes.AsSet(body);
        if (condition is not null)
            body = new Piecewise(body, condition, Neutral(context, kind, head)) { Span = span };

        for (var i = ranges.Count - 1; i >= 0; i--)
        {
            if (ranges[i].Index is not null)
                context.Names.Unbind();
            var outer = ranges[i] is ({ } index, { } lower, { } upper)
                ? new BigOperator(kind, body, index, lower, upper) { Span = span }
                : new BigOperator(kind, body, ranges[i].Index, ranges[i].Lower) { Span = span };
            body = context.Bounded(outer, ranges.Count - i);
        }

        context.Scope.JustUnbound = ranges[0].Index;

        return body;
    }

    /// <summary>Reads the term that a sum, a limit or a derivative acts on.</summary>
    public static Expr ReadBody(ReadContext context, string what, SourceSpan head)
    {
        if (context.Next.Kind is LexemeKind.Sign or LexemeKind.Point || ArgumentReader.StartsArgument(context)
            || CountingNotation.IsNext(context))
        {
            return SumReader.ReadSigned(context);
        }

        context.Error(ReaderCodes.MissingOperand, $"This {what} has nothing to act on.", head);
        return new Placeholder { Span = new SourceSpan(head.End, 0) };
    }

    /// <summary>What an index that fails the condition adds.</summary>
    private static Expr Neutral(ReadContext context, BigOperatorKind kind, SourceSpan head) => kind switch
    {
        BigOperatorKind.Sum or BigOperatorKind.Product => new Number(kind == BigOperatorKind.Sum ? 0 : 1) { Span = head },
        BigOperatorKind.Union => new Collection(CollectionKind.Set) { Span = head },
        _ => Faults.NoMeaning(context, "An intersection with a condition", head),
    };
}
