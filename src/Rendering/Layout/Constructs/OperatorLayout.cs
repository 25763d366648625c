using Algebra.Parsing;

namespace Algebra.Rendering;

/// <summary>The nucleus of an operator (The TeXbook, Appendix G, rule 13).</summary>
internal static class OperatorLayout
{
    /// <summary>A sum or an integral sign: larger in display style, and centred on the axis.</summary>
    public static Box Large(SymbolNode symbol, LayoutContext context)
    {
        var glyph = SymbolLayout.Find(symbol.CodePoint, symbol.Span, context);
        if (context.IsDisplay && symbol.Spelling != @"\smallint")
        {
            var sizes = glyph.Vertical.Sizes;
            var index = Math.Min(1, sizes.Length - 1);
            while (index + 1 < sizes.Length
                && sizes[index].Top - sizes[index].Bottom < glyph.Font.MathTable.DisplayOperatorMinHeight)
                index++;
            glyph = sizes[index];
        }

        var style = context.Variant == MathVariant.BoldSymbol ? GlyphStyle.Bold : GlyphStyle.Plain;
        return OnAxis(context.Glyph(glyph, symbol.Span, style), context);
    }

    public static Box Name(OperatorNameNode node, LayoutContext context)
    {
        var isBold = context.Variant == MathVariant.BoldSymbol;
        if (node.Body is null && !isBold && System.Text.Ascii.IsValid(node.Name))
            return MathWords.Layout(node.Name, node.Span, context);
        if (node.Body is null)
            return TextRunLayout.Layout(node.Name, node.Span, context.ForText() with { Face = new() { IsBold = isBold } });
        context = context with { Variant = isBold ? MathVariant.Bold : MathVariant.Upright, IsName = true };
        return GroupBox.Around("name", context.Layout(node.Body));
    }

    /// <summary><c>\mathop</c> and its kin. A single character that is made an operator is centred on the axis.</summary>
    public static Box WithClass(ClassNode node, LayoutContext context)
    {
        var body = context.Layout(node.Body);
        return node.Class == AtomClass.Operator && body is GlyphBox character ? OnAxis(character, context) : body;
    }

    private static OperatorBox OnAxis(GlyphBox sign, LayoutContext context)
    {
        sign.CenterOn(context.Axis);
        return new(sign);
    }
}

/// <summary>An operator's sign. Its width includes its italic correction, by which a lower limit moves to the left.</summary>
internal sealed class OperatorBox(GlyphBox sign) : GroupBox("operator", sign.Span, sign.Width, sign)
{
    public float ItalicCorrection { get; } = sign.ItalicCorrection;
}
