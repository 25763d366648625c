using Algebra.Parsing;

namespace Algebra.Rendering;

/// <summary>Letters, digits and signs: the glyph for the alphabet and the style (The TeXbook, Appendix G, rule 17).</summary>
internal static class SymbolLayout
{
    private const int NegationStroke = 0x338;

    public static Box Layout(SymbolNode symbol, LayoutContext context) => symbol switch
    {
        { Class: AtomClass.Operator } => OperatorLayout.Large(symbol, context),

        // Unicode gives these AMS symbols the characters of the usual ones, whose shapes the author did not want.
        { CodePoint: '∅', Spelling: @"\varnothing" } => Character('⌀', symbol.Span, context),
        {
            CodePoint: >= '∣' and <= '∦',
            Spelling: @"\shortmid" or @"\nshortmid" or @"\shortparallel" or @"\nshortparallel",
        } => Short(symbol, context),
        { CodePoint: 'Ⓢ' } when context.Font.Find('Ⓢ') is null => Circled('S', symbol.Span, context),
        _ => Character(symbol.CodePoint, symbol.Span, context),
    };

    public static void AppendDigits(Row row, NumberNode number, LayoutContext context)
    {
        var text = number.Text;
        for (var i = 0; i < text.Length; i++)
            row.AddAtom(Character(text[i], PartOf(number.Span, text.Length, i, 1), context), AtomClass.Ordinary, context);
    }

    /// <summary>
    /// The place of some characters of a node's text; or of the whole node, when its source is spelt otherwise.
    /// </summary>
    public static SourceSpan PartOf(SourceSpan whole, int textLength, int start, int length) =>
        whole.Length == textLength ? new(whole.Start + start, length) : whole;

    public static Box Character(int codePoint, SourceSpan span, LayoutContext context)
    {
        if (MathWords.FindLetter(codePoint, context) is { } letter)
            return context.Glyph(letter, span);

        var styled = MathAlphabets.Apply(codePoint, context.Variant);
        var style = styled == codePoint ? StyleForPlain(codePoint, context.Variant) : GlyphStyle.Plain;
        if (context.Font.Find(styled) is { } glyph)
            return context.Glyph(InCurrentForm(glyph, styled, context), span, style);
        if ((OpenTypeFont.DefaultMath.Find(styled) ?? OpenTypeFont.DefaultText.Find(styled)) is { } substitute)
            return context.Glyph(substitute, span, style);
        return TextRunLayout.Layout(char.ConvertFromUtf32(codePoint), span, context.ForText());
    }

    /// <summary>A glyph that a construct needs: the math font's, or the embedded one's where the user's font lacks it.</summary>
    public static Glyph Find(int codePoint, SourceSpan span, LayoutContext context)
    {
        if ((context.Font.Find(codePoint) ?? OpenTypeFont.DefaultMath.Find(codePoint)) is { } glyph)
            return glyph;

        context.Session.Warn(FallbackText.MissingGlyph(char.ConvertFromUtf32(codePoint), 0, span));
        return context.Font[0];
    }

    /// <summary><c>\not</c>: a stroke through the middle of the body.</summary>
    public static Box Negate(NegationNode node, LayoutContext context)
    {
        var body = context.Layout(node.Body);
        var stroke = context.Glyph(Find(NegationStroke, node.Span, context), node.Span);
        return new GroupBox("negation", node.Span, body.Width, body, stroke.Move((body.Width / 2) - stroke.InkCenter));
    }

    private static GroupBox Short(SymbolNode symbol, LayoutContext context) =>
        GroupBox.Around("short", Character(symbol.CodePoint, symbol.Span, context.ForSuperscript()).CenterOn(context.Axis));

    private static GroupBox Circled(char letter, SourceSpan span, LayoutContext context)
    {
        var small = context.ForSuperscript() with { Variant = MathVariant.Upright };
        return GroupBox.Around(
            "circled", EnclosureLayout.Circle(span, Character(letter, span, small), small).CenterOn(context.Axis));
    }

    private static Glyph InCurrentForm(Glyph glyph, int codePoint, LayoutContext context) =>
        context.IsRoundhand && glyph.InForm(GlyphForm.Roundhand, codePoint) is var roundhand && roundhand != glyph ? roundhand
        : context.Style == MathStyle.Script ? glyph.InForm(GlyphForm.Script, codePoint)
        : context.Style == MathStyle.ScriptScript ? glyph.InForm(GlyphForm.ScriptScript, codePoint)
        : glyph;

    // Unicode has no bold signs, italic digits or bold Cyrillic for math, so those are made from the plain glyph.
    private static GlyphStyle StyleForPlain(int codePoint, MathVariant variant) => variant switch
    {
        MathVariant.BoldSymbol => GlyphStyle.Bold,
        MathVariant.Bold or MathVariant.BoldItalic when IsLetterOrDigit(codePoint) => GlyphStyle.Bold,
        MathVariant.Italic when IsLetterOrDigit(codePoint) => GlyphStyle.Slanted,
        _ => GlyphStyle.Plain,
    };

    private static bool IsLetterOrDigit(int codePoint) => codePoint < 0x2000 && char.IsLetterOrDigit((char)codePoint);
}
