using Algebra.Parsing;

namespace Algebra.Formatters;

/// <summary>Changes of alphabet, style, size and colour, and a trusted formula's links, classes and ids.</summary>
internal static class MathMLScopes
{
    /// <summary>Whether the scope is an <c>mrow</c> with attributes, or leaves no element.</summary>
    public static bool HasElement(ScopeNode scope, MathMLContext context, MathMLOptions options) => scope switch
    {
        FontNode => false,
        StyleNode style => style.Style != context.Style,
        MarkupNode => options.Trust,
        _ => true,
    };

    public static MathMLContext Apply(ScopeNode scope, MathMLContext context) => scope switch
    {
        FontNode font => context with { Variant = MathAlphabets.Combine(context.Variant, font.Variant) },
        StyleNode style => context.In(style.Style),
        SizeNode size => context with { Scale = (float)size.Scale },
        _ => context,
    };

    public static void Open(MarkupBuffer xml, ScopeNode scope, MathMLContext outer)
    {
        xml.Raw("<mrow");
        switch (scope)
        {
            case StyleNode style:
                ChangeStyle(xml, style.Style, outer);
                break;
            case SizeNode size:
                xml.Raw(" mathsize=\"").Em(size.Scale / outer.Scale).Raw("\"");
                break;
            case ColorNode color:
                xml.Attribute("mathcolor", color.Color.ToString());
                break;
            case MarkupNode markup:
                WriteMarkup(xml, markup);
                break;
        }

        xml.Raw(">");
    }

    public static void OpenRow(MarkupBuffer xml, MathStyle style, MathMLContext outer)
    {
        ChangeStyle(xml.Raw("<mrow"), style, outer);
        xml.Raw(">");
    }

    public static void WriteInStyle(MathMLWriter writer, SyntaxNode node, MathStyle style, MathMLContext outer)
    {
        OpenRow(writer.Xml, style, outer);
        writer.Rows.WriteItems(node, outer.In(style));
        writer.Xml.Raw("</mrow>");
    }

    /// <summary>Adds the attributes that lead from the style outside an element to another.</summary>
    public static void ChangeStyle(MarkupBuffer xml, MathStyle style, MathMLContext outer)
    {
        if ((style == MathStyle.Display) != outer.IsDisplay)
            xml.Attribute("displaystyle", outer.IsDisplay ? "false" : "true");
        if (ScriptLevel(style) != ScriptLevel(outer.Style))
            xml.Attribute("scriptlevel", ScriptLevel(style));
    }

    private static string ScriptLevel(MathStyle style) => style switch
    {
        MathStyle.Script => "1",
        MathStyle.ScriptScript => "2",
        _ => "0",
    };

    private static void WriteMarkup(MarkupBuffer xml, MarkupNode markup)
    {
        var name = markup.Kind switch
        {
            MarkupKind.Link when SafeMarkup.IsSafeLink(markup.Value) => "href",
            MarkupKind.Style when SafeMarkup.IsSafeStyle(markup.Value) => "style",
            MarkupKind.Class => "class",
            MarkupKind.Id => "id",
            _ => null,
        };
        if (name is not null)
            xml.Attribute(name, markup.Value);
        else if (markup.Kind == MarkupKind.Data)
            WriteData(xml, markup.Value);
    }

    private static void WriteData(MarkupBuffer xml, string pairs)
    {
        HashSet<string> keys = new(StringComparer.OrdinalIgnoreCase);
        foreach (var pair in pairs.Split(','))
        {
            if (pair.Split('=', 2, StringSplitOptions.TrimEntries) is [{ Length: > 0 } key, var value]
                && key.All(character => char.IsAsciiLetterOrDigit(character) || character is '-' or '_')
                && keys.Add(key))
            {
                xml.Attribute("data-" + key, value);
            }
        }
    }
}
