using System.Drawing;
using System.Text;

namespace Algebra.Rendering;

/// <summary>Writes a display list as a self-contained SVG image.</summary>
internal sealed class SvgWriter
{
    // A larger buffer would go to the large object heap, which is slow to collect.
    private const int MaxFirstBuffer = 40_000;

    private readonly StringBuilder svg;
    private readonly SvgDefinitions definitions;
    private readonly string textColor;

    private SvgWriter(DisplayList list, Appearance appearance)
    {
        definitions = new(list, appearance);
        svg = new((int)Math.Min(MaxFirstBuffer, 400L + definitions.Length + list.Source.Length + 100L * list.Items.Length));
        textColor = appearance.Color?.ToString() ?? "currentColor";
    }

    public static string Write(DisplayList list, Appearance appearance)
    {
        var frame = list.Measure(appearance);
        var writer = new SvgWriter(list, appearance);
        writer.WriteStart(frame, appearance, list.Source);
        writer.WriteItems(list);
        return writer.svg.Append("</svg>").ToString();
    }

    private void WriteStart(PictureFrame frame, Appearance appearance, string source)
    {
        var (unit, pixelsPerUnit) = appearance.SvgInEm ? ("em", frame.FontSize) : ("px", 1);
        var view = new RectangleF(frame.ToEm(PointF.Empty), new SizeF(frame.Width, frame.Height) / frame.FontSize);
        svg.Append("<svg xmlns=\"http://www.w3.org/2000/svg\" xmlns:xlink=\"http://www.w3.org/1999/xlink\"")
            .Append(" width=\"").Number(frame.Width / pixelsPerUnit, 3).Append(unit)
            .Append("\" height=\"").Number(frame.Height / pixelsPerUnit, 3).Append(unit)
            .Append("\" viewBox=\"").Point(view.Location).Append(' ').Point(view.Size.ToPointF())
            .Append("\" style=\"vertical-align:").Number(-frame.BaselineOffset / pixelsPerUnit, 3).Append(unit)
            .Append("\" fill=\"").Append(textColor).Append("\" role=\"img\"").Attribute("aria-label", source).Append('>');
        definitions.Write(svg);
        if (appearance.Background is { } background)
            svg.Rectangle(view).Attribute("fill", background.ToString()).Append("/>");
    }

    private void WriteItems(DisplayList list)
    {
        var regions = list.Regions.IsEmpty ? null : new SvgRegions(list.Regions, svg);
        for (var i = 0; i < list.Items.Length; i++)
        {
            regions?.MoveTo(i);
            WriteItem(list.Items[i]);
        }

        regions?.MoveTo(list.Items.Length);
    }

    private void WriteItem(DisplayItem item)
    {
        if (item is GlyphItem { Glyph.Outline.Segments.IsEmpty: true })
            return;

        _ = item switch
        {
            GlyphItem { Size: 1 } glyph => definitions.Use(svg, glyph.Glyph.Outline).Position(glyph.Origin),
            GlyphItem glyph => Place(definitions.Use(svg, glyph.Glyph.Outline), glyph.Origin, new(glyph.Size, glyph.Size)),
            ImageItem image => Place(definitions.Use(svg, image.Image), image.Bounds.Location, image.Bounds.Size),
            PathItem path => Place(svg.Append("<path d=\"").Append(path.Outline.Svg.Data).Append('"'), path.Origin, new(1, 1)),
            _ => svg.Rectangle(item.Bounds),
        };

        if (item is PathItem { StrokeWidth: > 0 and var width })
        {
            svg.Attribute("stroke", item.Color?.ToString() ?? textColor)
                .Append(" stroke-width=\"").Length(width).Append("\" stroke-linejoin=\"round\" fill=\"none\"");
        }
        else if (item.Color is { } color)
        {
            svg.Attribute("fill", color.ToString());
        }

        svg.Append("/>");
    }

    private static StringBuilder Place(StringBuilder tag, PointF origin, SizeF scale) => tag
        .Append(" transform=\"matrix(").Number(scale.Width, 4).Append(" 0 0 ").Number(scale.Height, 4)
        .Append(' ').Point(origin).Append(")\"");
}
