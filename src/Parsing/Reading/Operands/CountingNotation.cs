using Algebra.Semantics;

namespace Algebra.Parsing;

/// <summary>Reads combinations and permutations with a script in front: <c>{}_nC_r</c> and <c>{}^nP_r</c>.</summary>
internal static class CountingNotation
{
    /// <summary>Whether the scripts that are next belong to the letter after them, rather than to what stands before.</summary>
    public static bool IsNext(ReadContext context) =>
        context.Next.Scripts is { Base: null or RowNode { Items: [] }, Primes: 0 } before
            && (before.Subscript is null) != (before.Superscript is null)
        && context.Peek(1) is { Kind: LexemeKind.Letter, Code: 'C' or 'P' }
        && context.Peek(2).Scripts is { Subscript: not null, Superscript: null, Primes: 0 };

    public static Expr? TryRead(ReadContext context)
    {
        if (!IsNext(context))
            return null;

        var (before, letter, after) = (context.Take(), context.Take(), context.Take());
        var total = ListReader.ReadPart(context, before.Scripts!.Subscript ?? before.Scripts.Superscript!);
        var chosen = ListReader.ReadPart(context, after.Scripts!.Subscript!);
        return new Call(
            letter.Code == 'C' ? Functions.Binomial : Functions.Permutations,
            total,
            chosen)
        { Span = before.Span.Cover(after.Span) };
    }

    /// <summary>Reads <c>\mathrm{C}_5^2</c> and <c>\mathrm{A}_5^2</c>. In italic type they stay powers of a name.</summary>
    public static Expr? TryReadStacked(ReadContext context)
    {
        var letter = context.Next;
        if (context.Peek(1).Scripts is not { Subscript: { } below, Superscript: { } above, Primes: 0 }
            || SyntaxShapes.DigitsOf(below) is not { } total
            || context.IsVariable(Stems.PartsOf(letter).WithSubscript(total).Name))
        {
            return null;
        }

        var (span, isUpright) = (letter.Span.Cover(context.Peek(1).Span), letter.Font == MathVariant.Upright);
        if (isUpright || (letter.Code == 'C' && total is not ("0" or "1" or "2")))
        {
            context.Warn(
                ReaderCodes.AmbiguousNotation,
                isUpright
                    ? "This was read as a count of choices. For the power of a name, write the letter in italic type."
                    : @"This was read as the power of a name. For a binomial coefficient, write \binom.",
                span);
        }

        if (!isUpright)
            return null;
        context.Skip(2);
        var function = letter.Code == 'C' ? Functions.Binomial : Functions.Permutations;
        return new Call(function, ListReader.ReadPart(context, below), ListReader.ReadPart(context, above)) { Span = span };
    }
}
