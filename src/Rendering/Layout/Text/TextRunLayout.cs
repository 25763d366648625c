namespace Algebra.Rendering;

/// <summary>Characters of text: a box for each glyph, and a space that may break between words.</summary>
internal static class TextRunLayout
{
    // TeX's extra space after a sentence, and the room that an emboldened glyph needs.
    private const float SentenceSpace = 0.111f;
    private const float BoldSpread = 0.05f;

    // Chinese and Japanese break between any two characters, but not before a closing mark or after an opening one.
    private const string ClosingMarks = "、。，．：；！？）」』】〉》〕ー々";
    private const string OpeningMarks = "（「『【〈《〔";

    public static Box Layout(string text, SourceSpan span, LayoutContext context)
    {
        var row = new Row(context);
        Append(row, text, span, context);
        return row.Pack(span);
    }

    public static void Append(Row row, string text, SourceSpan span, LayoutContext context)
    {
        var glyphs = TextShaper.Shape(text, context);
        var isInOrder = true;
        for (var i = 0; i < glyphs.Length; i++)
        {
            var start = glyphs[i].Cluster;
            isInOrder &= i == 0 || glyphs[i - 1].Cluster <= start;
            var place = SymbolLayout.PartOf(span, text.Length, start, ClusterLength(glyphs, i, text));
            row.Add(text[start] is ' ' or '\u00A0' ? Space(text, glyphs[i], context) : Letter(text, glyphs[i], place, context));
        }

        if (!isInOrder)
            NoteReadingOrder(row.Items[^glyphs.Length..], glyphs);
    }

    // A ligature stands for up to three letters.
    private static int ClusterLength(ReadOnlySpan<PlacedGlyph> glyphs, int index, string text)
    {
        var start = glyphs[index].Cluster;
        var length = (index + 1 < glyphs.Length ? glyphs[index + 1].Cluster : text.Length) - start;
        return length is > 0 and <= 3 ? length : char.IsSurrogatePair(text, start) ? 2 : 1;
    }

    private static RowItem Space(string text, PlacedGlyph space, LayoutContext context)
    {
        var isTie = text[space.Cluster] != ' ';
        var isWide = !isTie && context.Face.Family != TextFamily.Monospace && EndsSentence(text.AsSpan(0, space.Cluster));
        var width = (space.Advance + (isWide ? SentenceSpace : 0)) * context.Size;
        return new(null, context) { Kern = width, Break = isTie ? LineBreak.Forbidden : LineBreak.Allowed };
    }

    // TeX's space factor: a stop after a capital ends an abbreviation.
    private static bool EndsSentence(ReadOnlySpan<char> text) =>
        text.TrimEnd(")]'’”") is [.. var before, '.' or '?' or '!' or ':']
            && !(before is [.., var letter] && char.IsUpper(letter));

    private static RowItem Letter(string text, PlacedGlyph placed, SourceSpan span, LayoutContext context)
    {
        if (placed.Glyph.Id == 0)
            context.Session.Warn(FallbackText.MissingGlyph(text, placed.Cluster, span));

        var style = TextShaper.StyleOf(placed.Glyph, text[placed.Cluster], context.Face);
        var isSpread = style.HasFlag(GlyphStyle.Bold) && placed.Advance > 0 && context.Face.Family != TextFamily.Monospace;
        var box = context.Glyph(placed.Glyph, span, style);
        box.Width = (placed.Advance + (isSpread ? BoldSpread : 0)) * context.Size;
        box.Move(placed.X * context.Size, placed.Y * context.Size);
        return new(box, context) { Break = BreaksAfter(text, placed.Cluster) ? LineBreak.Allowed : LineBreak.Anywhere };
    }

    private static bool BreaksAfter(string text, int index) =>
        index + 1 < text.Length
        && (IsIdeographic(text[index]) || IsIdeographic(text[index + 1]))
        && !OpeningMarks.Contains(text[index], StringComparison.Ordinal)
        && !ClosingMarks.Contains(text[index + 1], StringComparison.Ordinal);

    private static bool IsIdeographic(char character) =>
        character is (>= '\u2E80' and <= '\u9FFF') or (>= '\uFF00' and <= '\uFFEF');

    private static void NoteReadingOrder(Span<RowItem> items, ReadOnlySpan<PlacedGlyph> glyphs)
    {
        var order = new (int Cluster, int Drawn)[glyphs.Length];
        for (var i = 0; i < order.Length; i++)
            order[i] = (glyphs[i].Cluster, i);
        Array.Sort(order);
        for (var read = 0; read < order.Length; read++)
            items[order[read].Drawn].ReadingOffset = read - order[read].Drawn;
    }
}
