using Algebra.Parsing;

namespace Algebra.Formatters;

/// <summary>Fractions, roots and growing brackets.</summary>
internal static class MathMLStructures
{
    public static void Fraction(MathMLWriter writer, FractionNode node, MathMLContext context)
    {
        var (xml, shape) = (writer.Xml, node.Shape);
        var style = shape.Style ?? (shape.IsContinued ? MathStyle.Display : context.Style);
        var isWrapped = style != context.Style || shape.Open is not null || shape.Close is not null;
        if (isWrapped)
            MathMLScopes.OpenRow(xml, style, context);

        MathMLTokens.Fence(xml, shape.Open, "prefix");
        if (shape.Thickness is { } thickness)
            xml.Raw("<mfrac linethickness=\"").Em(Math.Max(0, context.In(style).ToEm(thickness))).Raw("\">");
        else
            xml.Raw("<mfrac>");
        writer.Write(node.Numerator, context.In(style).InFraction);
        writer.Write(node.Denominator, context.In(style).InFraction);
        xml.Raw("</mfrac>");
        MathMLTokens.Fence(xml, shape.Close, "postfix");
        if (isWrapped)
            xml.Raw("</mrow>");
    }

    public static void Radical(MathMLWriter writer, RadicalNode node, MathMLContext context)
    {
        if (node.Index is null)
        {
            writer.Write("<msqrt>", node.Body, context.Inside, "</msqrt>");
            return;
        }

        writer.Write("<mroot>", node.Body, context.Inside, "");
        writer.Write("", node.Index, context.In(MathStyle.ScriptScript), "</mroot>");
    }

    public static void Delimited(MathMLWriter writer, DelimitedNode node, MathMLContext context)
    {
        MathMLTokens.Fence(writer.Xml.Raw("<mrow>"), node.Open, "prefix");
        writer.Rows.WriteItems(node.Body, context, RowStart.AfterFence);
        MathMLTokens.Fence(writer.Xml, node.Close, "postfix");
        writer.Xml.Raw("</mrow>");
    }
}
