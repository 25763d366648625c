namespace Algebra.Tests.Rendering;

/// <summary>
/// Each row has the width, height and depth in em that LuaLaTeX gives the formula with unicode-math and our fonts.
/// </summary>
public class TexBoxTests
{
    private const double Tolerance = 0.003;

    [Theory]
    [InlineData(@"a+b=c", 3.961, 0.694, 0.083)]
    [InlineData(@"-x,\;(-y)=+z", 6.723, 0.748, 0.248)]
    [InlineData(@"x^{a+b=c}", 2.86, 0.849, 0.011)]
    [InlineData(@"f(x)+Vf", 4.439, 0.748, 0.248)]
    [InlineData(@"a\,b\!c\quad d~e", 3.71, 0.694, 0.011)]
    [InlineData(@"\sin x\cos(y)", 4.767, 0.748, 0.248)]
    [InlineData(@"\textstyle a\bmod b\pmod{n}", 7.503, 0.748, 0.248)]
    [InlineData(@"1,\ldots,n+\cdots+k", 6.735, 0.694, 0.193)]
    [InlineData(@"a{+}b\mathrel{x}c", 3.31, 0.694, 0.083)]
    [InlineData(@"\mathrm{office}\mathrm{AV}", 3.61, 0.716, 0.022)]
    [InlineData(@"\text{if so. Then A. B}", 7.213, 0.716, 0.011)]
    [InlineData(@"\mathbf{u}+\mathbf{v}", 2.306, 0.583, 0.083)]
    [InlineData(@"\operatorname{a-b}", 1.389, 0.694, 0.011)]
    [InlineData(@"\_", 0.75, 0, 0.138)]
    public void Atoms_are_spaced_by_class(string tex, double width, double height, double depth) =>
        Check(tex, width, height, depth);

    [Theory]
    [InlineData(@"f^2", 1.034, 0.828, 0.205)]
    [InlineData(@"f_1", 0.944, 0.705, 0.247)]
    [InlineData(@"f_1^2", 1.034, 0.828, 0.262)]
    [InlineData(@"10^{-3}", 1.999, 0.828, 0.022)]
    [InlineData(@"{ff}^2", 1.524, 0.92, 0.205)]
    [InlineData(@"x^{2^{2^2}}", 1.774, 1.132, 0.011)]
    [InlineData(@"\sqrt{x^2}", 1.859, 1.005, 0.035)]
    [InlineData(@"f''+g'_1", 3.243, 0.747, 0.262)]
    [InlineData(@"\hat{A}^2_j", 1.204, 1, 0.404)]
    [InlineData(@"\left(\frac ab\right)^2_n", 2.513, 1.361, 0.904)]
    [InlineData(@"{}^{14}_{6}C", 1.568, 0.835, 0.276)]
    [InlineData(@"x_{\text{max}}", 1.931, 0.442, 0.255)]
    [InlineData(@"\mathrm{ft}^2", 1.14, 0.92, 0.011)]
    public void Scripts_follow_the_font(string tex, double width, double height, double depth) =>
        Check(tex, width, height, depth);

    [Theory]
    [InlineData(@"\sum_{i=1}^n", 1.444, 1.466, 1.089)]
    [InlineData(@"\textstyle\sum_{i=1}^n", 2.338, 0.809, 0.457)]
    [InlineData(@"\int_0^1", 1.453, 1.576, 1.075)]
    [InlineData(@"\int\limits_a^b", 0.999, 2.054, 1.468)]
    [InlineData(@"\sum\nolimits_a^b", 1.934, 1.186, 0.657)]
    [InlineData(@"\lim_{n\to\infty}", 1.992, 0.694, 0.607)]
    [InlineData(@"\textstyle\lim_n", 1.939, 0.694, 0.254)]
    [InlineData(@"\overset{a}{=}\underset{b}{x}", 1.628, 0.883, 0.671)]
    [InlineData(@"\sum_{\substack{a\\bg}}", 1.444, 0.95, 1.645)]
    public void Operators_take_limits(string tex, double width, double height, double depth) =>
        Check(tex, width, height, depth);

