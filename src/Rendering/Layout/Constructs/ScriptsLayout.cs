using Algebra.Parsing;
using static Algebra.Rendering.MathConstant;

namespace Algebra.Rendering;

/// <summary>Subscripts, superscripts and primes (The TeXbook, Appendix G, rule 18).</summary>
internal static class ScriptsLayout
{
    // One, two, three and four primes.
    private const string Primes = "′″‴⁗";

    /// <summary>Appends the base and its scripts. As in TeX, those of a number belong to its last digit.</summary>
    public static void Append(Row row, ScriptsNode node, LayoutContext context)
    {
        var count = row.Count;
        if (node.Base is NumberNode or SymbolNode or CompositeNode)
            row.Append(node.Base, context);
        else if (node.Base is not null)
            row.AddAtom(context.Layout(node.Base), node.Class, context);
        if (row.Count == count || row.Items[^1] is not { Box: not null, Class: not null })
            row.AddAtom(GroupBox.Empty(node.Span), AtomClass.Ordinary, context);

        var nucleus = row.Items[^1].Box!;
        var (upper, lower) = (Superscript(node, context), Subscript(node, context));
        var box = node.IsStacked(context.IsDisplay)
            ? LimitsLayout.Stack(nucleus, upper, lower, node.Span, context)
            : Attach(nucleus, upper, lower, node.Span, context);
        row.Items[^1].Box = box;
    }

    /// <summary><c>\sideset</c> and <c>\prescript</c>.</summary>
    public static Box BothSides(SideScriptsNode node, LayoutContext context)
    {
        var nucleus = (node.Class == AtomClass.Operator ? context.InStyle(MathStyle.Display) : context).Layout(node.Base);
        var (upper, lower) = (Superscript(node.Left, context), Subscript(node.Left, context));
        var (up, down) = Shifts(nucleus, upper, lower, context);
        var left = Math.Max(upper?.Width ?? 0, lower?.Width ?? 0);
        upper?.Move(left - upper.Width, up);
        lower?.Move(left - lower.Width, -down);

        left += context[SpaceAfterScript];
        var right = Attach(nucleus, Superscript(node.Right, context), Subscript(node.Right, context), node.Span, context);
        return new GroupBox("side scripts", node.Span, left + right.Width, lower, upper, right.Move(left));
    }

    private static Box? Subscript(ScriptsNode? node, LayoutContext context) =>
        node?.Subscript is { } subscript ? context.ForSubscript().Layout(subscript) : null;

    private static Box? Superscript(ScriptsNode? node, LayoutContext context)
    {
        if (node is null or { Primes: 0, Superscript: null })
            return null;

        context = context.ForSuperscript();
        if (node.Primes == 0)
            return context.Layout(node.Superscript!);

        var row = new Row(context);
        var span = SourceSpan.Between(node.Base?.Span.End ?? node.Span.Start, node.Span.End) is { Length: > 0 } marks
            ? marks
            : node.Span;
        for (var left = node.Primes; left > 0; left -= Primes.Length)
            row.AddAtom(
                SymbolLayout.Character(Primes[Math.Min(left, Primes.Length) - 1], span, context), AtomClass.Ordinary, context);
        if (node.Superscript is not null)
            row.AppendContent(node.Superscript, context);
        return row.Pack(span);
    }

    private static Box Attach(Box nucleus, Box? upper, Box? lower, SourceSpan span, LayoutContext context)
    {
        if (upper is null && lower is null)
            return nucleus;

        var (up, down) = Shifts(nucleus, upper, lower, context);
        float upperX = nucleus.Width, lowerX = nucleus.Width;
        if (nucleus.Character is { } character)
        {
            upperX += character.ItalicCorrection + CutIn(character, upper, up);
            lowerX += CutIn(character, lower, -down);
        }
        else if (nucleus is OperatorBox sign)
        {
            lowerX -= sign.ItalicCorrection;
        }

        var right = Math.Max(upperX + upper?.Width ?? float.MinValue, lowerX + lower?.Width ?? float.MinValue);
        return new GroupBox(
            "scripts", span, right + context[SpaceAfterScript], nucleus, lower?.Move(lowerX, -down), upper?.Move(upperX, up));
    }

    private static (float Up, float Down) Shifts(Box nucleus, Box? upper, Box? lower, LayoutContext context)
    {
        var (up, down) = nucleus.Character is null
            ? (nucleus.Height - context[SuperscriptBaselineDropMax], nucleus.Depth + context[SubscriptBaselineDropMin])
            : (0, 0);
        down = Math.Max(down, context[SubscriptShiftDown]);
        if (upper is null)
            return (0, Math.Max(down, (lower?.Height ?? 0) - context[SubscriptTopMax]));

        up = Math.Max(up, context[context.IsCramped ? SuperscriptShiftUpCramped : SuperscriptShiftUp]);
        up = Math.Max(up, upper.Depth + context[SuperscriptBottomMin]);
        if (lower is null)
            return (up, 0);

        // Rule 18e: part the scripts by lowering the subscript, then lift both as far as the superscript may go.
        var shortfall = context[SubSuperscriptGapMin] - (up - upper.Depth + down - lower.Height);
        if (shortfall <= 0)
            return (up, down);

        var lift = Math.Max(0, context[SuperscriptBottomMaxWithSubscript] - (up - upper.Depth));
        return (up + lift, down + shortfall - lift);
    }

    /// <summary>
    /// OpenType's math kerning: the lesser kern at the two heights where the base and the script face each other.
    /// </summary>
    private static float CutIn(GlyphBox nucleus, Box? script, float raise)
    {
        var letter = script as GlyphBox;
        if (script is null || (nucleus.Glyph.Kerns is null && letter?.Glyph.Kerns is null))
            return 0;

        return raise > 0
            ? Math.Min(At(raise - script.Depth, GlyphCorner.TopRight), At(nucleus.Height, GlyphCorner.TopRight))
            : Math.Min(At(raise + script.Height, GlyphCorner.BottomRight), At(-nucleus.Depth, GlyphCorner.BottomRight));

        float At(float height, GlyphCorner corner) => KernOf(nucleus, corner, height)
            + KernOf(letter, corner == GlyphCorner.TopRight ? GlyphCorner.BottomLeft : GlyphCorner.TopLeft, height - raise);

        static float KernOf(GlyphBox? box, GlyphCorner corner, float height) =>
            box?.Glyph.Kerns?.At(corner, height / box.Size) * box?.Size ?? 0;
    }
}
