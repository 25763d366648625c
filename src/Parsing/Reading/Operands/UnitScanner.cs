using System.Text;
using Algebra.Semantics.Expressions;

namespace Algebra.Parsing;

/// <summary>Looks ahead for a unit or label, such as <c>\mathrm{~m}/\mathrm{s}^2</c>, and spells it as plain text.</summary>
internal static class UnitScanner
{
    private const int MostLexemes = 32;

    /// <summary>A unit's text and lexemes, and whether its first word is a known unit rather than a label.</summary>
    public readonly record struct Match(string Text, int Length, bool IsKnown);

    /// <summary>A cheap test that rules out nearly every factor.</summary>
    public static bool MayStart(in Lexeme lexeme) => lexeme.Kind switch
    {
        LexemeKind.Letter => lexeme.Font == MathVariant.Upright || lexeme.Code is 'μ' or 'Ω',
        LexemeKind.Word or LexemeKind.Prose or LexemeKind.Currency => true,
        LexemeKind.Function => lexeme.Text is "min" or "sec" or "deg",
        LexemeKind.Fraction => SyntaxShapes.FirstLeaf(((FractionNode)lexeme.Node!).Numerator).IsUpright,
        _ => false,
    };

    /// <summary>The unit that is next. With <paramref name="lead"/>, its first lexeme is known to stand for that text.</summary>
    public static Match? Scan(ReadContext context, string? lead = null, bool allowsFraction = true)
    {
        if (context.Next.Kind == LexemeKind.Fraction)
            return allowsFraction ? ScanFraction(context) : null;

        var offset = lead is null ? 0 : 1;
        if ((lead ?? WordAt(context, ref offset, isFirst: true)) is not { } word)
            return null;

        var (text, isKnown) = (new StringBuilder(word), lead is not null || IsKnown(word));
        for (var lastIsKnown = isKnown; offset < MostLexemes;)
        {
            AppendPower(context, text, ref offset);
            if (isKnown && TryAppendDivisor(context, text, ref offset))
                break;

            var link = context.Peek(offset);
            var after = link.Kind is LexemeKind.Divide or LexemeKind.Times || link.Is(LexemeKind.Sign, '-') ? offset + 1 : offset;
            var needsKnown = after > offset && link.Kind != LexemeKind.Divide;
            if (WordAt(context, ref after, isFirst: false) is not { } next || (needsKnown && !(lastIsKnown && IsKnown(next))))
                break;

            if (next[0] != '/')
                text.Append(link.Kind == LexemeKind.Divide ? '/' : lastIsKnown && IsKnown(next) ? '·' : ' ');
            text.Append(next);
            (offset, lastIsKnown) = (after, IsKnown(next));
        }

        return context.Peek(offset).Kind == LexemeKind.Scripts ? null : new Match(text.ToString(), offset, isKnown);
    }

    /// <summary>Appends the units of <c>/(\mathrm{mol}\cdot\mathrm{K})</c>, each after a slash of its own.</summary>
    private static bool TryAppendDivisor(ReadContext context, StringBuilder text, ref int offset)
    {
        if (context.Peek(offset).Kind != LexemeKind.Divide || !context.Peek(offset + 1).Is(LexemeKind.Open, '('))
            return false;

        var (divisor, end) = (new StringBuilder(), offset + 2);
        while (end < MostLexemes && WordAt(context, ref end, isFirst: false) is { } word && (IsKnown(word) || word[0] == '°'))
        {
            divisor.Append('/').Append(word);
            AppendPower(context, divisor, ref end);
            if (context.Peek(end).Is(LexemeKind.Close, ')'))
            {
                text.Append(divisor);
                offset = end + 1;
                return true;
            }

            end += context.Peek(end).Kind == LexemeKind.Times ? 1 : 0;
        }

        return false;
    }

    private static void AppendPower(ReadContext context, StringBuilder text, ref int offset)
    {
        if (context.Peek(offset).Scripts is { Subscript: null, Primes: 0 } scripts
            && SyntaxShapes.SignedDigitsOf(scripts.Superscript) is { } power)
        {
            text.Append('^').Append(power);
            offset++;
        }
    }

