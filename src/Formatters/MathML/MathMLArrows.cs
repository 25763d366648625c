using Algebra.Parsing;

namespace Algebra.Formatters;

/// <summary>Arrows that stretch to their labels, in a row or in a commutative diagram.</summary>
internal static class MathMLArrows
{
    private const double LabelPadding = 0.4, DiagramLabelPadding = 1.5;

    public static void Write(MathMLWriter writer, ArrowNode node, MathMLContext context)
    {
        // Unicode has no uneven harpoons for an equilibrium that lies to one side, but it has uneven arrows.
        var arrow = node.Spelling switch { @"\xrightequilibrium" => '⥂', @"\xleftequilibrium" => '⥄', _ => node.CodePoint };
        Write(writer, arrow, node.Over, node.Under, context, LabelPadding);
    }

    private static void Write(
        MathMLWriter writer, int arrow, SyntaxNode? over, SyntaxNode? under, MathMLContext context, double padding)
    {
        var element = MathMLScripts.LimitsElement(under is not null, hasUpper: true);
        MathMLTokens.EndOperator(writer.Xml.Open(element).Raw("<mo stretchy=\"true\""), arrow, context.Space);
        if (under is not null)
            WriteLabel(writer, under, context, padding);
        WriteLabel(writer, over, context, padding);
        writer.Xml.Close(element);
    }

    public static void InDiagram(MathMLWriter writer, DiagramArrowNode node, MathMLContext context)
    {
        switch (node.Arrow)
        {
            case DiagramArrow.Right or DiagramArrow.Left or DiagramArrow.HorizontalEquals:
                var level = node.Arrow switch { DiagramArrow.Right => '→', DiagramArrow.Left => '←', _ => '=' };
                Write(writer, level, node.First, node.Second, context.Inside, DiagramLabelPadding);
                break;
            case DiagramArrow.None:
                writer.Write(null, context);
                break;
            default:
                var upright = node.Arrow switch { DiagramArrow.Up => '↑', DiagramArrow.Down => '↓', _ => '‖' };
                writer.Xml.Raw("<mrow>");
                WriteSideLabel(writer, node.First, BoxKind.LeftLap, context);
                writer.Xml.Raw("<mo").Raw(MathMLTokens.Growing).Attribute("minsize", "1.8em");
                MathMLTokens.EndOperator(writer.Xml, upright, default);
                WriteSideLabel(writer, node.Second, BoxKind.RightLap, context);
                writer.Xml.Raw("</mrow>");
                break;
        }
    }

    private static void WriteLabel(MathMLWriter writer, SyntaxNode? label, MathMLContext context, double padding)
    {
        MathMLTokens.Space(writer.Xml.Raw("<mrow>"), padding);
        if (label is not null)
            writer.Rows.WriteItems(label, context.InScript);
        MathMLTokens.Space(writer.Xml, padding);
        writer.Xml.Raw("</mrow>");
    }

    private static void WriteSideLabel(MathMLWriter writer, RowNode? label, BoxKind lap, MathMLContext context)
    {
        if (label is not null)
            writer.Write(new BoxNode(label.Span, "", lap, new StyleNode(label.Span, "", MathStyle.Script, label)), context);
    }
}
