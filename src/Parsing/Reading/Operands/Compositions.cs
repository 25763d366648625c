using Algebra.Semantics;

namespace Algebra.Parsing;

/// <summary>Reads <c>(f\circ g)(x)</c> and <c>f\circ g(x)</c> as <c>f(g(x))</c>.</summary>
internal static class Compositions
{
    public static Expr? TryRead(ReadContext context, bool isBracketed)
    {
        var (start, first) = (context.Next.Span, isBracketed ? 1 : 0);
        var last = first;
        while (IsFunctionName(context.Peek(last)) && context.Peek(last + 1).Kind == LexemeKind.Compose
            && last <= 2 * context.Settings.Limits.MaxNesting)
        {
            last += 2;
        }

        if (last == first || !IsFunctionName(context.Peek(last))
            || (isBracketed && !context.Peek(last + 1).Is(LexemeKind.Close, ')'))
            || !context.Peek(last + first + 1).Is(LexemeKind.Open, '('))
        {
            return null;
        }

        var functions = new Stack<FunctionDefinition>();
        for (var offset = first; offset <= last; offset += 2)
        {
            var written = context.Peek(offset);
            var name = Stems.PartsOf(written);
            functions.Push(context.Settings.Functions.FindOwn(name.Name)
                ?? (written.Kind == LexemeKind.Letter ? null : FunctionRegistry.FindBuiltIn(name.Name))
                ?? FunctionDefinition.Declared(name));
        }

        context.Skip(last + first + 1);
        Expr result = CallReader.ReadBracketed(context, functions.Pop(), start);
        while (functions.TryPop(out var outer))
            result = context.Bounded(new Call(outer, result) { Span = result.Span }, 0);
        return result;
    }

    private static bool IsFunctionName(in Lexeme lexeme) =>
        lexeme.Kind is LexemeKind.Letter or LexemeKind.Word or LexemeKind.Function;
}
