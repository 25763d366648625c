using System.Text.Json;
using static System.FormattableString;

namespace Algebra.Rendering;

/// <summary>Reads the JSON form of a display list, and trusts nothing in it. Members that it does not know are skipped.</summary>
internal sealed class DisplayListReader(JsonMembers root)
{
    private readonly string _source = root.Text("source");
    private readonly ImmutableArray<EmbeddedImage> _images = root.Array("images", ReadImage);
    private readonly ImmutableArray<GlyphShape> _glyphs = root.Array(
        "glyphs", glyph => new GlyphShape(glyph.Text("font"), glyph.Integer("id"), glyph.Number("advance"), glyph.Outline()));

    public static DisplayList Read(string json)
    {
        try
        {
            using var document = JsonDocument.Parse(json);
            var root = new JsonMembers(document.RootElement);
            CheckVersion(root);
            return new DisplayListReader(root).ReadList();
        }
        catch (JsonException error)
        {
            throw JsonMembers.Damaged(
                Invariant($"it stops being JSON at line {error.LineNumber + 1}, byte {error.BytePositionInLine + 1}"));
        }
        catch (Exception error) when (error is ArgumentException or InvalidOperationException)
        {
            throw JsonMembers.Damaged("it holds half of a Unicode character");
        }
    }

    private static void CheckVersion(JsonMembers root)
    {
        if (!root.Has("format") || root.Text("format") != DisplayListWriter.Format)
        {
            throw new LatexAlgebraException(
                OutputErrors.InvalidDisplayList,
                $"The JSON is not a display list: its format is not \"{DisplayListWriter.Format}\".");
        }

        var version = root.Integer("version");
        if (version == 0)
            throw root.Wrong("version", "1 or more");
        if (version > DisplayListWriter.Version)
        {
            throw new LatexAlgebraException(OutputErrors.UnsupportedVersion, Invariant(
                $"The display list has version {version}, and this library reads up to {DisplayListWriter.Version}. Update it."));
        }
    }

    private static EmbeddedImage ReadImage(JsonMembers image)
    {
        var data = image.Bytes("data");
        try
        {
            return EmbeddedImage.Load(data);
        }
        catch (LatexAlgebraException)
        {
            throw image.Wrong("data", "a PNG, JPEG, WebP or GIF file of at most 64 megapixels");
        }
    }

    private static Appearance ReadAppearance(JsonMembers members)
    {
        var appearance = new Appearance
        {
            FontSize = members.Number("fontSize"),
            Dpi = members.Number("dpi"),
            Padding = members.Number("padding"),
            Quality = members.Integer("quality"),
            SvgInEm = members.Flag("svgInEm"),
            SvgIdPrefix = members.Has("svgIdPrefix") ? members.Text("svgIdPrefix") : null,
            Color = members.Color("color"),
            Background = members.Color("background"),
        };
        try
        {
            appearance.Validate();
            return appearance;
        }
        catch (LatexAlgebraException error)
        {
            throw JsonMembers.Damaged($"its appearance is out of range ({error.Error.Message.TrimEnd('.')})");
        }
    }

    private static T Entry<T>(ImmutableArray<T> table, JsonMembers item, string member) =>
        item.Integer(member) is var index && index < table.Length
            ? table[index]
            : throw item.Wrong(member, $"an index into {member}s");

    private DisplayList ReadList()
    {
        var items = root.Array("items", ReadItem);
        var regions = root.Array("regions", region => ReadRegion(region, items.Length));
        return new(root.Number("width"), root.Number("height"), root.Number("depth"), items, regions)
        {
            Source = _source,
            Appearance = ReadAppearance(root.Object("appearance")),
            Diagnostics = Diagnostic.Locate(root.Array("diagnostics", ReadDiagnostic), _source),
        };
    }

    private DisplayItem ReadItem(JsonMembers item)
    {
        var (color, span) = (item.Color("color"), ReadSpan(item));
        return item.Text("type") switch
        {
            "glyph" =>
                new GlyphItem(Entry(_glyphs, item, "glyph"), item.Number("x"), item.Number("y"), item.Size("size"), color, span),
            "rule" => new RuleItem(item.Rectangle(), color, span),
            "path" => new PathItem(item.Outline(), item.Number("x"), item.Number("y"), item.Size("strokeWidth"), color, span),
            "image" => new ImageItem(Entry(_images, item, "image"), item.Rectangle(), span),
            _ => throw item.Wrong("type", "one of glyph, rule, path, image"),
        };
    }

    private DisplayRegion ReadRegion(JsonMembers members, int itemCount)
    {
        var first = members.Integer("firstItem", itemCount);
        var kind = (RegionKind)members.Choice("kind", DisplayListWriter.RegionKinds);
        var region = new DisplayRegion(
            kind, members.Text("value"), members.Rectangle(), ReadSpan(members),
            first, members.Integer("itemCount", itemCount - first));
        return DisplayRegion.IsSafe(kind, region.Value)
            ? region
            : throw members.Wrong("value", "a link or a style that runs no script and loads nothing");
    }

    private Diagnostic ReadDiagnostic(JsonMembers diagnostic) => new(
        (Severity)diagnostic.Choice("severity", DisplayListWriter.Severities),
        diagnostic.Text("code"), diagnostic.Text("message"), ReadSpan(diagnostic));

    private SourceSpan ReadSpan(JsonMembers members)
    {
        var offset = members.Integer("offset", _source.Length);
        return new(offset, members.Integer("length", _source.Length - offset));
    }
}
