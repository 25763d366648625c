namespace Playground;

/// <summary>A drawn formula, with its LaTeX for those who cannot see it.</summary>
internal sealed record Picture(string Latex, string Svg)
{
    private static readonly RenderOptions Small = new() { FontSize = 21, Padding = 2, MaxWidth = 440, BreakAnywhere = true };

    public static Picture Of(Formula formula) => new(formula.ToLatex(), formula.ToSvg(Small));
}
