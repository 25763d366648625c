using System.Globalization;
using System.Text;
using HarfBuzzSharp;

namespace Algebra.Rendering;

/// <summary>
/// The implicit part of the Unicode bidirectional algorithm (UAX #9), whose rules the comments name. A character at an odd level
/// runs right to left. Explicit embeddings and overrides are ignored.
/// </summary>
internal static class BidiLevels
{
    private const int MaxOpenBrackets = 63;

    private enum Kind : byte
    {
        Neutral,
        Left,
        Right,
        Number,
    }

    /// <summary>
    /// The level, from 0 to 2, of each UTF-16 code unit. The first strong character gives the text's direction.
    /// </summary>
    public static byte[] LevelsOf(string text)
    {
        var levels = new byte[text.Length];
        var kinds = Classify(text);
        if (Array.IndexOf(kinds, Kind.Right) < 0)
            return levels;

        var direction = Array.Find(kinds, kind => kind is Kind.Left or Kind.Right);
        ResolveNumbers(text, kinds, direction);
        ResolveBrackets(text, kinds, direction);
        ResolveNeutrals(kinds, direction);

        // Spaces at either end part the text from the math around it, which runs left to right, so they stay at level 0.
        var end = text.AsSpan().TrimEnd().Length;
        for (var i = text.Length - text.AsSpan().TrimStart().Length; i < end; i++)
            levels[i] = (byte)(kinds[i] == Kind.Right ? 1 : kinds[i] == direction ? 0 : 2);
        return levels;
    }

    private static Kind[] Classify(string text)
    {
        var kinds = new Kind[text.Length];
        var (index, kind) = (0, Kind.Neutral);
        foreach (var character in text.EnumerateRunes())
        {
            kind = FallbackText.Attaches(character) ? kind : KindOf(character); // W1
            kinds.AsSpan(index, character.Utf16SequenceLength).Fill(kind);
            index += character.Utf16SequenceLength;
        }

        return kinds;
    }

    private static Kind KindOf(Rune character) => character.Value switch
    {
        0x200E => Kind.Left,
        0x200F or 0x061C or 0x0640 or 0x061B or 0x061F => Kind.Right,
        _ when Rune.IsDigit(character) => Kind.Number,
        _ when UnicodeFunctions.Default.GetScript(character.Value).HorizontalDirection == Direction.RightToLeft => Kind.Right,
        _ => Rune.IsLetter(character) ? Kind.Left : Kind.Neutral,
    };

    private static void ResolveNumbers(string text, Kind[] kinds, Kind direction)
    {
        var strong = direction;
        for (var i = 0; i < kinds.Length; i++)
        {
            var (after, before) = (i > 0 && char.IsDigit(text[i - 1]), i + 1 < text.Length && char.IsDigit(text[i + 1]));
            var isUnit = text[i] is '%' or '°' or '#' || char.GetUnicodeCategory(text[i]) == UnicodeCategory.CurrencySymbol;
            if (isUnit ? after || before : after && before && ".,:/+-".Contains(text[i])) // W4, W5
                kinds[i] = Kind.Number;

            if (kinds[i] is Kind.Left or Kind.Right)
                strong = kinds[i];
            else if (kinds[i] == Kind.Number && strong == Kind.Left) // W7
                kinds[i] = Kind.Left;
        }
    }

    // N0: both brackets of a pair face the same way.
    private static void ResolveBrackets(string text, Kind[] kinds, Kind direction)
    {
        var open = new Stack<(int Index, Kind Before)>();
        var (strong, lastStrong, lastWithDirection) = (direction, -1, -1);
        for (var i = 0; i < text.Length; i++)
        {
            if (text[i] is '(' or '[' or '{' && open.Count < MaxOpenBrackets)
                open.Push((i, strong));
            else if (text[i] is ')' or ']' or '}' && open.TryPop(out var pair) && lastStrong > pair.Index)
                kinds[pair.Index] = kinds[i] = lastWithDirection > pair.Index ? direction : pair.Before;

            if (kinds[i] != Kind.Neutral)
            {
                (strong, lastStrong) = (Side(kinds[i]), i);
                lastWithDirection = strong == direction ? i : lastWithDirection;
            }
        }
    }

    // N1 and N2: neutrals follow their neighbours when those agree, and the whole text when they do not.
    private static void ResolveNeutrals(Kind[] kinds, Kind direction)
    {
        var (start, before) = (0, direction);
        for (var i = 0; i <= kinds.Length; i++)
        {
            if (i < kinds.Length && kinds[i] == Kind.Neutral)
                continue;

            var after = i < kinds.Length ? Side(kinds[i]) : direction;
            kinds.AsSpan(start..i).Fill(before == after ? after : direction);
            (start, before) = (i + 1, after);
        }
    }

    private static Kind Side(Kind kind) => kind == Kind.Number ? Kind.Right : kind;
}
