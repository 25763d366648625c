using Algebra.Parsing;

namespace Algebra.Formatters;

/// <summary>The ways in which text differs from upright roman.</summary>
[Flags]
internal enum TextLook : byte
{
    Plain = 0,
    Bold = 1,
    Italic = 2,
    SmallCaps = 4,
    SansSerif = 8,
    Monospace = 16,
}

/// <summary>Text inside math, and math inside that text.</summary>
internal static class MathMLText
{
    private const char NoBreakSpace = '\u00A0';

    public static void Write(MathMLWriter writer, TextNode node, MathMLContext context)
    {
        var inner = context.Inside with { Text = Apply(node.Font, context.Text) };
        if (node.KeepsSize && context.IsScript)
            MathMLScopes.WriteInStyle(writer, node.Body, MathStyle.Text, inner);
        else
            writer.Write(node.Body, inner);
    }

    public static void InlineMath(MathMLWriter writer, InlineMathNode node, MathMLContext context) => MathMLScopes.WriteInStyle(
        writer, node.Body, context.IsDisplay ? MathStyle.Text : context.Style, context with { Variant = MathVariant.Default });

    public static void Tag(MathMLWriter writer, TagNode tag, MathMLContext context)
    {
        writer.Xml.Raw("<mrow><mspace width=\"2em\"></mspace>").Raw(tag.HasParentheses ? "<mtext>(</mtext>" : "");
        writer.Write("", tag.Body, context.Inside, tag.HasParentheses ? "<mtext>)</mtext></mrow>" : "</mrow>");
    }

    public static void Run(MarkupBuffer xml, string text, MathMLContext context)
    {
        xml.Raw("<mtext");
        if (context.Text != TextLook.Plain)
        {
            xml.Raw(" style=\"")
                .Raw(context.Text.HasFlag(TextLook.Bold) ? "font-weight:bold;" : "")
                .Raw(context.Text.HasFlag(TextLook.Italic) ? "font-style:italic;" : "")
                .Raw(context.Text.HasFlag(TextLook.SmallCaps) ? "font-variant:small-caps;" : "")
                .Raw(context.Text.HasFlag(TextLook.SansSerif) ? "font-family:sans-serif;" : "")
                .Raw(context.Text.HasFlag(TextLook.Monospace) ? "font-family:monospace;" : "")
                .Raw("\"");
        }

        // A browser drops the spaces at the ends of an element, and all but one of a stretch.
        xml.Raw(">");
        var losesSpace = text.StartsWith(' ') || text.EndsWith(' ') || text.Contains("  ", StringComparison.Ordinal);
        xml.Text(losesSpace ? text.Replace(' ', NoBreakSpace) : text).Raw("</mtext>");
    }

    private static TextLook Apply(TextFont font, TextLook look) => font switch
    {
        TextFont.Normal => TextLook.Plain,
        TextFont.Roman => look & ~(TextLook.SansSerif | TextLook.Monospace),
        TextFont.SansSerif => (look & ~TextLook.Monospace) | TextLook.SansSerif,
        TextFont.Monospace => (look & ~TextLook.SansSerif) | TextLook.Monospace,
        TextFont.Bold => look | TextLook.Bold,
        TextFont.Medium => look & ~TextLook.Bold,
        TextFont.Italic => look | TextLook.Italic,
        TextFont.Upright => look & ~(TextLook.Italic | TextLook.SmallCaps),
        TextFont.Emphasis => look ^ TextLook.Italic,
        TextFont.SmallCaps => look | TextLook.SmallCaps,
        _ => look,
    };
}
