using System.Globalization;
using Algebra.Parsing;

namespace Algebra.Rendering;

/// <summary>The label of an equation: its <c>\tag</c>, or its number.</summary>
internal static class TagLayout
{
    public static Box Layout(TagNode node, LayoutContext context)
    {
        context = InTextFont(context);
        var row = new Row(context);
        if (node.HasParentheses)
            TextRunLayout.Append(row, "(", node.Span, context);
        row.AppendContent(node.Body, context);
        if (node.HasParentheses)
            TextRunLayout.Append(row, ")", node.Span, context);
        return GroupBox.Around("tag", row.Pack(node.Span));
    }

    /// <summary>The label of a row of an environment, if it has one.</summary>
    public static Box? TagOf(TableRow row, SourceSpan span, LayoutContext context) =>
        row.Tag is { } tag ? Layout(tag, context)
        : row.IsNumbered && context.Session.NextEquationNumber() is { } number
            ? TextRunLayout.Layout(string.Create(CultureInfo.InvariantCulture, $"({number})"), span, InTextFont(context))
            : null;

    private static LayoutContext InTextFont(LayoutContext context) => context.ForText(keepsSize: true) with { Face = default };
}
