using System.Text;

namespace Algebra.Parsing;

/// <summary>Reads the period of a decimal: <c>0.\overline{27}</c>, <c>0.\dot14\dot2</c> and <c>0.(3)</c>.</summary>
internal static class RepeatingDecimals
{
    public static bool IsAt(ReadContext context, int offset) =>
        MarkedDigits(context.Peek(offset)) is not null || IsBracketed(context, offset);

    /// <summary>Takes the period that is next and returns its digits, or null if there is none.</summary>
    public static string? TryTake(ReadContext context)
    {
        if (IsBracketed(context, 0))
        {
            var digits = context.Peek(1).Text;
            if (context.Previous.Kind == LexemeKind.Point && context.Peek(-2) is { Kind: LexemeKind.Number, Text: not "0" })
            {
                context.Warn(
                    ReaderCodes.AmbiguousNotation,
                    @"These digits were read to repeat for ever. Write \overline for that, or \cdot for a product.",
                    context.Next.Span.Cover(context.Peek(2).Span));
            }

            context.Skip(3);
            return digits;
        }

        if (MarkedDigits(context.Next) is not { } first)
            return null;

        // Dots stand on the first and the last digit of the period, or on each.
        var period = new StringBuilder(first);
        context.Skip();
        while (MarkedDigits(context.Peek(context.Next.IsInteger ? 1 : 0)) is { } marked)
        {
            period.Append(context.Next.IsInteger ? context.Take().Text : "").Append(marked);
            context.Skip();
        }

        return period.ToString();
    }

    // Only right after the mark: 0.1(6) is as likely a product.
    private static bool IsBracketed(ReadContext context, int offset) => context.Peek(offset).Is(LexemeKind.Open, '(')
        && context.Peek(offset - 1).Kind is LexemeKind.Point or LexemeKind.Comma
        && context.Peek(offset - 1).Touches(context.Peek(offset))
        && context.Peek(offset + 1).IsInteger && context.Peek(offset + 2).Is(LexemeKind.Close, ')');

    public static string? MarkedDigits(in Lexeme lexeme) =>
        lexeme.Kind == LexemeKind.Accent
        && lexeme.Node is AccentNode { Spelling: @"\overline" or @"\bar" or @"\dot" or @"\overparen" } accent
            ? SyntaxShapes.DigitsOf(accent.Body)
            : null;
}
