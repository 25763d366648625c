using System.Drawing;
using System.Text.Json.Nodes;
using System.Xml.Linq;
using Algebra.Rendering;

namespace Algebra.Tests.Rendering;

public class DisplayListJsonTests
{
    // Files of version 1 are promised to be readable for ever. Never change this one: a new version gets a fixture of its own.
    private const string Version1 = """
        {
          "format": "latex-algebra-display-list", "version": 1, "source": "a^b--/\n\u8A9E",
          "width": 4, "height": 1, "depth": 0.5,
          "appearance": {
            "fontSize": 40, "dpi": 192, "padding": 2, "quality": 90, "svgInEm": true, "svgIdPrefix": "f1",
            "color": "#112233", "background": "#ffffff"
          },
          "items": [
            { "type": "glyph", "glyph": 0, "x": 0.6, "y": -0.5, "size": 0.7, "color": "#ff0000", "offset": 2, "length": 1 },
            { "type": "rule", "x": 1, "y": -0.3, "width": 1, "height": 0.1, "color": "#00800080", "offset": 3, "length": 2 },
            { "type": "path", "outline": "M 0 0 L 0.5 -0.5", "x": 2.25, "y": 0, "strokeWidth": 0.05, "offset": 5, "length": 1 },
            { "type": "image", "image": 0, "x": 3, "y": -0.5, "width": 1, "height": 0.5, "offset": 6, "length": 1 }
          ],
          "glyphs": [{ "font": "Boxes", "id": 7, "advance": 0.6, "outline": "M 0 0 L 0.5 0 C 0.5 -0.5 0.25 -0.5 0 -0.25 Z" }],
          "images": [{ "mediaType": "image/gif", "data": "R0lGODlhAQABAIAAAAAA/wAAACwAAAAAAQABAAACAkQBADs=" }],
          "regions": [{
            "kind": "link", "value": "https://example.com/", "x": 0, "y": -1, "width": 2, "height": 1,
            "firstItem": 0, "itemCount": 2, "offset": 0, "length": 5
          }],
          "diagnostics": [{ "severity": "warning", "code": "missing-glyph", "message": "No font has it.", "offset": 7, "length": 1 }]
        }
        """;

    [Fact]
    public void A_version_1_file_is_read_whole()
    {
        var list = DisplayList.FromJson(Version1);

        (list.Source, list.Width, list.Height, list.Depth).ShouldBe(("a^b--/\n語", 4, 1, 0.5f));
        list.Appearance.ShouldBe(new()
        {
            FontSize = 40,
            Dpi = 192,
            Padding = 2,
            Quality = 90,
            SvgInEm = true,
            SvgIdPrefix = "f1",
            Color = new(0x11, 0x22, 0x33),
            Background = Rgba.White,
        });
        var glyph = list.Items[0].ShouldBeOfType<GlyphItem>();
        (glyph.Origin, glyph.Size, glyph.Color, glyph.Span).ShouldBe((new(0.6f, -0.5f), 0.7f, Samples.Red, new(2, 1)));
        (glyph.Glyph.FontName, glyph.Glyph.Id, glyph.Glyph.Advance).ShouldBe(("Boxes", 7, 0.6f));
        glyph.Glyph.Outline.Segments.ShouldBe(
            [PathSegment.MoveTo(0, 0), PathSegment.LineTo(0.5f, 0), PathSegment.CurveTo(0.5f, -0.5f, 0.25f, -0.5f, 0, -0.25f), PathSegment.Close]);
        list.Items[1].ShouldBeOfType<RuleItem>().Bounds.ShouldBe(new RectangleF(1, -0.3f, 1, 0.1f));
        list.Items[1].Color.ShouldBe(new Rgba(0, 128, 0, 128));
        list.Items[2].ShouldBeOfType<PathItem>().StrokeWidth.ShouldBe(0.05f);
        list.Items[3].ShouldBeOfType<ImageItem>().Image.MediaType.ShouldBe("image/gif");
        list.Regions.ShouldBe([new(RegionKind.Link, "https://example.com/", new(0, -1, 2, 1), new(0, 5), 0, 2)]);
        list.Diagnostics.Single().ToString().ShouldBe("2:1: warning missing-glyph: No font has it.");
    }

