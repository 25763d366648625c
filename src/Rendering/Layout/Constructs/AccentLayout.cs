using Algebra.Parsing;
using static Algebra.Rendering.MathConstant;

namespace Algebra.Rendering;

/// <summary>Accents, lines and braces above and below (The TeXbook, Appendix G, rules 9, 10 and 12).</summary>
internal static class AccentLayout
{
    // A mark that is not drawn as an accent, such as a double arrow, keeps this far from the body.
    private const float LeastGap = 0.04f;
    private const float TickLength = 0.2f;

    public static Box Layout(AccentNode node, LayoutContext context)
    {
        var accent = node.Accent;
        var isCramped = !accent.IsBelow && accent.Kind != AccentKind.Brace;
        var body = (isCramped ? context.Cramped() : context).Layout(node.Body);
        if (accent.Kind is AccentKind.Line or AccentKind.Segment)
            return accent.IsBelow ? Underline(node, body, context) : Overline(node, body, context);

        var mark = Mark(node, body, context);
        var (top, bottom) = InkOf(mark);
        var point = mark switch
        {
            GlyphBox { Glyph.TopAccent: { } attachment } glyph when accent.Kind != AccentKind.Brace => attachment * glyph.Size,
            GlyphBox glyph => glyph.InkCenter,
            _ => mark.Width / 2,
        };
        var gap = LeastGap * context.Size;
        if (accent.IsBelow)
        {
            mark.Move((body.Width / 2) - point, -body.Depth - Math.Max(0, top + gap));
            return new GroupBox("accent", node.Span, body.Width, body, mark);
        }

        var raise = Math.Max(body.Height - Math.Min(body.Height, context[AccentBaseHeight]), body.Height + gap - bottom);
        return accent.Kind == AccentKind.Brace || mark is not GlyphBox
            ? new GroupBox("accent", node.Span, body.Width, body, mark.Move((body.Width / 2) - point, raise))
            : new AccentBox(node.Span, body, mark.Move(body.AccentPoint - point, raise));
    }

    private static Box Mark(AccentNode node, Box body, LayoutContext context)
    {
        var codePoint = node.Accent.CodePoint;
        var glyph = SymbolLayout.Find(codePoint, node.Span, context);
        if (node.Accent.Kind == AccentKind.Fixed)
        {
            var isFlat = body.Height > context[FlattenedAccentBaseHeight] && glyph.Id != 0;
            return context.Glyph(isFlat ? glyph.InForm(GlyphForm.FlatAccent, codePoint) : glyph, node.Span);
        }

        // As in LuaTeX, an accent is the widest variant that fits. A brace is the nearest, since it must span its body.
        var sizes = glyph.Horizontal.Sizes;
        var width = body.Width / context.Size;
        var index = 0;
        while (index + 1 < sizes.Length && WidthOf(sizes[index + 1]) <= width)
            index++;
        if (index + 1 == sizes.Length)
            return Stretcher.Horizontal(glyph, body.Width, node.Span, context);
        if (node.Accent.Kind == AccentKind.Brace && WidthOf(sizes[index + 1]) - width < width - WidthOf(sizes[index]))
            index++;
        return context.Glyph(sizes[index], node.Span);

        static float WidthOf(Glyph size) => Math.Max(size.Advance, size.Right - size.Left);
    }

    private static (float Top, float Bottom) InkOf(Box mark) => mark switch
    {
        GlyphBox glyph => (glyph.Glyph.Top * glyph.Size, glyph.Glyph.Bottom * glyph.Size),
        StretchedBox stretched => (stretched.Top, stretched.Bottom),
        _ => (mark.Height, -mark.Depth),
    };

    private static GroupBox Overline(AccentNode node, Box body, LayoutContext context)
    {
        var line = LineAt(node, body, body.Height + context[OverbarVerticalGap], context[OverbarRuleThickness], context);
        line.Height += context[OverbarExtraAscender];
        return line;
    }

    private static GroupBox Underline(AccentNode node, Box body, LayoutContext context)
    {
        var thickness = context[UnderbarRuleThickness];
        var line = LineAt(node, body, -body.Depth - context[UnderbarVerticalGap] - thickness, thickness, context);
        line.Depth += context[UnderbarExtraDescender];
        return line;
    }

    private static GroupBox LineAt(AccentNode node, Box body, float bottom, float thickness, LayoutContext context)
    {
        var rule = context.Rule(body.Width, thickness, node.Span).Move(0, bottom);
        if (node.Accent.Kind == AccentKind.Line)
            return new("line", node.Span, body.Width, body, rule);

        var tick = TickLength * context.Size;
        return new("segment", node.Span, body.Width, body, rule, Tick(0), Tick(body.Width - thickness));

        Box Tick(float x) => context.Rule(thickness, tick, node.Span).Move(x, bottom + ((thickness - tick) / 2));
    }
}