    [Theory]
    [InlineData(@"\frac12", 0.74, 1.343, 0.686)]
    [InlineData(@"\tfrac{g}{b}", 0.63, 0.761, 0.352)]
    [InlineData(@"\frac{\frac ab}{\frac cd}", 0.914, 1.445, 1.038)]
    [InlineData(@"x^{\frac12}", 1.208, 0.972, 0.011)]
    [InlineData(@"\binom nk", 2.35, 1.745, 1.245)]
    [InlineData(@"{a\above2pt b}", 0.769, 1.403, 1.155)]
    [InlineData(@"\cfrac{1}{1+\cfrac12}", 2.462, 1.59, 2.166)]
    [InlineData(@"\sqrt x", 1.405, 0.849, 0.191)]
    [InlineData(@"\sqrt[3]{\frac12}", 1.803, 1.662, 0.778)]
    [InlineData(@"\sqrt{\rule{1em}{4em}}", 2.056, 4.228, 0)]
    public void Fractions_and_roots_keep_their_gaps(string tex, double width, double height, double depth) =>
        Check(tex, width, height, depth);

    [Theory]
    [InlineData(@"\left(x\right)", 1.35, 0.748, 0.248)]
    [InlineData(@"\left\|\frac12\right\|", 1.512, 1.343, 0.792)]
    [InlineData(@"\left.\frac ab\right|", 1.167, 1.119, 0.697)]
    [InlineData(@"\left(\rule{1em}{4em}\middle|x\right.", 2.845, 4, 3.25)]
    [InlineData(@"\left\{\rule{1em}{3em}\right\}", 2.804, 3, 2.25)]
    [InlineData(@"\big(\Big(\bigg(\Bigg(", 2.63, 1.745, 1.245)]
    [InlineData(@"\left(\log_a x\right)", 3.423, 0.847, 0.413)]
    public void Delimiters_cover_their_body(string tex, double width, double height, double depth) =>
        Check(tex, width, height, depth);

    [Theory]
    [InlineData(@"\hat x\bar A", 1.322, 0.906, 0.011)]
    [InlineData(@"\hat V+x", 2.591, 0.967, 0.083)]
    [InlineData(@"\hat V\frac12", 1.537, 1.343, 0.686)]
    [InlineData(@"\hat{\hat A}", 0.75, 1.284, 0)]
    [InlineData(@"\widehat{xyz}", 1.555, 0.748, 0.205)]
    [InlineData(@"\overrightarrow{AB}", 1.509, 0.977, 0)]
    [InlineData(@"\underrightarrow{AB}", 1.509, 0.716, 0.281)]
    [InlineData(@"\overline f\underline f", 0.98, 0.905, 0.405)]
    [InlineData(@"\underbrace{a+b+c+d+e}_n", 7.33, 0.694, 1.113)]
    [InlineData(@"\boxed{x}", 1.252, 0.782, 0.351)]
    public void Accents_clear_their_body(string tex, double width, double height, double depth) =>
        Check(tex, width, height, depth);

    [Theory]
    [InlineData(@"\begin{pmatrix}a&b\\c&d\end{pmatrix}", 3.521, 1.45, 0.95)]
    [InlineData(@"\begin{array}{lll}a&b\end{array}", 2.958, 0.85, 0.35)]
    [InlineData(@"\begin{array}{|l|c||r|}\hline a&b&c\\\hline\hline d&e&f\\[2pt]\hline\end{array}", 4.685, 1.71, 1.21)]
    [InlineData(@"\begin{array}{r@{.}l}1&25\\10&5\end{array}", 3.278, 1.45, 0.95)]
    [InlineData(@"\begin{array}{cc}\multicolumn{2}{c}{a+b+c+d}\\1&2\end{array}", 6.617, 1.45, 0.95)]
    [InlineData(@"\begin{cases}a&b\\c&d\end{cases}", 3.071, 1.75, 1.25)]
    [InlineData(@"\begin{aligned}a&=b&c&=\frac12\\f&f\end{aligned}", 5.798, 2.064, 1.564)]
    [InlineData(@"\begin{aligned}[t]a\\[1em]b\end{aligned}", 0.529, 0.84, 2.86)]
    [InlineData(@"\begin{dcases}\frac12&a\\\frac12&b\end{dcases}", 3.291, 2.479, 1.979)]
    [InlineData(@"\begin{gathered}a\\\frac12\end{gathered}", 0.74, 2.064, 1.564)]
    [InlineData(@"\begin{smallmatrix}a&b\\c&d\end{smallmatrix}", 1.461, 0.818, 0.318)]
    [InlineData(@"\begin{aligned}a&=b\end{aligned}", 3.292, 0.85, 0.35)]
    public void Tables_have_the_spacing_of_amsmath(string tex, double width, double height, double depth) =>
        Check(tex, width, height, depth);

    private static void Check(string tex, double width, double height, double depth)
    {
        var list = Typeset.Formula(tex);

        ((double)list.Width).ShouldBe(width, Tolerance);
        ((double)list.Height).ShouldBe(height, Tolerance);
        ((double)list.Depth).ShouldBe(depth, Tolerance);
    }
}
