using Algebra.Parsing;

namespace Algebra.Rendering;

/// <summary>Arrows that stretch to their labels, which are set as limits (amsmath's <c>\ext@arrow</c>).</summary>
internal static class ArrowLayout
{
    private const int LabelPaddingInMu = 14;

    public static Box Layout(ArrowNode node, LayoutContext context) => Labelled(node.CodePoint, node.Over, node.Under, 0, node.Span, context);

    public static Box Labelled(int codePoint, SyntaxNode? over, SyntaxNode? under, float leastWidth, SourceSpan span, LayoutContext context)
    {
        var upper = Label(over, context.ForSuperscript());
        var lower = Label(under, context.ForSubscript());
        var width = Math.Max(upper?.Width ?? 0, lower?.Width ?? 0) + (LabelPaddingInMu * context.ForSuperscript().Mu);
        return LimitsLayout.Stack(Arrow(codePoint, Math.Max(width, leastWidth), span, context), upper, lower, span, context);
    }

    private static Box? Label(SyntaxNode? label, LayoutContext context) => label is null or RowNode { Items: [] } ? null : context.Layout(label);

    private static Box Arrow(int codePoint, float width, SourceSpan span, LayoutContext context)
    {
        var glyph = SymbolLayout.Find(codePoint, span, context);
        return width <= glyph.Advance * context.Size
            ? context.Glyph(glyph, span)
            : Stretcher.Horizontal(glyph, width, span, context) ?? context.Glyph(glyph.Horizontal.Sizes[^1], span);
    }
}
