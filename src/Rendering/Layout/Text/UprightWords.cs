using Algebra.Parsing;

namespace Algebra.Rendering;

/// <summary>
/// The letters of <c>\mathrm</c> and of operator names. As in LaTeX they come from the text font, with its ligatures and
/// kerning; but a user's math font supplies its own, which match its other letters.
/// </summary>
internal static class UprightWords
{
    private const int LongestWord = 64;

    public static Glyph? FindLetter(int codePoint, LayoutContext context) =>
        codePoint < 128 && char.IsAsciiLetterOrDigit((char)codePoint) ? FontOf(context).Find(codePoint) : null;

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

        var glyphs = FontOf(context).ShapeWord(word[..length]);
        for (var i = 0; i < glyphs.Length; i++)
        {
            var last = (i + 1 < glyphs.Length ? glyphs[i + 1].Cluster : length) - 1;
            var span = nodes[glyphs[i].Cluster].Span.Cover(nodes[Math.Max(last, glyphs[i].Cluster)].Span);
            row.Add(new(Letter(glyphs[i], span, context), context) { Class = AtomClass.Ordinary });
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
        return letter;
    }

    private static OpenTypeFont FontOf(LayoutContext context) =>
        context.Session.Options.Font == MathFont.Default ? OpenTypeFont.DefaultText : context.Font;
}
