using System.Buffers;
using System.Runtime.CompilerServices;
using System.Text;

namespace Algebra.Parsing;

/// <summary>Flattens text: its punctuation, connectives, numbers and inline math act as they do outside it.</summary>
internal static class TextLexemes
{
    private const string Punctuation = ",;.";
    private static readonly SearchValues<char> NumeralCharacters = SearchValues.Create("0123456789.,");

    public static void Add(ReadContext context, TextNode text)
    {
        var pending = new StringBuilder();
        Collect(context, text.Body, pending, text.Span);
        Flush(context.Lexemes, pending, text.Span);
    }

    private static void Collect(ReadContext context, SyntaxNode node, StringBuilder pending, SourceSpan span)
    {
        if (!RuntimeHelpers.TryEnsureSufficientExecutionStack())
        {
            context.StopAtNesting(node.Span);
            return;
        }

        switch (node)
        {
            case TextRunNode run:
                pending.Append(run.Text).Replace('\u00A0', ' ', pending.Length - run.Text.Length, run.Text.Length);
                break;
            case SpaceNode:
                pending.Append(' ');
                break;
            case RowNode row:
                foreach (var item in row.Items)
                    Collect(context, item, pending, span);
                break;
            case TextNode or ScopeNode or EncloseNode or AccentNode:
                Collect(context, BodyOf(node), pending, span);
                break;
            case InlineMathNode math:
                Flush(context.Lexemes, pending, span);
                Flattener.AddInPlace(context, math.Body, MathVariant.Default);
                break;
            default:
                Flush(context.Lexemes, pending, span);
                Flattener.AddInvalid(context.Lexemes, node);
                break;
        }
    }

    private static SyntaxNode BodyOf(SyntaxNode node) => node switch
    {
        TextNode text => text.Body,
        ScopeNode scope => scope.Body,
        EncloseNode enclosed => enclosed.Body,
        _ => ((AccentNode)node).Body,
    };

    private static void Flush(LexemeBuffer lexemes, StringBuilder pending, SourceSpan span)
    {
        ReadOnlySpan<char> text = pending.ToString();
        pending.Clear();
        var start = text.IndexOfAnyExcept(" ,;") is >= 0 and var first ? first : text.Length;

        // The colon after a label, as in "Domain:", parts it from what it announces.
        var end = Math.Max(start, text.LastIndexOfAnyExcept(text.Trim() is ":" ? " " : " :" + Punctuation) + 1);
        AddPunctuation(lexemes, text[..start], span);
        AddWords(lexemes, text[start..end], span);

        // The point of an abbreviation, as in "5 in. + 3 in.", is no punctuation of the formula.
        AddPunctuation(lexemes, text[(end > start && text[end..] is ['.', ..] ? end + 1 : end)..], span);
    }

    private static void AddPunctuation(LexemeBuffer lexemes, ReadOnlySpan<char> marks, SourceSpan span)
    {
        foreach (var mark in marks)
        {
            if (mark == ' ')
                lexemes.AddGap(Gap.Thin);
            else
                lexemes.Add(
                    mark switch { ',' or ':' => LexemeKind.Comma, ';' => LexemeKind.Semicolon, _ => LexemeKind.Point }, span);
        }
    }

    private static void AddWords(LexemeBuffer lexemes, ReadOnlySpan<char> text, SourceSpan span)
    {
        var rest = TakeNumber(lexemes, text, span);
        for (var before = text.Length; rest.Length < before && rest is [>= '0' and <= '9', ..];)
        {
            before = rest.Length;
            rest = TakeNumber(lexemes, rest, span);
        }

        if (rest.IsEmpty)
            return;

        var words = rest.ToString();
        if (Phrases.TryAdd(lexemes, words, span))
            return;
        if (WordLexemes.Keyword(words, span) is { } keyword)
        {
            lexemes.Add(keyword);
        }
        else if (rest is [var sign] && !char.IsLetterOrDigit(sign))
        {
            SymbolLexemes.Add(lexemes, SymbolTable.For(sign), new TextRunNode(span, words), MathVariant.Upright);
        }
        else
        {
            var isName = char.IsLetter(words[0]) && words.All(char.IsLetterOrDigit);
            var kind = !isName ? LexemeKind.Prose : words.Length == 1 ? LexemeKind.Letter : LexemeKind.Word;
            lexemes.Add(
                new Lexeme(kind, span, words[0]) { Text = words, Font = MathVariant.Upright, Traits = LexemeTraits.FromText });
        }
    }

    /// <summary>Adds the number that starts a text such as "-2.5 cm" or "$1,250", and returns what follows it.</summary>
    private static ReadOnlySpan<char> TakeNumber(LexemeBuffer lexemes, ReadOnlySpan<char> text, SourceSpan span)
    {
        var start = text is ['-' or '−' or '$', ..] ? 1 : 0;
        var end = text[start..].IndexOfAnyExcept(NumeralCharacters) is >= 0 and var length ? start + length : text.Length;
        if (end == start || !char.IsAsciiDigit(text[end - 1]) || text[end..] is not ([] or "%" or [' ', _, ..]))
            return text;

        if (start > 0)
            lexemes.Add(text[0] == '$' ? LexemeKind.Currency : LexemeKind.Sign, span, text[0] == '$' ? '$' : '-');
        for (var digits = text[start..end]; !digits.IsEmpty;)
        {
            var count = digits.IndexOfAny('.', ',') is >= 0 and var mark ? mark : digits.Length;
            if (count > 0)
                lexemes.Add(new Lexeme(LexemeKind.Number, span) { Text = digits[..count].ToString() });
            if (digits[count..] is ['.', ..])
                lexemes.Add(LexemeKind.Point, span);
            else if (count < digits.Length)
                lexemes.Add(new Lexeme(LexemeKind.Comma, span) { Traits = LexemeTraits.Braced });
            digits = digits[Math.Min(count + 1, digits.Length)..];
        }

        if (text[end..] is [' ', ..])
            lexemes.AddGap(Gap.Thin);
        return text[end..].TrimStart();
    }
}
