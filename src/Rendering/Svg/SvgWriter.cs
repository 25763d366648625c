using System.Drawing;

namespace Algebra.Rendering;

/// <summary>Writes a display list as a self-contained SVG image.</summary>
internal sealed class SvgWriter
{
    private readonly SvgBuffer _svg = new();
    private readonly SvgDefinitions _definitions;
    private readonly string _textColor;

    private SvgWriter(DisplayList list, Appearance appearance)
    {
        _definitions = new(list, appearance);
        _textColor = appearance.Color?.ToString() ?? "currentColor";
    }

    public static string Write(DisplayList list, Appearance appearance)
    {
        var frame = list.Measure(appearance);
        var writer = new SvgWriter(list, appearance);
        writer.WriteStart(frame, appearance, list.Source);
        writer.WriteItems(list);
        return writer._svg.Append("</svg>").Finish();
    }

    private void WriteStart(PictureFrame frame, Appearance appearance, string source)
    {
        var (unit, pixelsPerUnit) = appearance.SvgInEm ? ("em", frame.FontSize) : ("px", 1);
        var view = new RectangleF(frame.ToEm(PointF.Empty), new SizeF(frame.Width, frame.Height) / frame.FontSize);
        _svg.Append("<svg xmlns=\"http://www.w3.org/2000/svg\" xmlns:xlink=\"http://www.w3.org/1999/xlink\"")
            .Append(" width=\"").Number(frame.Width / pixelsPerUnit, 3).Append(unit)
            .Append("\" height=\"").Number(frame.Height / pixelsPerUnit, 3).Append(unit)
            .Append("\" viewBox=\"").Point(view.Location).Append(' ').Point(view.Size.ToPointF())
            .Append("\" style=\"vertical-align:").Number(-frame.BaselineOffset / pixelsPerUnit, 3).Append(unit)
            .Append("\" fill=\"").Append(_textColor).Append("\" role=\"img\"").Attribute("aria-label", source).Append('>');
        _definitions.Write(_svg);
        if (appearance.Background is { } background)
            _svg.Rectangle(view).Attribute("fill", background.ToString()).Append("/>");
    }

    private void WriteItems(DisplayList list)
    {
        var regions = list.Regions.IsEmpty ? null : new SvgRegions(list.Regions, _svg);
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
            GlyphItem { Size: 1 } glyph => _definitions.Use(_svg, glyph.Glyph.Outline).Position(glyph.Origin),
            GlyphItem glyph => Place(_definitions.Use(_svg, glyph.Glyph.Outline), glyph.Origin, new(glyph.Size, glyph.Size)),
            ImageItem image => Place(_definitions.Use(_svg, image.Image), image.Bounds.Location, image.Bounds.Size),
            PathItem path => Place(_svg.Append("<path d=\"").Append(path.Outline.Svg.Data).Append('"'), path.Origin, new(1, 1)),
            _ => _svg.Rectangle(item.Bounds),
        };

        if (item is PathItem { StrokeWidth: > 0 and var width })
        {
            _svg.Attribute("stroke", item.Color?.ToString() ?? _textColor)
                .Append(" stroke-width=\"").Length(width).Append("\" stroke-linejoin=\"round\" fill=\"none\"");
        }
        else if (item.Color is { } color)
        {
            _svg.Attribute("fill", color.ToString());
        }

        _svg.Append("/>");
    }

    private static SvgBuffer Place(SvgBuffer tag, PointF origin, SizeF scale) => tag
        .Append(" transform=\"matrix(").Number(scale.Width, 4).Append(" 0 0 ").Number(scale.Height, 4)
        .Append(' ').Point(origin).Append(")\"");
}
