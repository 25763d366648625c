using Algebra.Parsing;

namespace Algebra.Rendering;

/// <summary>
/// Delimiters that grow: <c>\left</c>, <c>\middle</c>, <c>\right</c> and <c>\big</c> (The TeXbook, Appendix G, rule 19).
/// </summary>
internal static class FenceLayout
{
    /// <summary>The width of a missing delimiter. As in TeX, it is the same in scripts.</summary>
    public const float NullDelimiterSpace = 0.12f;

    // A delimiter covers at least this share of its body, and falls short of it by at most this length.
    private const float DelimiterFactor = 0.901f;
    private const float DelimiterShortfall = 0.5f;

    public static Box Layout(DelimitedNode node, LayoutContext context)
    {
        var row = new Row(context);
        row.AddAtom(null, AtomClass.Open, context);
        var middles = AppendBody(row, node.Body, context);
        row.AddAtom(null, AtomClass.Close, context);

        float height = 0, depth = 0;
        foreach (ref readonly var item in row.Items)
        {
            if (item.Box is { } box)
                (height, depth) = (Math.Max(height, box.Height + box.Raise), Math.Max(depth, box.Depth - box.Raise));
        }

        var size = SizeFor(height, depth, context);
        var (whole, body) = (node.Span, node.Body.Span);
        row.Items[0].Box = Delimiter(node.Open, size, Within(SourceSpan.Between(whole.Start, body.Start), whole), context);
        row.Items[^1].Box = Delimiter(node.Close, size, Within(SourceSpan.Between(body.End, whole.End), whole), context);
        foreach (var (index, middle) in middles ?? [])
            row.Items[index].Box = Delimiter(middle.Delimiter, size, middle.Span, context);
        return row.Pack(node.Span);
    }

    /// <summary>Puts a finished box between delimiters, as an environment such as <c>pmatrix</c> does.</summary>
    public static Box Around(Box body, MathSymbol? open, MathSymbol? close, LayoutContext context)
    {
        var size = SizeFor(body.Height, body.Depth, context);
        var (left, right) = (Delimiter(open, size, body.Span, context), Delimiter(close, size, body.Span, context));
        var x = left.Width + body.Width;
        return new GroupBox("fence", body.Span, x + right.Width, left, body.Move(left.Width), right.Move(x));
    }

    /// <summary>
    /// amsmath's <c>\big</c> to <c>\Bigg</c>: the delimiter for an empty box of 1.2 times a parenthesis, and of 1.5, 2 and 2.5
    /// times that, always in text style.
    /// </summary>
    public static Box Sized(SizedDelimiterNode node, LayoutContext context)
    {
        context = context.InStyle(MathStyle.Text);
        var parenthesis = SymbolLayout.Find('(', node.Span, context);
        var half = 1.2f * (parenthesis.Top - parenthesis.Bottom) * context.Size * (node.Size + 1) / 4;
        var strut = new Strut(context.Axis + half, half - context.Axis);
        return strut.Around(node.Delimiter is null
            ? GroupBox.Empty(node.Span)
            : Delimiter(node.Delimiter, SizeFor(strut.Height, strut.Depth, context), node.Span, context));
    }

    /// <summary>A delimiter of at least a size, centred on the axis.</summary>
    public static Box Delimiter(MathSymbol? symbol, float size, SourceSpan span, LayoutContext context) =>
        symbol is null ? GroupBox.Empty(span, NullDelimiterSpace) : Delimiter(symbol.CodePoint, size, span, context);

    /// <inheritdoc cref="Delimiter(MathSymbol?, float, SourceSpan, LayoutContext)"/>
    public static Box Delimiter(int codePoint, float size, SourceSpan span, LayoutContext context) =>
        GroupBox.Around(
            "delimiter", Stretcher.Vertical(Growth(codePoint, span, context), size, span, context).CenterOn(context.Axis));

    // Fonts seldom let the moustaches grow, so they get the top of one brace and the bottom of the other, as in plain TeX.
    private static GlyphConstruction Growth(int codePoint, SourceSpan span, LayoutContext context)
    {
        var growth = SymbolLayout.Find(codePoint, span, context).Vertical;
        if (codePoint is not ('⎰' or '⎱') || growth.Parts.Length > 0)
            return growth;

        var (upper, lower) = codePoint == '⎰' ? ('{', '}') : ('}', '{');
        return (PartsOf(lower), PartsOf(upper)) is ([var bottom, { IsExtender: true } extender, ..], [.., var top])
            ? growth with { Parts = [bottom, extender, top] }
            : growth;

        GlyphPart[] PartsOf(char brace) => SymbolLayout.Find(brace, span, context).Vertical.Parts;
    }

    // A \middle closes what is before it and opens what follows. It gets its box when the size is known.
    private static List<(int Index, MiddleNode Node)>? AppendBody(Row row, RowNode body, LayoutContext context)
    {
        List<(int, MiddleNode)>? middles = null;
        foreach (var item in body.Items)
        {
            if (item is not MiddleNode middle)
            {
                row.Append(item, context);
                continue;
            }

            (middles ??= []).Add((row.Count, middle));
            row.AddAtom(null, AtomClass.Close, context);
            row.AddAtom(null, AtomClass.Open, context);
        }

        return middles;
    }

    private static float SizeFor(float height, float depth, LayoutContext context)
    {
        var full = 2 * Math.Max(height - context.Axis, depth + context.Axis);
        return Math.Max(full * DelimiterFactor, full - DelimiterShortfall);
    }

    // Inside a macro's call the parts have no places of their own.
    private static SourceSpan Within(SourceSpan part, SourceSpan whole) =>
        part.Length > 0 && part.Start >= whole.Start && part.End <= whole.End ? part : whole;
}
