using Algebra.Semantics;

namespace Algebra.Parsing;

/// <summary>Reads limits.</summary>
internal static class LimitReader
{
    public static Expr Read(ReadContext context)
    {
        var start = context.Take().Span;
        var scripts = context.Next.Kind == LexemeKind.Scripts ? context.Take().Scripts : null;
        var head = context.SpanFrom(start);
        var approach = scripts is { Subscript: { } below, Superscript: null, Primes: 0 } ? ReadApproach(context, below) : null;
        if (approach is not var (variable, point, side))
        {
            var fault = context.Error(
                ReaderCodes.InvalidBounds, @"A limit must name one variable and where it goes: \lim_{x\to0}.", head);
            return new Product(fault, BigOperatorReader.ReadBody(context, "limit", head)) { Span = context.SpanFrom(start) };
        }

        context.Names.Bind(variable, isIndex: false);
        var body = BigOperatorReader.ReadBody(context, "limit", head);
        context.Names.Unbind();
        context.Scope.JustUnbound = variable;
        return new Limit(body, variable, point, side) { Span = context.SpanFrom(start) };
    }

    private static (Symbol Variable, Expr Point, LimitSide Side)? ReadApproach(ReadContext context, SyntaxNode below)
    {
        var outer = context.Enter(below);
        (Symbol, Expr, LimitSide)? approach = null;
        context.Names.BindsUpright |= context.Next.Font == MathVariant.Upright;
        if (NameReader.TryReadName(context) is { } variable && context.Next.Kind == LexemeKind.Arrow)
        {
            var arrow = context.Take();
            var side = TakeSide(context) ?? (LimitSide)arrow.Code;
            approach = (variable, ListReader.ReadRest(context, arrow.Span), side);
        }

        context.Leave(outer);
        return approach;
    }

    /// <summary>Takes the sign off the end of <c>0^+</c>, <c>x_0^-</c>, <c>0+</c> or <c>1-0</c>.</summary>
    private static LimitSide? TakeSide(ReadContext context)
    {
        var last = context.Peek(context.Remaining - 1);

        // Russian and Japanese books write +0 and 1-0.
        if (last.Text == "0" && context.Peek(context.Remaining - 2) is { Kind: LexemeKind.Sign, Code: '+' or '-' } beforeZero)
        {
            if (context.Remaining == 2)
                context.Skip();
            else
                context.CutOff(2);
            return beforeZero.Code == '+' ? LimitSide.Right : LimitSide.Left;
        }
        var sign = last.Kind == LexemeKind.Sign
            ? last.Code
            : SyntaxShapes.SymbolOf(last.Scripts?.Superscript ?? last.Scripts?.Subscript);
        if (context.Remaining < 2 || sign is not ('+' or '-' or '−'))
            return null;

        var subscript = last.Scripts?.Superscript is null ? null : last.Scripts.Subscript;
        var rest = new ScriptsNode(last.Span, null, subscript, null) { Primes = last.Scripts?.Primes ?? 0 };
        if (subscript is not null || rest.Primes > 0)
            context.Lexemes[context.Position + context.Remaining - 1] = last with { Node = rest };
        else
            context.CutOff(1);
        return sign == '+' ? LimitSide.Right : LimitSide.Left;
    }
}
