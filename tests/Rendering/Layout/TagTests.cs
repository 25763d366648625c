using static Algebra.Tests.Rendering.Typeset;

namespace Algebra.Tests.Rendering;

public class TagTests
{
    [Theory]
    [InlineData(@"\begin{equation}1\end{equation}", null, 1)]
    [InlineData(@"\begin{equation}1\end{equation}", 9, 4)]
    [InlineData(@"\begin{equation*}1\end{equation*}", 9, 1)]
    [InlineData(@"\begin{gather}1\\2\end{gather}", 9, 9)]
    [InlineData(@"\begin{gather}1\notag\\2\end{gather}", 9, 5)]
    [InlineData(@"\begin{gather}1\tag*{a}\\2\end{gather}", 9, 6)]
    [InlineData(@"\begin{multline}1\\2\end{multline}", 9, 5)]
    public void Equations_are_numbered_on_request(string tex, int? first, int glyphs) =>
        Formula(tex, InEm with { FirstEquationNumber = first }).Glyphs().Length.ShouldBe(glyphs);

    [Theory]
    [InlineData(@"1\tag*{2}", LineAlignment.Left, 10, 0)]
    [InlineData(@"1\tag*{2}", LineAlignment.Center, 10, 4.75)]
    [InlineData(@"1\tag*{2}", LineAlignment.Center, 4, 1)]
    [InlineData(@"1\tag*{2}", LineAlignment.Right, 10, 7)]
    [InlineData(@"\begin{gather}1\tag*{2}\end{gather}", LineAlignment.Center, 10, 4.75)]
    public void A_tag_is_at_the_right_edge(string tex, LineAlignment alignment, float width, float start)
    {
        var glyphs = Formula(tex, InEm with { MaxWidth = width, Alignment = alignment }).Glyphs();

        glyphs[0].Origin.X.ShouldBe(start, Tolerance);
        glyphs[1].Origin.X.ShouldBe(width - 0.5f, Tolerance);
    }

    [Fact]
    public void A_tag_is_on_the_last_line() => Lines(@"1+2\tag*{3}", InEm with { MaxWidth = 4 }).ShouldBe("1+|23");
}
