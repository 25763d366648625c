using Algebra.Semantics;

namespace Algebra.Parsing;

/// <summary>Reads products and quotients: runs of factors side by side, and the signs between the runs.</summary>
internal static class TermReader
{
    /// <summary>Reads a term, or with its first factor given the rest of one.</summary>
    /// <param name="context">The reading.</param>
    /// <param name="first">The first factor, if it has been read.</param>
    /// <param name="sign">The sign before the term, if one has been taken.</param>
    /// <param name="startsSum">Whether no other term stands before that sign.</param>
    public static Expr Read(ReadContext context, Expr? first = null, Lexeme sign = default, bool startsSum = true)
    {
        var term = ReadUnsigned(context, first, ref sign, startsSum);
        return sign.Kind == LexemeKind.Sign ? SumReader.Signed(sign.Code, term, context.SpanFrom(sign.Span)) : term;
    }

    private static Expr ReadUnsigned(ReadContext context, Expr? first, ref Lexeme lead, bool startsSum)
    {
        var (start, operands) = (first?.Span ?? context.Next.Span, context.Operands);
        var mark = operands.Count;
        operands.Push(first ?? FactorReader.Read(context));
        PushRestOfRun(context);

        // The first unit covers all of the term before it. Each later one covers its own run.
        var (run, hasUnit) = (mark, false);
        for (var wraps = 1; ;)
        {
            if (!hasUnit && UnitReader.IsNext(context))
            {
                operands.Push(UnitReader.Attach(context, operands.PopProduct(mark, context.SpanFrom(start)), start));
                PushRestOfRun(context);
                (run, hasUnit) = (mark, true);
            }

            if (context.Next.Kind is not (LexemeKind.Times or LexemeKind.Divide or LexemeKind.Mod))
                return operands.PopProduct(mark, context.SpanFrom(start));

            var (leftSpan, sign, right) = (context.SpanFrom(start), context.Take(), operands.Count);
            if (sign.Kind == LexemeKind.Times && Differentials.EndsIntegrand(context))
                continue;

            var isWholeRun = sign.Kind != LexemeKind.Divide || context.Settings.TightJuxtaposition;
            var rightSpan = PushOperand(context, isWholeRun, hasUnit);
            var function = sign.Kind == LexemeKind.Times
                ? VectorProduct(sign, operands.From(run)[..(right - run)], operands.From(right))
                : null;
            if (sign.Kind == LexemeKind.Times && function is null)
            {
                run = right;
                continue;
            }

            if (sign.Kind == LexemeKind.Divide)
                WarnOfDivisor(context, operands.From(right), rightSpan);
            var second = operands.PopProduct(right, rightSpan);
            var left = operands.PopProduct(mark, leftSpan);
            if (sign.Kind == LexemeKind.Mod)
                left = AsDividend(context, left, ref lead, startsSum, sign.Span);
            Expr joined = sign.Kind == LexemeKind.Divide
                ? new Quotient(left, second) { Span = context.SpanFrom(start) }
                : new Call(function ?? Functions.Mod, left, second) { Span = context.SpanFrom(start) };
            operands.Push(context.Bounded(joined, wraps++));
            PushRestOfRun(context);
            run = mark;
        }
    }

    /// <summary>Whether a factor follows side by side. A stray sign counts, so that the term goes on after its error.</summary>
    public static bool ContinuesRun(ReadContext context) => context.Next.StartsOperand
        ? !context.Next.Has(LexemeTraits.Condition) && !Differentials.EndsIntegrand(context) && !UnitReader.IsNext(context)
        : FactorReader.IsStray(context);

    private static void PushRestOfRun(ReadContext context)
    {
        while (ContinuesRun(context))
        {
            if (context.Next is { Gap: Gap.Wide, Kind: not LexemeKind.Constant })
            {
                context.Warn(
                    ReaderCodes.AmbiguousScope,
                    @"This was read as a factor of what stands before the gap. Write \cdot for that, or a comma for two items.",
                    context.Next.Span);
            }

            context.Operands.Push(FactorReader.Read(context));
        }
    }

    /// <summary>Pushes the factors that follow a sign of multiplication or division, and returns their span.</summary>
    private static SourceSpan PushOperand(ReadContext context, bool isWholeRun, bool takesUnit)
    {
        var (start, operands) = (context.Next.Span, context.Operands);
        var mark = operands.Count;
        if (context.Next.Kind == LexemeKind.Sign && context.TryDescend())
        {
            var sign = context.Take();
            var span = PushOperand(context, isWholeRun, takesUnit);
            operands.Push(context.Ascend(SumReader.Signed(sign.Code, operands.PopProduct(mark, span), context.SpanFrom(start))));
            return context.SpanFrom(start);
        }

        operands.Push(FactorReader.Read(context));
        if (isWholeRun)
            PushRestOfRun(context);
        if (takesUnit && UnitReader.IsNext(context))
            operands.Push(UnitReader.Attach(context, operands.PopProduct(mark, context.SpanFrom(start)), start));
        return context.SpanFrom(start);
    }

    /// <summary>Uses up the sign of <c>-7\bmod3</c>, which is 2. After another term, the sign stays outside.</summary>
    private static Expr AsDividend(ReadContext context, Expr left, ref Lexeme lead, bool startsSum, SourceSpan word)
    {
        if (!startsSum && !context.Scope.InCongruence)
            context.Warn(
                ReaderCodes.AmbiguousScope,
                "This mod was read to take one term. For the whole sum, put brackets around it.",
                word);
        if (!startsSum || lead.Kind != LexemeKind.Sign)
            return left;
        (left, lead) = (SumReader.Signed(lead.Code, left, lead.Span.Cover(left.Span)), default);
        return left;
    }

    private static FunctionDefinition? VectorProduct(in Lexeme sign, ReadOnlySpan<Expr> left, ReadOnlySpan<Expr> right)
    {
        // A row times a column is the product of two matrices.
        if (sign.Code == '∗' || !Shapes.AnyVector(right) || !Shapes.AnyVector(left)
            || (left[^1] is Matrix first && right[^1] is Matrix second && (first.Rows == 1) != (second.Rows == 1)))
        {
            return null;
        }

        return sign.Code == '×' ? Functions.Cross : Functions.Dot;
    }

    private static void WarnOfDivisor(ReadContext context, ReadOnlySpan<Expr> factors, SourceSpan span)
    {
        var only = factors is [Negation negation] ? negation.Operand : null;
        if (factors.Length > 1 || (only is Product && only.Span.End == span.End))
        {
            context.Warn(
                ReaderCodes.AmbiguousDivision,
                "All these factors were read as the divisor, as 1/2x is 1/(2x). "
                + @"For (1/2)x, write \frac or brackets, or turn off Options.TightJuxtaposition.",
                span);
        }
    }
}
