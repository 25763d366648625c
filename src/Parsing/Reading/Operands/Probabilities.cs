using Algebra.Semantics;

namespace Algebra.Parsing;

/// <summary>Finds the calls of probability theory, which nobody declares: <c>P(A\cap B)</c>, <c>\mathbb{E}[X]</c>.</summary>
internal static class Probabilities
{
    private const int LongestLookAhead = 64;

    /// <summary>Whether a name that has been taken is called with the bracket that is next.</summary>
    public static bool IsCall(ReadContext context, Symbol name) =>
        context.Next.Kind == LexemeKind.Open && !context.Next.Has(LexemeTraits.HalfOpen) && name.Parts switch
        {
            { Stem: "P" or "E" or "V", Marks: ["mathbb"] } => true,
            { Stem: "P" } => context.Next.Has(LexemeTraits.HoldsStatement) || HoldsEvent(context),
            { Stem: "E" or "p" or "pi" or "Var" } => context.Next.Has(LexemeTraits.HoldsStatement),
            _ => false,
        };

    /// <summary>Whether a bar in the bracket after this lexeme says "given".</summary>
    public static bool TakesCondition(in Lexeme name) =>
        name is { Kind: LexemeKind.Letter, Code: 'P' or 'p' or 'E' or 'L' or 'π' } or { Text: "Pr" or "Var" };

    private static bool HoldsEvent(ReadContext context)
    {
        var first = context.Peek(1);
        if (first.Is(LexemeKind.Open, '{') || (first.Has(LexemeTraits.FromText) && context.Peek(2).Kind == LexemeKind.Close))
            return true;

        for (int offset = 1, depth = 1; depth > 0 && offset < LongestLookAhead; offset++)
        {
            var kind = context.Peek(offset).Kind;
            if (depth == 1 && kind is LexemeKind.Union or LexemeKind.Intersection or LexemeKind.Difference)
                return true;
            depth += kind switch { LexemeKind.Open => 1, LexemeKind.Close or LexemeKind.End => -1, _ => 0 };
        }

        return false;
    }
}
