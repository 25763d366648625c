using System.Globalization;
using System.Runtime.InteropServices;
using System.Text;
using HarfBuzzSharp;
using static System.FormattableString;

namespace Algebra.Rendering;

/// <summary>
/// Shapes text in any script: it picks a font for each character, and puts the runs in the order that they are seen.
/// </summary>
internal static class FallbackText
{
    /// <summary>The glyphs from left to right. A character that no font has is glyph 0.</summary>
    public static PlacedGlyph[] Shape(string text, RenderOptions options)
    {
        var runs = SplitIntoRuns(text, options);
        Reorder(CollectionsMarshal.AsSpan(runs));

        var glyphs = new List<PlacedGlyph>(text.Length);
        foreach (var run in runs)
        {
            foreach (var glyph in run.Font.Shape(text.AsSpan(run.Start..run.End), rightToLeft: run.Level % 2 == 1))
                glyphs.Add(glyph with { Cluster = glyph.Cluster + run.Start });
        }

        return [.. glyphs];
    }

    /// <summary>The warning for the character at <paramref name="index"/>, which no font has.</summary>
    public static Diagnostic MissingGlyph(string text, int index, SourceSpan span)
    {
        Rune.DecodeFromUtf16(text.AsSpan(index), out var character, out _);
        var message = Invariant($"No font has the character U+{character.Value:X4}. Register one that does in FallbackFonts.");
        return Diagnostic.Warning(OutputErrors.MissingGlyph, message, span);
    }

    /// <summary>Whether a character belongs with the one before it, as a combining mark or a joiner does.</summary>
    public static bool Attaches(Rune character) =>
        character.Value is 0x200C or 0x200D
        || Rune.GetUnicodeCategory(character)
            is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark or UnicodeCategory.EnclosingMark;

    private static List<Run> SplitIntoRuns(string text, RenderOptions options)
    {
        var levels = BidiLevels.LevelsOf(text);
        var runs = new List<Run>();
        var start = 0;
        foreach (var character in text.EnumerateRunes())
        {
            var end = start + character.Utf16SequenceLength;
            var script = UnicodeFunctions.Default.GetScript(character.Value);
            var font = ChooseFont(character, script, options);
            if (runs is [.., var last] && last.Level == levels[start] && Continues(last, character, script, font))
                runs[^1] = last with { End = end, Script = IsShared(script) ? last.Script : script };
            else
                runs.Add(new(start, end, levels[start], script, font));
            start = end;
        }

        return runs;
    }

    private static bool Continues(Run run, Rune character, Script script, OpenTypeFont font)
    {
        // Marks, joiners and the Arabic tatweel are shaped with their letter, so they stay in its font when they can.
        if (Attaches(character) || Rune.GetUnicodeCategory(character) == UnicodeCategory.ModifierLetter)
            return run.Font.Find(character.Value) is not null || font.Find(character.Value) is null
                || character.Value is 0x200C or 0x200D;
        return font == run.Font && (IsShared(script) || IsShared(run.Script) || script.Equals(run.Script));
    }

    private static OpenTypeFont ChooseFont(Rune character, Script script, RenderOptions options)
    {
        var (text, math) = (OpenTypeFont.DefaultText, options.Font.Face);
        var isOurs = IsShared(script) || script.Equals(Script.Latin) || script.Equals(Script.Greek)
            || script.Equals(Script.Cyrillic);
        return (isOurs ? Having(text) ?? Having(math) : null)
            ?? options.FallbackFonts.Select(font => Having(font.Face)).FirstOrDefault(font => font is not null)
            ?? Having(text)
            ?? (script.Equals(Script.Unknown) ? null : options.InstalledFonts?.Find(character.Value))
            ?? text;

        OpenTypeFont? Having(OpenTypeFont font) => font.Find(character.Value) is null ? null : font;
    }

    private static bool IsShared(Script script) => script.Equals(Script.Common) || script.Equals(Script.Inherited);

    // Rule L2 of the bidirectional algorithm: from the highest level down, reverse each stretch at that level or above.
    private static void Reorder(Span<Run> runs)
    {
        for (var level = 2; level > 0; level--)
        {
            for (int start = 0, i = 0; i <= runs.Length; i++)
            {
                if (i < runs.Length && runs[i].Level >= level)
                    continue;

                runs[start..i].Reverse();
                start = i + 1;
            }
        }
    }

    private readonly record struct Run(int Start, int End, int Level, Script Script, OpenTypeFont Font);
}
