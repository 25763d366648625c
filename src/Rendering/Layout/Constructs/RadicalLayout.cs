using Algebra.Parsing;
using static Algebra.Rendering.MathConstant;

namespace Algebra.Rendering;

/// <summary>Roots (The TeXbook, Appendix G, rule 11), with the degree placed as OpenType says.</summary>
internal static class RadicalLayout
{
    public static Box Layout(RadicalNode node, LayoutContext context)
    {
        var body = context.Cramped().Layout(node.Body);
        var thickness = context[RadicalRuleThickness];
        var gap = context[context.IsDisplay ? RadicalDisplayStyleVerticalGap : RadicalVerticalGap];
        var needed = body.TotalHeight + gap + thickness;
        var sign = Stretcher.Vertical(SymbolLayout.Find('√', node.Span, context).Vertical, needed, node.Span, context);

        // Half of what the sign has to spare goes above the body.
        var top = body.Height + gap + thickness + (Math.Max(0, sign.TotalHeight - needed) / 2);
        var degree = node.Index is null ? null : context.InStyle(MathStyle.ScriptScript).Layout(node.Index);
        var x = 0f;
        if (degree is { Width: > 0 })
        {
            var before = context[RadicalKernBeforeDegree];
            degree.Move(before, top - (sign.TotalHeight * (1 - context.Font.MathTable.RadicalDegreeRaise)));
            x = Math.Max(0, before + degree.Width + context[RadicalKernAfterDegree]);
        }

        sign.Move(x, top - sign.Height);
        x += sign.Width;
        var bar = context.Rule(body.Width, thickness, node.Span).Move(x, top - thickness);
        var root = new GroupBox("radical", node.Span, x + body.Width, degree, sign, bar, body.Move(x));
        root.Height = Math.Max(root.Height, top + context[RadicalExtraAscender]);
        return root;
    }
}
