using CsCheck;
using static Algebra.Tests.Rendering.Typeset;

namespace Algebra.Tests.Rendering;

public class LineBreakingTests
{
    [Theory]
    [InlineData("a+b+c=d+x", 100, "a+b+c=d+x")]
    [InlineData("a+b+c=d+x", 3.5, "a+b+|c=d+|x")]
    [InlineData("a+b", 0.1, "a+|b")]
    [InlineData("a=-b", 0.1, "a=|-b")]
    [InlineData("c+{a+b}", 2.5, "c+|a+b")]
    [InlineData("{a+b}+c", 0.1, "a+|b+|c")]
    [InlineData(@"\left(a+b\right)", 2, @"\left(a+|b\right)")]
    [InlineData(@"{\text{one two}}", 2, "one|two")]
    [InlineData(@"\begin{equation}a+b\end{equation}", 2, "a+|b")]
    [InlineData("1,2,3,4", 2, "1,2,|3,4")]
    [InlineData(@"a+\nobreak b+c", 0.1, "a+b+|c")]
    [InlineData(@"ab\allowbreak cd", 0.1, "ab|cd")]
    [InlineData(@"\color{red}a+b", 0.1, "a+|b")]
    [InlineData(@"\text{one two three}", 4, "onetwo|three")]
    [InlineData(@"\text{so $a+b$}", 2.9, "soa+|b")]
    [InlineData(@"a\\b\\c", 100, "a|b|c")]
    [InlineData("123456", 1, "123456")]
    public void Lines_break_after_signs_and_between_words(string tex, float width, string lines) =>
        Lines(tex, InEm with { MaxWidth = width }).ShouldBe(lines);

    [Theory]
    [InlineData("123456", 1, "12|34|56")]
    [InlineData("{123456}", 1.5, "123|456")]
    [InlineData(@"\text{aaaa aa}", 1.5, "aaa|a|aa")]
    [InlineData("1+234", 2.6, "1+|234")]
    public void Breaking_anywhere_is_the_last_resort(string tex, float width, string lines) =>
        Lines(tex, InEm with { MaxWidth = width, BreakAnywhere = true }).ShouldBe(lines);

    [Fact]
    public void Right_to_left_words_fill_the_lines_in_the_order_of_reading() =>
        Lines(@"\text{אב גד הו}", InEm with { MaxWidth = 2.9f }).ShouldBe("דגבא|וה");

    [Theory]
    [InlineData(LineAlignment.Left, 0, 0.5)]
    [InlineData(LineAlignment.Center, 4.75, 10)]
    [InlineData(LineAlignment.Right, 9.5, 10)]
    public void A_line_is_aligned_within_the_width(LineAlignment alignment, float x, float width)
    {
        var list = Formula("1", InEm with { MaxWidth = 10, Alignment = alignment });

        list.Glyphs()[0].Origin.X.ShouldBe(x, Tolerance);
        list.Width.ShouldBe(width, Tolerance);
    }

    [Fact]
    public void Justified_lines_reach_the_edge_except_the_last()
    {
        var glyphs = Formula(@"\text{aa aa aa a}", InEm with { MaxWidth = 3, Alignment = LineAlignment.Justify }).Glyphs();

        glyphs.Select(glyph => Math.Round(glyph.Origin.X, 2)).ShouldBe([0, 0.5, 2, 2.5, 0, 0.5, 1.33]);
    }

    [Theory]
    [InlineData(@"1\\2", 1, 1.2)]
    [InlineData(@"1\\2", 2, 2.4)]
    [InlineData(@"1\\[5pt]2", 1, 1.7)]
    [InlineData(@"1\\\rule{1em}{3em}2", 1, 3.2)]
    public void Baselines_are_evenly_spaced_unless_lines_would_touch(string tex, float spacing, float distance) =>
        Formula(tex, InEm with { LineSpacing = spacing }).Glyphs()[1].Origin.Y.ShouldBe(distance, Tolerance);

    [Fact]
    public void Breaking_anywhere_keeps_every_glyph_and_the_width()
    {
        var piece = Gen.OneOf("x", "12", "+", "=", ",", "{abc}", @"\text{a word}", @"\left(a+b\right)", "y^2", @"\sqrt2");
        Gen.Select(piece.Array[1, 30], Gen.Float[2, 12]).Always(
            (pieces, width) =>
            {
                var tex = string.Join(' ', pieces);
                var broken = Formula(tex, InEm with { MaxWidth = width, BreakAnywhere = true });

                broken.Items.Select(item => item.Span).ShouldBe(Formula(tex).Items.Select(item => item.Span));
                broken.Width.ShouldBeLessThanOrEqualTo(width + Tolerance);
            },
            count: 300);
    }
}
