using Algebra.Parsing;

namespace Algebra.Rendering;

/// <summary>Turns a syntax tree into boxes, and the boxes into a display list.</summary>
internal static class Typesetter
{
    /// <summary>Lays a formula out. The warnings of the result are not yet given their lines.</summary>
    /// <exception cref="LatexAlgebraException">The formula is too large or too deep, or an image is missing.</exception>
    public static DisplayList Layout(SyntaxNode root, string source, RenderOptions options, Limits limits)
    {
        var session = new LayoutSession(options, limits, source.Length);
        var box = Build(root, session);
        var painter = new Painter(options.DebugBoxes, Math.Min(source.Length, session.NodeCount));
        painter.Paint(box, 0, 0);
        return new(box.Width, box.Height, box.Depth, painter.Items, painter.Regions) { Warnings = session.Warnings };
    }

    /// <summary>The tree of boxes as indented text, one box on a line.</summary>
    public static string Describe(SyntaxNode root, string source, RenderOptions options, Limits limits) =>
        BoxPrinter.Print(Build(root, new(options, limits, source.Length)), source);

    private static Box Build(SyntaxNode root, LayoutSession session)
    {
        var options = session.Options;
        var context = new LayoutContext(session) { Style = options.Display ? MathStyle.Display : MathStyle.Text };
        var row = new Row(context);
        row.AppendContent(root, context);
        var box = row.Pack(root.Span, new(options.MaxWidthInEm, options.Alignment));
        if (!float.IsFinite(box.Width + box.Height + box.Depth))
            throw LayoutErrors.TooLarge(root.Span);
        return box;
    }
}
