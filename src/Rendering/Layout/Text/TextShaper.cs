using Algebra.Parsing;
using HarfBuzzSharp;

namespace Algebra.Rendering;

/// <summary>Chooses the glyphs for a run of text in a face.</summary>
internal static class TextShaper
{
    // Latin, Greek and Cyrillic come before Hebrew, the first script that is written from the right.
    private const char FirstHebrew = '\u0590';
    private const float MonospaceAdvance = 0.525f;

    // The math italic f has room on both sides for signs that a word does not have.
    private const float ItalicFOverhang = 0.09f;

    /// <summary>The glyphs in the order of drawing.</summary>
    public static ReadOnlySpan<PlacedGlyph> Shape(string text, LayoutContext context)
    {
        var font = OpenTypeFont.DefaultText;
        foreach (var character in text)
        {
            if (character is >= FirstHebrew and (< '‐' or > '…') || font.Find(character) is null)
                return FallbackText.Shape(text, context.Session.Options);
        }

        if (context.Face.IsSmallCaps)
            return font.Shape(text, rightToLeft: false, new Feature(Tag.Parse("smcp")));
        return UsesAlphabet(text, context.Face) ? FromAlphabet(text, context.Face) : font.ShapeWord(text);
    }

    /// <summary>What must still be done to a glyph that <see cref="Shape"/> chose for a character.</summary>
    public static GlyphStyle StyleOf(Glyph glyph, char character, TextFace face) =>
        face.Imitation == GlyphStyle.Plain || face.Family == TextFamily.Monospace || glyph != FindInAlphabet(character, face)
            ? face.Imitation
            : char.IsAsciiDigit(character) ? face.Imitation & GlyphStyle.Slanted : GlyphStyle.Plain;

    // One imitated letter among true ones would stand out, so a roman run with such a letter is imitated as a whole.
    private static bool UsesAlphabet(string text, TextFace face) =>
        face.Alphabet != MathVariant.Upright
        && !text.Any(IsMark)
        && (face.Family != TextFamily.Roman
            || text.All(letter => !char.IsLetter(letter) || FindInAlphabet(letter, face) is not null));

    private static bool IsMark(char character) => character is >= '\u0300' and <= '\u036F';

    /// <summary>The letter of a math alphabet that stands for a character of a face, if there is one.</summary>
    public static Glyph? FindInAlphabet(char character, TextFace face)
    {
        var styled = MathAlphabets.Apply(character, face.Alphabet);
        if (styled == character || (character >= 128 && face.Family != TextFamily.Roman))
            return null;

        // The math alphabet is an extended bold. Text has the widths of the regular face, as Computer Modern's plain bold does.
        var glyph = OpenTypeFont.DefaultMath.Find(styled);
        return face.Alphabet == MathVariant.Bold && OpenTypeFont.DefaultText.Find(character) is { } regular
            ? glyph?.AtWidthOf(regular)
            : glyph;
    }

    /// <summary>Sets text in the math alphabet that is nearest to a face.</summary>
    public static PlacedGlyph[] FromAlphabet(ReadOnlySpan<char> text, TextFace face)
    {
        var glyphs = new PlacedGlyph[text.Length];
        for (var i = 0; i < text.Length; i++)
        {
            var glyph = FindInAlphabet(text[i], face) ?? OpenTypeFont.DefaultText.Find(text[i])!;
            var advance = face.Family == TextFamily.Monospace ? Math.Max(MonospaceAdvance, glyph.Right - glyph.Left)
                : face is { Family: TextFamily.Roman, IsItalic: true } && text[i] == 'f' ? glyph.Advance - (2 * ItalicFOverhang)
                : glyph.Advance;
            glyphs[i] = new(glyph, i, advance, (advance - glyph.Advance) / 2, 0);
        }

        return glyphs;
    }
}
