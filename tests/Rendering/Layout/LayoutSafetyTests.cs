using Algebra.Rendering;
using SkiaSharp;
using static Algebra.Tests.Rendering.Typeset;

namespace Algebra.Tests.Rendering;

public class LayoutSafetyTests
{
    private static readonly RenderOptions Trusted = InEm with { Trust = true };

    [Theory]
    [InlineData(@"\rule{1em}{2000em}", 1, "invalid-length")]
    [InlineData(@"\Huge\rule{1em}{1000em}", 1, "dimension-too-large")]
    [InlineData(@"\left(\rule{1em}{1600em}\right)", 50, "layout-too-large")]
    [InlineData(@"\overrightarrow{\hspace{1600em}}", 50, "layout-too-large")]
    public void A_giant_is_refused(string tex, int copies, string code)
    {
        var giant = string.Concat(Enumerable.Repeat(tex, copies));

        Should.Throw<LatexAlgebraException>(() => Formula(giant)).Error.Code.ShouldBe(code);
    }

    [Fact]
    public void Giant_rules_on_top_of_each_other_are_not_painted()
    {
        var pile = Formula(string.Concat(Enumerable.Repeat(@"\mathrlap{\rule{300em}{300em}}", 1000)), new());

        Samples.CodeOf(() => pile.ToPng()).ShouldBe("image-too-large");
    }

    [Fact]
    public void A_fault_is_drawn_in_the_error_colour_beside_the_valid_part()
    {
        var options = InEm with { DrawErrors = true };

        Formula(@"x+\oops", options).Items.Select(item => item.Color == options.ErrorColor)
            .ShouldBe([false, false, true, true, true, true, true]);
    }

    [Fact]
    public void A_character_that_no_font_has_gives_a_warning() =>
        Formula("\\text{a\U000F0000}", InEm with { UseSystemFonts = false }).Diagnostics.ShouldHaveSingleItem()
            .Code.ShouldBe("missing-glyph");

    [Fact]
    public void Markup_is_inert_unless_it_is_trusted()
    {
        const string Tex = @"1\href{https://example.org}{+\class{big}{2}}3";
        var (plain, trusted) = (Formula(Tex), Formula(Tex, Trusted));

        plain.Regions.ShouldBeEmpty();
        trusted.Regions.Select(region => (region.Kind, region.FirstItem, region.ItemCount))
            .ShouldBe([(RegionKind.Link, 1, 2), (RegionKind.Class, 2, 1)]);
        trusted.Regions[1].Bounds.Left.ShouldBe(plain.Glyphs()[2].Origin.X, Tolerance);
        trusted.Width.ShouldBe(plain.Width, Tolerance);
    }

    [Theory]
    [InlineData(@"\href{javascript:alert(1)}{x}")]
    [InlineData(@"\htmlStyle{background:url(a.png)}{x}")]
    public void Trust_does_not_extend_to_scripts_and_files(string tex)
    {
        var list = Formula(tex, Trusted);

        list.Regions.ShouldBeEmpty();
        list.Diagnostics.ShouldHaveSingleItem().Code.ShouldBe("unsafe-markup");
    }

    [Fact]
    public void A_link_has_a_region_on_each_line() =>
        Formula(@"\href{https://example.org}{a+b}", Trusted with { MaxWidth = 1 }).Regions.Select(
            region => region.ItemCount).ShouldBe([2, 1]);

    [Fact]
    public void An_untrusted_image_never_reaches_the_resolver()
    {
        var list = Formula(@"\includegraphics{a.png}", InEm with { ImageResolver = _ => throw new InvalidOperationException() });

        list.Diagnostics.ShouldHaveSingleItem().Code.ShouldBe("image-not-trusted");
    }

    [Fact]
    public void A_missing_image_is_an_error() =>
        Should.Throw<LatexAlgebraException>(
            () => Formula(@"\includegraphics{a.png}", Trusted)).Error.Code.ShouldBe("image-not-found");

    [Theory]
    [InlineData("", 1.8, 0.9, 0)]
    [InlineData("[width=4em]", 4, 2, 0)]
    [InlineData("[height=1em,totalheight=3em]", 6, 1, 2)]
    public void An_image_keeps_its_proportions(string size, float width, float height, float depth)
    {
        using var bitmap = new SKBitmap(20, 10);
        using var file = bitmap.Encode(SKEncodedImageFormat.Png, 100);
        var image = EmbeddedImage.Load(file.Span);

        var list = Formula($@"\includegraphics{size}{{a.png}}", Trusted with { ImageResolver = _ => image });

        (list.Width, list.Height, list.Depth).ShouldBe((width, height, depth));
    }
}
