using Algebra.Rendering;
using static Algebra.Tests.Rendering.Typeset;

namespace Algebra.Tests.Rendering;

public class ConstructTests
{
    [Theory]
    [InlineData(@"\phantom{1}", 0.5, 0.666, 0, 0)]
    [InlineData(@"\hphantom{1}", 0.5, 0, 0, 0)]
    [InlineData(@"\vphantom{1}", 0, 0.666, 0, 0)]
    [InlineData(@"\smash{(}", 0.389, 0, 0, 1)]
    [InlineData(@"\smash[b]{(}", 0.389, 0.748, 0, 1)]
    [InlineData(@"\mathllap{1}", 0, 0.666, 0, 1)]
    [InlineData(@"\raisebox{5pt}{1}", 0.5, 1.166, 0, 1)]
    [InlineData(@"\rule[-1em]{2em}{3em}", 2, 2, 1, 1)]
    [InlineData(@"\colorbox{red}{1}", 1.1, 0.966, 0.3, 2)]
    [InlineData(@"\cancel{1}", 0.5, 0.766, 0.1, 2)]
    [InlineData(@"\Large 1", 0.72, 0.959, 0, 1)]
    [InlineData(@"\begin{equation}1\end{equation}", 0.5, 0.666, 0, 1)]
    [InlineData(@"1\tag*{2}", 3, 0.666, 0, 2)]
    [InlineData("", 0, 0, 0, 0)]
    public void A_box_has_its_size_and_its_ink(string tex, float width, float height, float depth, int items)
    {
        var list = Formula(tex);

        list.Width.ShouldBe(width, Tolerance);
        list.Height.ShouldBe(height, Tolerance);
        list.Depth.ShouldBe(depth, Tolerance);
        list.Items.Length.ShouldBe(items);
    }

    [Theory]
    [InlineData(@"\mathllap{1}", -0.5)]
    [InlineData(@"\mathclap{1}", -0.25)]
    [InlineData(@"\reflectbox{12}", 0.5)]
    [InlineData(@"\reflectbox{\reflectbox{12}3}", 0.5)]
    [InlineData(@"\frac{1}{222}", 0.62)]
    [InlineData(@"\cfrac[r]{1}{222}", 1.12)]
    [InlineData(@"\begin{array}{r}1\\222\end{array}", 1.5)]
    [InlineData(@"\begin{aligned}1&=x\\222&=y\end{aligned}", 1)]
    [InlineData(@"\begin{matrix}1\hfill\\222\end{matrix}", 0)]
    [InlineData(@"\begin{matrix}\hfill1\\222\end{matrix}", 1)]
    public void The_first_glyph_is_in_its_place(string tex, float x) => Formula(tex).Glyphs()[0].Origin.X.ShouldBe(x, Tolerance);

    [Theory]
    [InlineData("x", @"\mathbf{x}")]
    [InlineData("x", @"\mathrm{x}")]
    [InlineData("x", @"\scriptstyle x")]
    [InlineData("+", @"\boldsymbol{+}")]
    [InlineData(@"\mathcal{L}", @"\mathscr{L}")]
    [InlineData(@"\sum", @"\textstyle\sum")]
    [InlineData(@"\text{a}", @"\textit{a}")]
    [InlineData(@"\text{a}", @"\textsf{a}")]
    [InlineData(@"\text{a}", @"\textsc{a}")]
    [InlineData(@"\text{я}", @"\textbf{я}")]
    [InlineData(@"\mathrm{x}", @"\mathbf{x}")]
    [InlineData(@"\emptyset", @"\varnothing")]
    public void A_style_changes_the_shape(string plain, string styled) =>
        Formula(styled).Glyphs()[0].Glyph.ShouldNotBeSameAs(Formula(plain).Glyphs()[0].Glyph);

