using Algebra.Parsing;

namespace Algebra.Rendering;

/// <summary>Arrows that stretch to their labels, which are set as limits (amsmath's <c>\ext@arrow</c>).</summary>
internal static class ArrowLayout
{
    private const int LabelPaddingInMu = 14;

    // In an uneven equilibrium: how far each harpoon is from the axis, and how much each end of the lesser one is cut.
    private const float HarpoonShift = 0.1f;
    private const float HarpoonInset = 0.35f;

    public static Box Layout(ArrowNode node, LayoutContext context)
    {
        var labels = new Labels(node.Over, node.Under, context);
        var arrow = node.Spelling switch
        {
            @"\xrightequilibrium" => Equilibrium(labels.Width, favoursRight: true, node.Span, context),
            @"\xleftequilibrium" => Equilibrium(labels.Width, favoursRight: false, node.Span, context),
            _ => Arrow(node.CodePoint, labels.Width, node.Span, context),
        };
        return labels.Around(arrow, node.Span);
    }

    /// <summary>An arrow of at least a width.</summary>
    public static Box Arrow(int codePoint, float width, SourceSpan span, LayoutContext context)
    {
        var glyph = SymbolLayout.Find(codePoint, span, context);
        return width <= glyph.Advance * context.Size
            ? context.Glyph(glyph, span)
            : Stretcher.Horizontal(glyph, width, span, context);
    }

    private static GroupBox Equilibrium(float width, bool favoursRight, SourceSpan span, LayoutContext context)
    {
        var (cut, shift) = (2 * HarpoonInset * context.Size, HarpoonShift * context.Size);
        var lesser = Arrow(favoursRight ? '↽' : '⇀', width - cut, span, context);
        var greater = Arrow(favoursRight ? '⇀' : '↽', lesser.Width + cut, span, context);
        var up = favoursRight ? shift : -shift;
        return new("equilibrium", span, greater.Width, greater.Move(0, up), lesser.Center(greater.Width, -up));
    }

    /// <summary>What is written above and below an arrow.</summary>
    internal readonly struct Labels(SyntaxNode? over, SyntaxNode? under, LayoutContext context)
    {
        private readonly Box? _upper = Label(over, context.ForSuperscript());
        private readonly Box? _lower = Label(under, context.ForSubscript());

        /// <summary>The width that the arrow needs.</summary>
        public float Width => Math.Max(_upper?.Width ?? 0, _lower?.Width ?? 0) + (LabelPaddingInMu * context.ForSuperscript().Mu);

        public Box Around(Box arrow, SourceSpan span) => LimitsLayout.Stack(arrow, _upper, _lower, span, context);

        private static Box? Label(SyntaxNode? label, LayoutContext script) =>
            label is null or RowNode { Items: [] } ? null : script.Layout(label);
    }
}
