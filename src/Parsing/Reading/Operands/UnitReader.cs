using Algebra.Semantics;
using Algebra.Semantics.Expressions;

namespace Algebra.Parsing;

/// <summary>Attaches units, labels and signs of money to their values.</summary>
internal static class UnitReader
{
    /// <summary>Whether what follows a value is its unit rather than another factor.</summary>
    public static bool IsNext(ReadContext context) => UnitScanner.MayStart(context.Next) && Find(context) is not null;

    /// <summary>Takes the unit that is next, and any further parts of the same measure, as in 5 ft 3 in.</summary>
    public static Expr Attach(ReadContext context, Expr value, SourceSpan start)
    {
        var mark = context.Operands.Count;
        for (var partStart = start; Find(context) is { } unit;)
        {
            if (!unit.IsKnown && MayChangeValue(unit.Text))
                context.Warn(
                    ReaderCodes.Annotation, "This was read as a label, and takes no part in the number.", context.Next.Span);
            context.Skip(unit.Length);
            context.Operands.Push(new Quantity(value, unit.Text) { Span = context.SpanFrom(partStart) });
            var isMeasure = unit.IsKnown && context.Next.Kind == LexemeKind.Number;
            if (!isMeasure && (unit.IsKnown || !TermReader.ContinuesRun(context)))
                break;

            var words = context.Previous.Span;
            partStart = context.Next.Span;
            value = FactorReader.Read(context);
            if (!isMeasure || !IsNext(context))
                context.Operands.Push(
                    context.Error(
                        ReaderCodes.NoMeaning,
                        $"The words \"{unit.Text}\" stand between two values, and do not say how to join them.",
                        words));
        }

        return context.Operands.Count == mark ? value : context.Operands.PopSum(mark, context.SpanFrom(start));
    }

    /// <summary>Reads the primes after a number: minutes and seconds, or feet and inches. <c>5'3''</c> is one measure.</summary>
    public static Expr AttachPrimes(ReadContext context, Expr value, int primes, SourceSpan start)
    {
        if (primes > 2)
            return Faults.NoMeaning(context, "A number with so many primes", context.SpanFrom(start));
        var first = new Quantity(value, primes == 1 ? "′" : "″") { Span = context.SpanFrom(start) };
        if (primes == 2 || context.Next.Kind != LexemeKind.Number)
            return first;
        if (context.Peek(1).Scripts is not { Subscript: null, Superscript: null, Primes: 2 })
            return context.Error(
                ReaderCodes.InvalidNumber, @"A prime stands between two numbers. To group digits, write \,.", first.Span);
        var rest = NumeralScanner.Read(context);
        context.Skip();
        return new Sum(first, new Quantity(rest, "″") { Span = context.SpanFrom(rest.Span) }) { Span = context.SpanFrom(start) };
    }

    /// <summary>In <c>\sin30\text{ degrees}</c> the unit is that of the angle, not of the sine.</summary>
    public static Expr WithAngleUnit(ReadContext context, Expr angle, SourceSpan start)
    {
        if (!UnitScanner.MayStart(context.Next)
            || Find(context) is not { Text: "rad" or "radian" or "radians" or "deg" or "degree" or "degrees" } unit)
        {
            return angle;
        }

        context.Skip(unit.Length);
        var span = context.SpanFrom(start);
        return unit.Text[0] == 'r'
            ? new Quantity(angle, Angles.RadianUnit) { Span = span }
            : new Call(Functions.Degrees, angle) { Span = span };
    }

    /// <summary>Takes the letter after a degree sign, and the rest of a unit such as °C/min.</summary>
    public static Quantity AttachTemperature(ReadContext context, Expr value, char scale, SourceSpan start)
    {
        var unit = UnitScanner.Scan(context, $"°{scale}") ?? new($"°{scale}", 1, IsKnown: true);
        context.Skip(unit.Length);
        return new Quantity(value, unit.Text) { Span = context.SpanFrom(start) };
    }

    public static Quantity ReadMoney(ReadContext context)
    {
        var sign = context.Take();
        var minus = context.Next.Kind == LexemeKind.Sign ? context.Take() : new Lexeme(LexemeKind.Sign, sign.Span, '+');
        var amount = SumReader.Signed(minus.Code, FactorReader.Read(context), context.SpanFrom(minus.Span));
        return new Quantity(amount, $"{(char)sign.Code}") { Span = context.SpanFrom(sign.Span) };
    }

    private static bool MayChangeValue(string label) =>
        label is [>= 'a' and <= 'z'] or ['+' or '-' or '−' or '*' or '/' or '×' or '^' or 'e', .., >= '0' and <= '9']
        || label.Split(' ')[0] is "hundred" or "thousand" or "million" or "billion" or "trillion" or "dozen" or "percent"
            or "squared"
            or "cubed" or "factorial" or "plus" or "minus" or "times" or "over" or "divided" or "pi";

    private static UnitScanner.Match? Find(ReadContext context)
    {
        var first = context.Next;
        if (!UnitScanner.MayStart(first) || Differentials.EndsIntegrand(context) || UnitScanner.Scan(context) is not { } unit)
            return null;

        // Before another factor, as in 2\mathrm{m}v and 2\,\mathrm{cost}\,x, a word is a name unless more speaks for a unit.
        var (after, isSpaced) = (context.Peek(unit.Length), first.Gap is Gap.Thin or Gap.Wide);
        var isPlainlyText = first.Kind == LexemeKind.Prose || (isSpaced && first.Has(LexemeTraits.FromText));
        if (after.StartsOperand && unit.Length == 1 && first.Kind == LexemeKind.Word
            && FunctionRegistry.FindBuiltIn(first.Text) is not null)
        {
            return after.Kind == LexemeKind.Number && context.Peek(2).Font == MathVariant.Upright && unit.IsKnown ? unit : null;
        }

        if (after.StartsOperand)
            return isPlainlyText || (unit.IsKnown && (isSpaced || after.Kind == LexemeKind.Number)) ? unit : null;
        return unit.IsKnown || isSpaced || isPlainlyText
            || after.Kind is not (LexemeKind.Times or LexemeKind.Divide or LexemeKind.Sign)
            ? unit
            : null;
    }
}
