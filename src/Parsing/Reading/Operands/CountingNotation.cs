using Algebra.Semantics;

namespace Algebra.Parsing;

/// <summary>Reads combinations and permutations with a script in front: <c>{}_nC_r</c> and <c>{}^nP_r</c>.</summary>
internal static class CountingNotation
{
    /// <summary>Whether the scripts that are next belong to the letter after them, rather than to what stands before.</summary>
    public static bool IsNext(ReadContext context) =>
        context.Next.Scripts is { Base: null or RowNode { Items: [] }, Primes: 0 } before && (before.Subscript is null) != (before.Superscript is null)
        && context.Peek(1) is { Kind: LexemeKind.Letter, Code: 'C' or 'P' }
        && context.Peek(2).Scripts is { Subscript: not null, Superscript: null, Primes: 0 };

    public static Expr? TryRead(ReadContext context)
    {
        if (!IsNext(context))
            return null;

        var (before, letter, after) = (context.Take(), context.Take(), context.Take());
        var total = ListReader.ReadPart(context, before.Scripts!.Subscript ?? before.Scripts.Superscript!);
        var chosen = ListReader.ReadPart(context, after.Scripts!.Subscript!);
        return new Call(letter.Code == 'C' ? Functions.Binomial : Functions.Permutations, total, chosen) { Span = before.Span.Cover(after.Span) };
    }
}
