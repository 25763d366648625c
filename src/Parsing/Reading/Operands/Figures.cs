using System.Text;
using Algebra.Semantics;
using Algebra.Semantics.Expressions;

namespace Algebra.Parsing;

/// <summary>
/// Reads the names of geometry, which are made of points: <c>\angle ABC</c>, <c>\triangle A'B'C'</c> and
/// <c>\overrightarrow{A_1B}</c>. The stem holds a point's primes and digits as the characters ′ and ₁.
/// </summary>
internal static class Figures
{
    /// <summary>Reads what follows a ∠ or △ that has been taken.</summary>
    public static Expr Read(ReadContext context, in Lexeme sign)
    {
        var points = new StringBuilder();
        if (context.Next.IsInteger || context.Next.Kind == LexemeKind.Word)
            points.Append(context.Take().Text);
        else if (context.Next.Kind == LexemeKind.Letter)
            points.Append((char)context.Take().Code);

        // The scripts of the last point are those of the whole name.
        while (points.Length > 0 && char.IsAsciiLetterUpper(points[0])
            && (IsPoint(context.Next) || (IsPoint(context.Peek(1)) && MarksOf(context.Next) is not null)))
        {
            Append(points, context.Take());
        }

        var span = context.SpanFrom(sign.Span);
        return points.Length == 0 || (context.Next.Kind == LexemeKind.Scripts && IsPoint(context.Peek(1)))
            ? context.Error(
                ReaderCodes.NoMeaning, $@"\{sign.Text} makes a name only with points after it, as in \{sign.Text} AB_1C'.", span)
            : Stems.Marked(new SymbolParts(GreekLetters.Normalize(points.ToString())), sign.Text, span);
    }

    /// <summary>Reads the rest of a row if it is several points, which under a line or an arrow are one name.</summary>
    public static Symbol? TryReadPoints(ReadContext context)
    {
        var (length, count) = (0, 0);
        for (; IsPoint(context.Peek(length)); count++)
            length += MarksOf(context.Peek(length + 1)) is null ? 1 : 2;
        if (count < 2 || length != context.Remaining)
            return null;

        var points = new StringBuilder();
        while (context.Remaining > 0)
            Append(points, context.Take());
        return new Symbol(new SymbolParts(points.ToString()));
    }

    /// <summary>Reads the <c>\angle30^\circ</c> after a magnitude, or returns null if the sign starts a name.</summary>
    public static Expr? TryReadPhase(ReadContext context)
    {
        var signs = context.Peek(1).Kind == LexemeKind.Sign ? 1 : 0;
        if (context.Next.Text != "angle" || context.Peek(1 + signs).Kind != LexemeKind.Number
            || SyntaxShapes.SymbolOf(context.Peek(2 + signs).Scripts?.Superscript) != '∘')
        {
            return null;
        }

        var start = context.Take().Span;
        var sign = signs > 0 ? context.Take().Code : '+';
        var angle = SumReader.Signed(sign, FactorReader.Read(context), context.SpanFrom(start));
        return new Call(FunctionRegistry.FindBuiltIn("cis")!, angle) { Span = context.SpanFrom(start) };
    }

    private static bool IsPoint(in Lexeme letter) =>
        letter is { Kind: LexemeKind.Letter, Code: >= 'A' and <= 'Z', Gap: Gap.None };

    private static void Append(StringBuilder points, in Lexeme piece) =>
        _ = piece.Kind == LexemeKind.Letter ? points.Append((char)piece.Code) : points.Append(MarksOf(piece));

    private static string? MarksOf(in Lexeme lexeme) =>
        lexeme.Scripts is { Superscript: null } scripts
        && (scripts.Subscript is null ? "" : SyntaxShapes.DigitsOf(scripts.Subscript)) is { } digits
            ? string.Concat(digits.Select(digit => (char)(digit - '0' + '₀'))) + new string('′', scripts.Primes)
            : null;
}
