using Algebra.Parsing;

namespace Algebra.Rendering;

/// <summary>Turns a syntax tree into boxes, and the boxes into a display list.</summary>
internal static class Typesetter
{
    /// <exception cref="LatexAlgebraException">The formula is too large or too deep, or an image is missing.</exception>
    public static DisplayList Layout(SyntaxResult syntax, string source, RenderOptions options, Limits limits)
    {
        var session = new LayoutSession(options, limits, source.Length);
        var box = Build(syntax, session);
        var painter = new Painter(options.DebugBoxes, Math.Min(source.Length, session.NodeCount));
        painter.Paint(box, 0, 0);

        var list = new DisplayList(box.Width, box.Height, box.Depth, painter.TakeItems(), painter.Regions)
        {
            Source = source,
            Appearance = options,
            Diagnostics = Diagnostic.Locate(session.WarningsAfter(syntax.Diagnostics), source),
        };
        return options.FitTo is { } room ? Fitting.Fit(list, room, options.Fit) : list;
    }

    /// <summary>The tree of boxes as indented text, one box on a line.</summary>
    public static string Describe(SyntaxResult syntax, string source, RenderOptions options, Limits limits) =>
        BoxPrinter.Print(Build(syntax, new(options, limits, source.Length)), source);

    private static Box Build(SyntaxResult syntax, LayoutSession session)
    {
        var options = session.Options;
        var isDisplay = options.Display ?? syntax.IsDisplay ?? true;
        var context = new LayoutContext(session) { Style = isDisplay ? MathStyle.Display : MathStyle.Text };
        var box = EquationLayout.Layout(syntax.Root, new(options.MaxWidthInEm, options.Alignment), context);
        session.RowItems.Clear();
        return float.IsFinite(box.Width + box.Height + box.Depth) ? box : throw LayoutErrors.TooLarge(syntax.Root.Span);
    }
}
