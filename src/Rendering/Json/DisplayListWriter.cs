using System.Buffers;
using System.Drawing;
using System.Text;
using System.Text.Json;

namespace Algebra.Rendering;

/// <summary>Writes the JSON form of a display list, which docs/display-list.md specifies.</summary>
internal sealed class DisplayListWriter(Utf8JsonWriter json)
{
    public const string Format = "latex-algebra-display-list";
    public const int Version = 1;

    private readonly OrderedDictionary<GlyphShape, int> _glyphs = [];
    private readonly OrderedDictionary<EmbeddedImage, int> _images = [];

    /// <summary>The names of the kinds of region, in the order of <see cref="RegionKind"/>.</summary>
    public static ImmutableArray<string> RegionKinds { get; } = ["link", "class", "id", "style", "data"];

    /// <summary>The names of the severities, in the order of <see cref="Severity"/>.</summary>
    public static ImmutableArray<string> Severities { get; } = ["warning", "error"];

    public static string Write(DisplayList list)
    {
        var buffer = new ArrayBufferWriter<byte>();
        using (var json = new Utf8JsonWriter(buffer))
            new DisplayListWriter(json).WriteList(list);
        return Encoding.UTF8.GetString(buffer.WrittenSpan);
    }

    private static int IndexIn<T>(OrderedDictionary<T, int> table, T entry)
        where T : notnull
    {
        table.TryAdd(entry, table.Count, out var index);
        return index;
    }

    private void WriteList(DisplayList list)
    {
        json.WriteStartObject();
        json.WriteString("format", Format);
        json.WriteNumber("version", Version);
        json.WriteString("source", list.Source);
        json.WriteNumber("width", list.Width);
        json.WriteNumber("height", list.Height);
        json.WriteNumber("depth", list.Depth);
        WriteAppearance(list.Appearance);
        WriteArray("items", list.Items, WriteItem);
        WriteArray("glyphs", _glyphs.Keys, WriteGlyph);
        WriteArray("images", _images.Keys, WriteImage);
        WriteArray("regions", list.Regions, WriteRegion);
        WriteArray("diagnostics", list.Diagnostics, WriteDiagnostic);
        json.WriteEndObject();
    }

    private void WriteArray<T>(string name, IEnumerable<T> entries, Action<T> writeMembers)
    {
        json.WriteStartArray(name);
        foreach (var entry in entries)
        {
            json.WriteStartObject();
            writeMembers(entry);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    private void WriteAppearance(Appearance appearance)
    {
        json.WriteStartObject("appearance");
        json.WriteNumber("fontSize", appearance.FontSize);
        json.WriteNumber("dpi", appearance.Dpi);
        json.WriteNumber("padding", appearance.Padding);
        json.WriteNumber("quality", appearance.Quality);
        json.WriteBoolean("svgInEm", appearance.SvgInEm);
        WriteOptional("svgIdPrefix", appearance.SvgIdPrefix);
        WriteOptional("color", appearance.Color?.ToString());
        WriteOptional("background", appearance.Background?.ToString());
        json.WriteEndObject();
    }

    private void WriteItem(DisplayItem item)
    {
        json.WriteString("type", item switch { GlyphItem => "glyph", PathItem => "path", ImageItem => "image", _ => "rule" });
        switch (item)
        {
            case GlyphItem glyph:
                json.WriteNumber("glyph", IndexIn(_glyphs, glyph.Glyph));
                WritePoint(glyph.Origin);
                json.WriteNumber("size", glyph.Size);
                break;
            case PathItem path:
                json.WriteString("outline", OutlineText.Write(path.Outline));
                WritePoint(path.Origin);
                json.WriteNumber("strokeWidth", path.StrokeWidth);
                break;
            case ImageItem image:
                json.WriteNumber("image", IndexIn(_images, image.Image));
                WriteRectangle(item.Bounds);
                break;
            default:
                WriteRectangle(item.Bounds);
                break;
        }

        WriteOptional("color", item.Color?.ToString());
        WriteSpan(item.Span);
    }

    private void WriteGlyph(GlyphShape glyph)
    {
        json.WriteString("font", glyph.FontName);
        json.WriteNumber("id", glyph.Id);
        json.WriteNumber("advance", glyph.Advance);
        json.WriteString("outline", OutlineText.Write(glyph.Outline));
    }

    private void WriteImage(EmbeddedImage image)
    {
        json.WriteString("mediaType", image.MediaType);
        json.WriteBase64String("data", image.Data.AsSpan());
    }

    private void WriteRegion(DisplayRegion region)
    {
        json.WriteString("kind", RegionKinds[(int)region.Kind]);
        json.WriteString("value", region.Value);
        WriteRectangle(region.Bounds);
        json.WriteNumber("firstItem", region.FirstItem);
        json.WriteNumber("itemCount", region.ItemCount);
        WriteSpan(region.Span);
    }

    private void WriteDiagnostic(Diagnostic diagnostic)
    {
        json.WriteString("severity", Severities[(int)diagnostic.Severity]);
        json.WriteString("code", diagnostic.Code);
        json.WriteString("message", diagnostic.Message);
        WriteSpan(diagnostic.Span);
    }

    private void WritePoint(PointF point)
    {
        json.WriteNumber("x", point.X);
        json.WriteNumber("y", point.Y);
    }

    private void WriteRectangle(RectangleF rectangle)
    {
        WritePoint(rectangle.Location);
        json.WriteNumber("width", rectangle.Width);
        json.WriteNumber("height", rectangle.Height);
    }

    private void WriteSpan(SourceSpan span)
    {
        json.WriteNumber("offset", span.Start);
        json.WriteNumber("length", span.Length);
    }

    private void WriteOptional(string name, string? value)
    {
        if (value is not null)
            json.WriteString(name, value);
    }
}
