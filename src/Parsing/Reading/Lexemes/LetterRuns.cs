using System.Text;
using Algebra.Semantics.Expressions;

namespace Algebra.Parsing;

/// <summary>
/// Finds the words among letters that stand side by side: those in <c>\mathrm</c>, declared names, and bare functions.
/// </summary>
internal static class LetterRuns
{
    /// <summary>Marks the letters and digits inside one <c>\mathrm</c> or <c>\mathit</c> that go on with a word.</summary>
    public static void MarkWords(Span<Lexeme> wrapped)
    {
        for (var i = 1; i < wrapped.Length; i++)
        {
            var inWord = IsWordLetter(wrapped[i - 1]) || wrapped[i - 1].Has(LexemeTraits.JoinsWord);
            if (inWord && wrapped[i].Gap == Gap.None && (IsWordLetter(wrapped[i]) || wrapped[i].IsInteger))
                wrapped[i].Traits |= LexemeTraits.JoinsWord;
        }
    }

    public static void Join(ReadContext context)
    {
        var row = context.Lexemes.Row;
        var kept = 0;
        for (var i = 0; i < row.Length;)
        {
            var rest = row[i..];
            var (length, word) =
                rest is not [{ Kind: LexemeKind.Letter }, { Kind: LexemeKind.Letter or LexemeKind.Number }, ..] ? default
                : rest[1].Has(LexemeTraits.JoinsWord) ? Wrapped(rest)
                : BareWords.Find(
                    context, rest, startsRun: kept == 0 || !IsPlain(row[kept - 1]) || !row[kept - 1].Touches(rest[0]));
            row[kept++] = length == 0 ? row[i] : word;
            i += Math.Max(length, 1);
        }

        context.Lexemes.ShortenRow(kept);
    }

    /// <summary>Whether it is a letter with no command around it, and not a Greek one.</summary>
    public static bool IsPlain(in Lexeme lexeme) => lexeme.Font == MathVariant.Default && IsWordLetter(lexeme);

    public static Lexeme WordOf(ReadOnlySpan<Lexeme> letters, LexemeKind kind, LexemeTraits traits)
    {
        var text = new StringBuilder();
        foreach (ref readonly var letter in letters)
            _ = letter.Kind == LexemeKind.Number ? text.Append(letter.Text) : text.Append((char)letter.Code);
        var span = letters[0].Span.Cover(letters[^1].Span);
        return letters[0] with { Kind = kind, Span = span, Text = text.ToString(), Traits = traits };
    }

    private static bool IsWordLetter(in Lexeme lexeme) =>
        lexeme.Kind == LexemeKind.Letter && (lexeme.Code < 0x80 || GreekLetters.NameOf((char)lexeme.Code) is null);

    private static (int Length, Lexeme Word) Wrapped(ReadOnlySpan<Lexeme> rest)
    {
        var length = 2;
        while (length < rest.Length && rest[length].Has(LexemeTraits.JoinsWord))
            length++;

        var word = WordOf(rest[..length], LexemeKind.Word, LexemeTraits.None);
        return (length, word.Font == MathVariant.Upright ? WordLexemes.Keyword(word.Text, word.Span) ?? word : word);
    }
}
