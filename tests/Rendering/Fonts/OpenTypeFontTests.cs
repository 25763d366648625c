using Algebra.Rendering;

namespace Algebra.Tests.Rendering;

public class OpenTypeFontTests
{
    private const float Tolerance = 0.0005f;

    private static OpenTypeFont Font => OpenTypeFont.DefaultMath;

    [Theory]
    [InlineData(0x1D453, 0.490f, 0.705f, -0.205f, 0.090f)]
    [InlineData(0x1D465, 0.572f, 0.442f, -0.011f, 0f)]
    [InlineData('(', 0.389f, 0.748f, -0.248f, 0f)]
    public void A_glyph_has_the_metrics_of_the_font(int codePoint, float advance, float top, float bottom, float italic)
    {
        var glyph = Font.Find(codePoint)!;

        (glyph.Advance, glyph.Top, glyph.Bottom, glyph.ItalicCorrection).ShouldBe((advance, top, bottom, italic));
    }

    [Theory]
    [InlineData('g')]
    [InlineData('∫')]
    [InlineData('√')]
    public void The_outline_fills_the_bounds(char character)
    {
        var glyph = Font.Find(character)!;
        var ink = glyph.Shape(GlyphStyle.Plain).Outline.Bounds;

        ink.Left.ShouldBe(glyph.Left, Tolerance);
        (-ink.Top).ShouldBe(glyph.Top, Tolerance);
        (-ink.Bottom).ShouldBe(glyph.Bottom, Tolerance);
    }

    [Fact]
    public void The_constants_are_read()
    {
        var table = Font.MathTable;

        (table.ScriptScale, table.ScriptScriptScale, table.RadicalDegreeRaise).ShouldBe((0.7f, 0.5f, 0.6f));
        (table[MathConstant.AxisHeight], table[MathConstant.RadicalKernAfterDegree]).ShouldBe((0.25f, -0.556f));
    }

    [Fact]
    public void Scripts_have_wider_glyphs()
    {
        var two = Font.Find('2')!;

        two.InForm(GlyphForm.Script, '2').Advance.ShouldBe(0.569f, Tolerance);
        two.InForm(GlyphForm.ScriptScript, '2').Advance.ShouldBe(0.681f, Tolerance);
    }

    [Fact]
    public void A_bracket_grows_by_sizes_and_then_by_parts()
    {
        var growth = Font.Find('(')!.Vertical;

        growth.Sizes.Length.ShouldBeGreaterThan(5);
        growth.Sizes.Select(size => size.Top).ShouldBeInOrder();
        growth.Parts.Select(part => part.IsExtender).ShouldBe([false, true, false]);
    }

    [Fact]
    public void Text_has_ligatures_and_kerning()
    {
        var text = OpenTypeFont.DefaultText;

        text.Shape("fi").Length.ShouldBe(1);
        text.Shape("AV")[0].Advance.ShouldBeLessThan(text.Find('A')!.Advance);
    }

    [Theory]
    [InlineData('中')]
    [InlineData(-1)]
    [InlineData(0x110000)]
    public void A_character_that_the_font_lacks_has_no_glyph(int codePoint) => Font.Find(codePoint).ShouldBeNull();
}
