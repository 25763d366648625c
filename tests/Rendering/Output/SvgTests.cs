using System.Globalization;
using System.Xml.Linq;
using Algebra.Rendering;

namespace Algebra.Tests.Rendering;

public class SvgTests
{
    [Theory]
    [InlineData(0, 1, "0")]
    [InlineData(-0.04, 1, "0")]
    [InlineData(0.05, 4, "0.05")]
    [InlineData(-0.7, 4, "-0.7")]
    [InlineData(1000, 3, "1000")]
    [InlineData(99.96, 1, "100")]
    [InlineData(-1234.56, 1, "-1234.6")]
    public void Numbers_are_short(double value, int decimals, string text) =>
        new SvgBuffer().Number(value, decimals).Finish().ShouldBe(text);

    [Theory]
    [InlineData(1)]
    [InlineData(16_384)]
    [InlineData(700_001)]
    public void Long_markup_is_whole_across_the_pages_of_its_buffer(int pieceLength)
    {
        var text = string.Join(' ', Enumerable.Range(0, 300_000));
        text.Chunk(pieceLength).Aggregate(new SvgBuffer(), (buffer, piece) => buffer.Append(piece)).Finish().ShouldBe(text);
    }

    [Fact]
    public void A_path_is_relative_and_in_thousandths_of_an_em() =>
        Samples.Square.Outline.Svg.Data.ShouldBe("M0 0h500v-500c-250 0-375 0-500 0z");

    [Theory]
    [InlineData(false, "164px", "64px", "vertical-align:-22px")]
    [InlineData(true, "4.1em", "1.6em", "vertical-align:-0.55em")]
    public void The_root_gives_the_size_and_the_baseline(bool inEm, string width, string height, string style)
    {
        var svg = XElement.Parse(Samples.Everything.ToSvg(Samples.Everything.Appearance with { SvgInEm = inEm }));

        (svg.Text("width"), svg.Text("height"), svg.Text("style")).ShouldBe((width, height, style));
        svg.Text("viewBox").ShouldBe("-50 -1050 4100 1600");
        svg.Text("aria-label").ShouldBe(Samples.Everything.Source);
    }

    [Fact]
    public void Only_the_formula_s_own_colours_are_fixed()
    {
        var svg = XElement.Parse(Samples.Everything.ToSvg(new()));

        svg.Text("fill").ShouldBe("currentColor");
        svg.All("use").Select(use => use.Text("fill")).ShouldBe([null, "#ff0000", null]);
        svg.All("path").Last().Text("stroke").ShouldBe("currentColor");
        Samples.Everything.ToSvg(new() { Color = new(1, 2, 3) }).ShouldNotContain("currentColor");
    }

    [Fact]
    public void Each_glyph_and_image_is_defined_once_within_the_file()
    {
        var svg = XElement.Parse(Samples.Everything.ToSvg(new() { SvgIdPrefix = "f" }));

        svg.All("defs").Elements().Select(definition => definition.Text("id")).ShouldBe(["f-0", "f-1"]);
        svg.All("use").Select(use => use.Text("href")).ShouldBe(["#f-0", "#f-0", "#f-1"]);
        svg.All("image").Single().Text("href").ShouldStartWith("data:image/png;base64,");
    }

    [Fact]
    public void Regions_wrap_their_items()
    {
        var link = XElement.Parse(Samples.Everything.ToSvg()).All("a").Single();

        link.Text("href").ShouldBe("https://example.com/?a=1&b=2");
        link.Elements().Select(child => child.Name.LocalName).ShouldBe(["rect", "use", "g", "rect"]);
        link.All("g").Single().Text("class").ShouldBe("power");
    }

    [Theory]
    [InlineData("\"><script>alert('x')</script>", "\"><script>alert('x')</script>")]
    [InlineData("a&amp;]]>\r\n\t😀", "a&amp;]]>\r\n\t😀")]
    [InlineData("\0\u0001\u001B\uFFFF", "\uFFFD\uFFFD\uFFFD\uFFFD")]
    public void The_label_is_only_ever_text(string source, string label)
    {
        var svg = XElement.Parse(new DisplayList(1, 1, 0, [], []) { Source = source }.ToSvg());

        svg.HasElements.ShouldBeFalse();
        svg.Text("aria-label").ShouldBe(label);
    }

    [Fact]
    public void Half_a_character_is_replaced()
    {
        var list = new DisplayList(1, 1, 0, [], []) { Source = "\uDC00x\uD800" };

        XElement.Parse(list.ToSvg()).Text("aria-label").ShouldBe("\uFFFDx\uFFFD");
        DisplayList.FromJson(list.ToJson()).Source.ShouldBe("\uFFFDx\uFFFD");
        list.ToPdf().ShouldNotBeEmpty();
    }

    [Fact]
    public void The_culture_makes_no_difference()
    {
        var expected = (Samples.Everything.ToSvg(), Samples.Everything.ToJson());
        var original = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = new("") { NumberFormat = { NumberDecimalSeparator = ",", NegativeSign = "−" } };
        try
        {
            var copy = DisplayList.FromJson(expected.Item2);
            (copy.ToSvg(), copy.ToJson()).ShouldBe(expected);
        }
        finally
        {
            CultureInfo.CurrentCulture = original;
        }
    }
}

internal static class SvgElements
{
    public static string? Text(this XElement element, string name) =>
        element.Attributes().SingleOrDefault(attribute => attribute.Name.LocalName == name)?.Value;

    public static IEnumerable<XElement> All(this XElement element, string name) =>
        element.Descendants().Where(descendant => descendant.Name.LocalName == name);
}
