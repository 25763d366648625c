using Algebra.Parsing;

namespace Algebra.Rendering;

/// <summary>
/// The letters of <c>\mathrm</c>, <c>\mathbf</c>, <c>\mathit</c> and operator names, which LaTeX sets as text, with the text
/// font's widths, ligatures and kerning. A user's math font supplies its own, which match its other letters.
/// </summary>
internal static class MathWords
{
    private const int LongestWord = 64;

    /// <summary>The glyph of a letter or digit that the alphabet in force takes from text, or of an underscore.</summary>
    public static Glyph? FindLetter(int codePoint, LayoutContext context) => context.Variant switch
    {
        MathVariant.Upright when codePoint < 128 && char.IsAsciiLetterOrDigit((char)codePoint) => FontOf(context).Find(codePoint),
        MathVariant.Bold when codePoint < 128 && HasOwnFonts(context) =>
            TextShaper.FindInAlphabet((char)codePoint, new() { IsBold = true }),
        _ => codePoint == '_' ? FontOf(context).Find(codePoint) : null,
    };

    public static bool AreWords(LayoutContext context) =>
        context.Variant == MathVariant.Upright || (context.Variant == MathVariant.Italic && HasOwnFonts(context));

    /// <summary>Appends the word that the nodes start with, if they do, and gives the number of its letters.</summary>
    public static int Append(Row row, ReadOnlySpan<SyntaxNode> nodes, LayoutContext context)
    {
        Span<char> word = stackalloc char[LongestWord];
        var length = 0;
        while (length < Math.Min(nodes.Length, LongestWord) && nodes[length] is SymbolNode { CodePoint: < 128 } symbol
            && char.IsAsciiLetter((char)symbol.CodePoint))
        {
            word[length++] = (char)symbol.CodePoint;
        }

        if (length < 2)
            return 0;

        var glyphs = context.Variant == MathVariant.Italic
            ? TextShaper.FromAlphabet(word[..length], new() { IsItalic = true })
            : FontOf(context).ShapeWord(word[..length]);
        for (var i = 0; i < glyphs.Length; i++)
        {
            var last = (i + 1 < glyphs.Length ? glyphs[i + 1].Cluster : length) - 1;
            var span = nodes[glyphs[i].Cluster].Span.Cover(nodes[Math.Max(last, glyphs[i].Cluster)].Span);
            var letter = Letter(glyphs[i], span, context);

            // A word that is one ligature still takes its scripts as a word does.
            row.Add(new(glyphs.Length == 1 ? GroupBox.Around("name", letter) : letter, context) { Class = AtomClass.Ordinary });
        }

        return length;
    }

    public static Box Layout(string word, SourceSpan span, LayoutContext context)
    {
        var glyphs = FontOf(context).ShapeWord(word);
        var letters = new Box[glyphs.Length];
        var x = 0f;
        for (var i = 0; i < letters.Length; i++)
        {
            letters[i] = Letter(glyphs[i], span, context).Move(x);
            x += letters[i].Width;
        }

        return new GroupBox("name", span, x, letters);
    }

    private static GlyphBox Letter(PlacedGlyph placed, SourceSpan span, LayoutContext context)
    {
        var letter = context.Glyph(placed.Glyph, span);
        letter.Width = placed.Advance * context.Size;
        letter.Move(placed.X * context.Size);
        return letter;
    }

    private static bool HasOwnFonts(LayoutContext context) => context.Session.Options.Font == MathFont.Default;

    private static OpenTypeFont FontOf(LayoutContext context) => HasOwnFonts(context) ? OpenTypeFont.DefaultText : context.Font;
}
