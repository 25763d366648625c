using Algebra.Parsing;

namespace Algebra.Rendering;

/// <summary>The passages from math to text and back.</summary>
internal static class TextLayout
{
    /// <summary>Appends text. To the math around it, it is one ordinary atom.</summary>
    public static void Append(Row row, TextNode node, LayoutContext context)
    {
        if (!context.IsText)
            row.Add(new(null, context) { Class = AtomClass.Ordinary, Break = LineBreak.Forbidden });
        row.AppendContent(node.Body, context.ForText(node.KeepsSize) with { Face = context.Face.With(node.Font) });
    }

    /// <summary>Appends <c>$…$</c> to the open row. Its atoms are spaced among themselves only.</summary>
    public static void AppendMath(InlineMathNode node, LayoutContext context)
    {
        var math = new Row(context);
        math.AppendContent(node.Body, context with { IsText = false, Variant = MathVariant.Default });
        AtomSpacing.Apply(math.Items);
    }
}
