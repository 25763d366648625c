using System.Drawing;

namespace Algebra.Rendering;

/// <summary>
/// Appends numbers and text to SVG markup. Its user unit is a thousandth of an em, in which most fonts are drawn.
/// </summary>
internal static class SvgText
{
    public const float UnitsPerEm = 1000;

    /// <summary>
    /// Appends a number with at most that many decimals. Whole-number arithmetic is much faster than formatting a float.
    /// </summary>
    public static SvgBuffer Number(this SvgBuffer svg, double value, int decimals)
    {
        Span<char> text = stackalloc char[24];
        var start = text.Length;
        var digits = (ulong)(Math.Abs(value) * PowersOfTen[decimals] + 0.5);
        var isNegative = value < 0 && digits > 0;
        for (; decimals > 0 && digits % 10 == 0; decimals--)
            digits /= 10;
        for (var place = 0; digits > 0 || place <= decimals; place++, digits /= 10)
        {
            if (place == decimals && place > 0)
                text[--start] = '.';
            text[--start] = (char)('0' + digits % 10);
        }

        if (isNegative)
            text[--start] = '-';
        return svg.Append(text[start..]);
    }

    public static SvgBuffer Length(this SvgBuffer svg, float em) => svg.Number(em * (double)UnitsPerEm, 1);

    public static SvgBuffer Point(this SvgBuffer svg, PointF em) => svg.Length(em.X).Append(' ').Length(em.Y);

    public static SvgBuffer Position(this SvgBuffer svg, PointF em) =>
        svg.Append(" x=\"").Length(em.X).Append("\" y=\"").Length(em.Y).Append('"');

    public static SvgBuffer Rectangle(this SvgBuffer svg, RectangleF em) =>
        svg.Append("<rect").Position(em.Location).Append(" width=\"").Length(em.Width)
            .Append("\" height=\"").Length(em.Height).Append('"');

    /// <summary>Appends an attribute whose value may be anything. What XML cannot hold becomes U+FFFD.</summary>
    public static SvgBuffer Attribute(this SvgBuffer svg, string name, string value)
    {
        svg.Append(' ').Append(name).Append("=\"");
        for (var i = 0; i < value.Length; i++)
        {
            var character = value[i];
            _ = character switch
            {
                '&' => svg.Append("&amp;"),
                '<' => svg.Append("&lt;"),
                '>' => svg.Append("&gt;"),
                '"' => svg.Append("&quot;"),
                '\'' or '\t' or '\n' or '\r' => svg.Append("&#").Number(character, 0).Append(';'),
                >= ' ' and < '\uD800' or > '\uDFFF' and < '\uFFFE' => svg.Append(character),
                _ when char.IsSurrogatePair(value, i) => svg.Append(character).Append(value[++i]),
                _ => svg.Append('\uFFFD'),
            };
        }

        return svg.Append('"');
    }

    private static ReadOnlySpan<double> PowersOfTen => [1, 10, 100, 1000, 10_000];
}