    private static bool IsKnown(string word) =>
        KnownUnits.Contains(word.AsSpan(0, word.AsSpan().IndexOfAny("/·^") is >= 0 and var end ? end : word.Length));

    private static Match? ScanFraction(ReadContext context)
    {
        var fraction = (FractionNode)context.Next.Node!;
        return Whole(context, fraction.Numerator) is { IsKnown: true } above && Whole(context, fraction.Denominator) is { } below
            ? new Match($"{above.Text}/{below.Text.Replace('·', '/')}", 1, IsKnown: true)
            : null;
    }

    private static Match? Whole(ReadContext context, SyntaxNode part)
    {
        var outer = context.Enter(part);
        var unit = Scan(context, allowsFraction: false) is { } match && match.Length == context.Remaining ? match : (Match?)null;
        context.Leave(outer);
        return unit;
    }

    private static string? WordAt(ReadContext context, ref int offset, bool isFirst)
    {
        var lexeme = context.Peek(offset);
        var (word, length) = lexeme switch
        {
            { Scripts: { Subscript: null } mark } when SyntaxShapes.SymbolOf(mark.Superscript) == '∘' && !isFirst
                && context.Peek(offset + 1)
                    is { Kind: LexemeKind.Letter, Code: 'C' or 'F' or 'K' } scale => ($"°{(char)scale.Code}", 2),
            { Kind: LexemeKind.Prose } => (Tidy(lexeme.Text), 1),
            { Kind: LexemeKind.Currency } when !context.Peek(offset + 1).StartsOperand => ($"{(char)lexeme.Code}", 1),
            { Kind: LexemeKind.Function, Text: "min" or "sec" or "deg" } when EndsFormula(context.Peek(offset + 1)) =>
                (lexeme.Text, 1),
            { Kind: LexemeKind.Letter, Code: 'μ' or 'k' or 'M' } when Prefixed(
                lexeme, context.Peek(offset + 1)) is { } prefixed => (prefixed, 2),
            { Kind: LexemeKind.Letter, Code: 'Ω' } when lexeme.Gap == Gap.Thin || lexeme.Font == MathVariant.Upright => ("Ω", 1),
            { Kind: LexemeKind.Letter or LexemeKind.Word, Font: MathVariant.Upright } => (UprightWord(lexeme, isFirst), 1),
            _ => (null, 0),
        };
        if (word is null || context.IsVariable(GreekLetters.Normalize(word))
            || context.Settings.Functions.FindOwn(word) is not null)
        {
            return null;
        }

        offset += length;
        return word;
    }

    private static bool EndsFormula(in Lexeme next) =>
        next.Kind is LexemeKind.End or LexemeKind.Relation or LexemeKind.Close || next.IsSeparator;

    private static string? Prefixed(in Lexeme prefix, in Lexeme unit)
    {
        var isUnit = prefix.Code == 'μ'
            ? unit.Font == MathVariant.Upright || unit.Code == 'Ω'
            : prefix.Font == MathVariant.Upright && unit.Code == 'Ω';
        var word = isUnit && unit.Kind is LexemeKind.Letter or LexemeKind.Word ? (char)prefix.Code + TextOf(unit) : null;
        return KnownUnits.Contains(word) ? word : null;
    }

    private static string TextOf(in Lexeme name) => name.Kind == LexemeKind.Letter ? $"{(char)name.Code}" : name.Text;

    private static string? UprightWord(in Lexeme name, bool isFirst)
    {
        var word = TextOf(name);
        var isLabel = name.Gap == Gap.Thin || name.Gap == Gap.Wide || (name.Has(LexemeTraits.FromText) && word.Length > 1)
            || (!isFirst && word.Length > 1);
        return KnownUnits.Contains(word) || (isLabel && word is not ("e" or "i" or "j" or "π")) ? word : null;
    }

    private static string Tidy(string prose)
    {
        var words = prose.Replace(
            "²", "^2", StringComparison.Ordinal).Replace("³", "^3", StringComparison.Ordinal).Replace('⋅', '·').Split(' ');
        return string.Join(Array.TrueForAll(words, IsKnown) ? '·' : ' ', words);
    }
}
