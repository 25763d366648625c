namespace Algebra.Rendering;

/// <summary>The least height and depth of a line, as LaTeX's <c>\strut</c> gives them.</summary>
internal readonly record struct Strut(float Height, float Depth)
{
    /// <summary>Seven tenths and three tenths of the 12 pt between the baselines of 10 pt text.</summary>
    public static Strut From(LayoutContext context, float stretch = 1) =>
        new(0.84f * stretch * context.TextSize, 0.36f * stretch * context.TextSize);

    public Box Around(Box body) => new GroupBox("strut", body.Span, body.Width, body)
    {
        Height = Math.Max(Height, body.Height),
        Depth = Math.Max(Depth, body.Depth),
    };
}
