using Algebra.Semantics;

namespace Algebra.Parsing;

/// <summary>
/// Turns the few English phrases that have an exact meaning, such as "is even", into the signs that say the same.
/// </summary>
internal static class Phrases
{
    public static bool TryAdd(LexemeBuffer lexemes, string words, SourceSpan span)
    {
        var before = lexemes.FromEnd();
        if (words == "of" && before.Kind is LexemeKind.Percent or LexemeKind.Fraction)
        {
            lexemes.Add(LexemeKind.Times, span, '⋅');
            return true;
        }

        if (words == "as" && before.EndsOperand)
        {
            lexemes.Add(LexemeKind.For, span);
            return true;
        }

        var isInteger = words is "for integers" or "for integer" or "for all integers" or "for any integer" or "for some integer";
        if (isInteger
            || words is "for real" or "for all real" or "for any real" or "for all real numbers" or "for any real number")
        {
            lexemes.Add(LexemeKind.For, span);
            AddNumberSet(lexemes, isInteger ? 'Z' : 'R', span);
            lexemes.Add(Lexeme.From(RelationKind.In, span, LexemeTraits.Reversed));
            return true;
        }

        // After a number, "3 integers" counts them.
        var hasVerb = words.StartsWith("is ", StringComparison.Ordinal);
        return (hasVerb ? before.EndsOperand : before.Kind == LexemeKind.Letter)
            && TryAddProperty(lexemes, words.AsSpan(hasVerb ? 3 : 0), span);
    }

    private static bool TryAddProperty(LexemeBuffer lexemes, ReadOnlySpan<char> property, SourceSpan span)
    {
        if (property is "even" or "odd")
        {
            lexemes.Add(Lexeme.From(RelationKind.Identical, span));
            lexemes.Add(new Lexeme(LexemeKind.Number, span) { Text = property is "even" ? "0" : "1" });
            lexemes.Add(LexemeKind.Modulus, span);
            lexemes.Add(new Lexeme(LexemeKind.Number, span) { Text = "2" });
            return true;
        }

        var set = property switch
        {
            "an integer" or "any integer" or "integer" => 'Z',
            "a real number" or "any real number" or "real" => 'R',
            "a rational number" or "rational" => 'Q',
            _ => default,
        };
        if (set == default)
            return false;
        lexemes.Add(Lexeme.From(RelationKind.In, span));
        AddNumberSet(lexemes, set, span);
        return true;
    }

    private static void AddNumberSet(LexemeBuffer lexemes, char letter, SourceSpan span) =>
        lexemes.Add(new Lexeme(LexemeKind.Letter, span, letter) { Font = MathVariant.DoubleStruck });
}
