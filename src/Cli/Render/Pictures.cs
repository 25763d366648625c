using System.Drawing;

namespace Algebra.Cli;

/// <summary>Turns a request into a renderer, and answers the <c>render</c> operation.</summary>
internal static class Pictures
{
    public static Reply Render(Request request) => Render(request, RendererFor(request, new()));

    public static Reply Render(Request request, MathRenderer renderer)
    {
        var format = PictureFormat.Named(request.Format);
        var list = renderer.Layout(LatexOf(request));
        var text = format.ToField(list);
        return new Reply(text, list.Diagnostics)
            .With("text", text).With("width", Em(list.Width)).With("height", Em(list.Height)).With("depth", Em(list.Depth));

        // The digits past these are the rounding errors of a float.
        static double Em(float length) => Math.Round(length, 5);
    }

    /// <summary>A renderer with the request's settings on top of some options.</summary>
    public static MathRenderer RendererFor(Request request, RenderOptions options)
    {
        try
        {
            return new(request.Algebra, request.Picture.Aggregate(options with { Display = request.Display }, Apply));
        }
        catch (LatexAlgebraException badOption)
        {
            throw new UsageException(badOption.Error.Message);
        }
    }

    /// <summary>LaTeX is drawn as it is written, since it needs no meaning. Another notation is read first.</summary>
    public static string LatexOf(Request request) =>
        request.Notation is null or "latex" ? request.Tex : request.Parse().ToLatex();

    private static RenderOptions Apply(RenderOptions options, (string Name, string Value) setting)
    {
        var (name, value) = setting;
        return name switch
        {
            "size" => options with { FontSize = Number(value) },
            "dpi" => options with { Dpi = Number(value) },
            "padding" => options with { Padding = Number(value) },
            "color" => options with { Color = Rgba.Parse(value) },
            "background" => options with { Background = value == "transparent" ? null : Rgba.Parse(value) },
            "quality" => options with { Quality = Whole() },
            "em" => options with { SvgInEm = Flag() },
            "max-width" => options with { MaxWidth = Number(value) },
            "break-anywhere" => options with { BreakAnywhere = Flag() },
            "align" => options with { Alignment = Alignment() },
            "line-spacing" => options with { LineSpacing = Number(value) },
            "fit" => options with { FitTo = Size() },
            "enlarge" => options with { Fit = Flag() ? FitMode.Scale : FitMode.Shrink },
            "number" => options with { FirstEquationNumber = Whole() },
            "draw-errors" => options with { DrawErrors = Flag() },
            "trust" => options with { Trust = Flag() },
            "no-system-fonts" => options with { UseSystemFonts = !Flag() },
            "boxes" => options with { DebugBoxes = Flag() },
            _ => throw new UsageException(
                $"A picture has no setting '{name}'. "
                + $"There are: {string.Join(", ", PictureSetting.All.Select(known => known.Name))}."),
        };

        float Number(string text) => (float)Arguments.Number(name, text)!.Value;

        int Whole() =>
            Arguments.Number(name, value) is { } number && number == (int)number ? (int)number : throw Wrong("a whole number");

        bool Flag() => bool.TryParse(value, out var flag) ? flag : throw Wrong("true or false");

        SizeF Size() =>
            value.Split('x') is [var width, var height]
                ? new(Number(width), Number(height))
                : throw Wrong("a size such as 300x80");

        LineAlignment Alignment() => value switch
        {
            "left" => LineAlignment.Left,
            "center" or "centre" => LineAlignment.Center,
            "right" => LineAlignment.Right,
            "justify" => LineAlignment.Justify,
            _ => throw Wrong("left, center, right or justify"),
        };

        UsageException Wrong(string kind) => new($"{name} takes {kind}, not '{value}'.");
    }
}