    [Fact]
    public void What_is_written_is_still_version_1()
    {
        var written = JsonNode.Parse(DisplayList.FromJson(Version1).ToJson());

        JsonNode.DeepEquals(written, JsonNode.Parse(Version1)).ShouldBeTrue();
    }

    [Fact]
    public void A_list_that_is_read_back_draws_the_same()
    {
        var copy = DisplayList.FromJson(Samples.Everything.ToJson());

        copy.ToSvg().ShouldBe(Samples.Everything.ToSvg());
        copy.ToPng().ShouldBe(Samples.Everything.ToPng());
        copy.Diagnostics.ShouldBe(Samples.Everything.Diagnostics);
    }

    [Fact]
    public void Unknown_members_are_skipped() =>
        DisplayList.FromJson(Version1.Replace("\"depth\"", "\"later\": [1], \"depth\"")).Items.Length.ShouldBe(4);

    [Theory]
    [InlineData("\"version\": 1", "\"version\": 2", "unsupported-version", "has version 2")]
    [InlineData("\"version\": 1", "\"version\": 0", "invalid-display-list", "version must be 1 or more")]
    [InlineData("latex-algebra-display-list", "other", "invalid-display-list", "not a display list")]
    [InlineData("\"width\": 4,", "", "invalid-display-list", "width must be a number")]
    [InlineData("\"width\": 4,", "\"width\": 4e99,", "invalid-display-list", "width must be a finite number")]
    [InlineData("\"width\": 4,", "\"width\" 4,", "invalid-display-list", "stops being JSON at line 3")]
    [InlineData("\"glyph\": 0", "\"glyph\": 1", "invalid-display-list", "items[0].glyph must be an index into glyphs")]
    [InlineData("\"rule\"", "\"circle\"", "invalid-display-list", "items[1].type must be one of")]
    [InlineData("#ff0000", "red\\\" onload=\\\"", "invalid-display-list", "items[0].color must be a colour")]
    [InlineData("L 0.5 -0.5", "L 0.5", "invalid-display-list", "items[2].outline must be path data")]
    [InlineData("L 0.5 -0.5", "L 0.5 NaN", "invalid-display-list", "items[2].outline must be path data")]
    [InlineData("\"offset\": 6", "\"offset\": 60", "invalid-display-list", "items[3].offset must be a whole number from 0 to 8")]
    [InlineData("R0lG", "AAAA", "invalid-display-list", "images[0].data must be a PNG")]
    [InlineData("\"itemCount\": 2", "\"itemCount\": 5", "invalid-display-list", "regions[0].itemCount")]
    [InlineData("https://example.com/", "javascript:alert(1)", "invalid-display-list", "regions[0].value")]
    [InlineData("\"f1\"", "\"<script>\"", "invalid-display-list", "SvgIdPrefix")]
    [InlineData("\\u8A9E", "\\uD800", "invalid-display-list", "source must be a string of whole Unicode characters")]
    public void A_damaged_file_is_refused_with_the_place(string good, string bad, string code, string message)
    {
        var error = Should.Throw<LatexAlgebraException>(() => DisplayList.FromJson(Version1.Replace(good, bad))).Error;

        error.Code.ShouldBe(code);
        error.Message.ShouldContain(message);
    }

    [Theory]
    [InlineData("")]
    [InlineData("null")]
    [InlineData("[]")]
    [InlineData("{}")]
    public void Other_text_is_refused(string json) =>
        Samples.CodeOf(() => DisplayList.FromJson(json)).ShouldBe("invalid-display-list");

    [Fact]
    public void Any_damage_gives_a_picture_or_our_error()
    {
        string[] insertions = ["", "9", "-", "e30", "\"", "\\", "\uD800", "null", "{}"];
        var random = new Random(1);
        for (var i = 0; i < 1000; i++)
        {
            var at = random.Next(Version1.Length - 3);
            var json = Version1.Remove(at, random.Next(4)).Insert(at, insertions[random.Next(insertions.Length)]);
            try
            {
                XElement.Parse(DisplayList.FromJson(json).ToSvg()).Name.LocalName.ShouldBe("svg");
            }
            catch (LatexAlgebraException refusal)
            {
                refusal.Error.Code.ShouldBeOneOf("invalid-display-list", "unsupported-version", "image-too-large");
            }
        }
    }
}