    [Theory]
    [InlineData(@"\xrightarrow{a+b+c+d}")]
    [InlineData(@"\xLeftrightarrow{a+b+c+d}")]
    [InlineData(@"\xrightleftharpoons{a+b+c+d}")]
    [InlineData(@"\xlongequal{a+b+c+d}")]
    [InlineData(@"\overleftrightarrow{\phantom{a+b+c+d}}")]
    [InlineData(@"\overbrace{\phantom{a+b+c+d}}")]
    [InlineData(@"\widehat{\phantom{a+b+c+d}}")]
    [InlineData(@"\utilde{\phantom{a+b+c+d}}")]
    public void A_stretched_sign_is_one_shape_that_spans_its_box(string tex)
    {
        var list = Formula(tex);
        var sign = list.Items.OfType<PathItem>().ShouldHaveSingleItem().Bounds;

        sign.Left.ShouldBe(0, 0.1);
        sign.Right.ShouldBe(list.Width, 0.1);
    }

    [Theory]
    [InlineData("(")]
    [InlineData(@"\langle")]
    [InlineData("/")]
    [InlineData(@"\uparrow")]
    public void A_delimiter_has_no_largest_size(string delimiter)
    {
        var ink = Formula($@"\left{delimiter}\vcenter{{\rule{{0em}}{{10em}}}}\right.").Items.ShouldHaveSingleItem().Bounds;

        ink.Top.ShouldBe(-5, 0.05);
        ink.Bottom.ShouldBe(4.5f, 0.05);
    }

    [Fact]
    public void A_short_bar_is_shorter() => Formula(@"\shortmid").Height.ShouldBeLessThan(Formula(@"\mid").Height - 0.1f);

    [Theory]
    [InlineData(@"\xrightequilibrium{\hspace{3em}}", true)]
    [InlineData(@"\xleftequilibrium{\hspace{3em}}", false)]
    public void The_favoured_harpoon_of_an_equilibrium_is_the_longer(string tex, bool isUpperLonger)
    {
        var harpoons = Formula(tex).Items.Select(item => item.Bounds).OrderBy(harpoon => harpoon.Top).ToArray();

        (harpoons[0].Width > harpoons[1].Width).ShouldBe(isUpperLonger);
    }

    [Fact]
    public void A_moustache_grows() => Formula(@"\left\lmoustache\rule{1em}{3em}\right.").Depth.ShouldBe(2.25f, Tolerance);

    [Fact]
    public void A_vertical_rule_is_one_piece_that_a_wide_cell_interrupts()
    {
        var rules = Formula(@"\begin{array}{c|c}1&2\\3&4\\\multicolumn{2}{c}{5}\\6&7\end{array}").Rules();

        rules.Select(rule => Math.Round(rule.Bounds.Height, 2)).ShouldBe([2.4, 1.2]);
    }

    [Fact]
    public void A_coloured_row_is_painted_behind_its_cells()
    {
        var list = Formula(@"\begin{array}{cc}\rowcolor{red}1&2\end{array}");

        list.Items[0].Color.ShouldBe(new Rgba(255, 0, 0));
        list.Items[0].Bounds.Width.ShouldBe(list.Width, Tolerance);
    }

    [Fact]
    public void A_colour_holds_for_its_body_and_keeps_the_spacing()
    {
        var list = Formula(@"a\textcolor{#0000ff}{+}b");

        list.Items.Select(item => item.Color).ShouldBe([null, new Rgba(0, 0, 255), null]);
        list.Width.ShouldBe(Formula("a+b").Width);
    }

    [Theory]
    [InlineData(@"12+\alpha", @"1|2|+|\alpha")]
    [InlineData(@"\frac{a}{b}", @"a|\frac{a}{b}|b")]
    [InlineData(@"\text{fin}", "fi|n")]
    [InlineData(@"\left(x\right]", @"\left(|x|\right]")]
    public void Items_keep_their_source(string tex, string sources) =>
        string.Join('|', Formula(tex).Items.Select(item => item.Source(tex))).ShouldBe(sources);

    [Fact]
    public void The_box_tree_names_each_box_with_its_size_and_source()
    {
        new MathRenderer().DescribeBoxes("x^2").ShouldBe(
            """
            scripts w=1.026 h=0.828 d=0.011 x=0 up=0 «x^2»
              glyph w=0.572 h=0.442 d=0.011 x=0 up=0 «x»
              glyph w=0.398 h=0.465 d=0 x=0.572 up=0.363 «2»

            """);
    }

    [Fact]
    public void The_debug_view_outlines_each_box() =>
        Formula("x^2", InEm with { DebugBoxes = true }).Items.OfType<PathItem>().Count().ShouldBe(3);
}
