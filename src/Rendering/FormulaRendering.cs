using Algebra.Rendering;

namespace Algebra;

/// <summary>Draws a <see cref="Formula"/> as its <c>ToLatex</c> writes it.</summary>
public static class FormulaRendering
{
    /// <summary>Lays the formula out, for any output. The spans refer to <see cref="DisplayList.Source"/>.</summary>
    /// <exception cref="LatexAlgebraException">The formula is too large, or an option is out of range.</exception>
    public static DisplayList Layout(this Formula formula, RenderOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(formula);
        return new MathRenderer(formula.Owner, options).Layout(formula.ToLatex());
    }

    /// <inheritdoc cref="DisplayList.ToSvg"/>
    public static string ToSvg(this Formula formula, RenderOptions? options = null) => formula.Layout(options).ToSvg();

    /// <inheritdoc cref="DisplayList.ToPng"/>
    public static byte[] ToPng(this Formula formula, RenderOptions? options = null) => formula.Layout(options).ToPng();

    /// <inheritdoc cref="DisplayList.ToPdf"/>
    public static byte[] ToPdf(this Formula formula, RenderOptions? options = null) => formula.Layout(options).ToPdf();
}
