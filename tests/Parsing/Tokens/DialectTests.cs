using Algebra.Parsing;
using Algebra.Tests.Syntax;

namespace Algebra.Tests.Tokens;

public class DialectTests
{
    [Theory]
    [InlineData("2×π−x²÷y₁₀≤∞", @"2\times\pi-x^{2}\div y_{10}\le\infty")]
    [InlineData("x⁻¹·½", @"x^{-1}\cdot\frac{1}{2}")]
    [InlineData("√25+∛(x+(1))", @"\sqrt{25}+\sqrt[3]{x+(1)}")]
    [InlineData("（１２＋ｘ）", "(12+x)")]
    [InlineData("𝑥∈ℝ", @"x\in\mathbb{R}")]
    [InlineData("x\u0304=\u0338f′", @"\bar x\ne f'")]
    [InlineData(@"30°+1\degree+2\textdegree", @"30^\circ+1^\circ+2^\circ")]
    [InlineData("\uFEFFa\u00A0+\u200Bb\r\n", "a+b")]
    [InlineData(@"\left⟨x\right⟩", @"\left\langle x\right\rangle")]
    [InlineData(@"\exponentialE^{\imaginaryI}\differentialD x", @"\mathrm{e}^{\mathrm{i}}\mathrm{d}x")]
    [InlineData(@"\operatorname * { l i m } _ { x } \hspace { 1 p t }", @"\operatorname*{lim}_{x}\hspace{1pt}")]
    [InlineData(@"\begin{ a r r a y } { r l } a & b \end{ a r r a y }", @"\begin{array}{rl}a&b\end{array}")]
    [InlineData(@"\R\sub\C\lt\infin", @"\mathbb{R}\subset\mathbb{C}<\infty")]
    [InlineData("$5+$6", @"\$5+\$6")]
    public void A_dialect_gives_the_tree_of_its_plain_LaTeX(string written, string plain) =>
        Sketch.Valid(written).ShouldBe(Sketch.Valid(plain));

    [Theory]
    [InlineData("$x$ or $y$.", @"x \text(' or ') y .")]
    [InlineData("$x$ $y$", @"x \\ y")]
    [InlineData("2个", @"2 \text('个')")]
    public void Words_beside_math_are_text(string latex, string tree) => Sketch.Valid(latex).ShouldBe(tree);

    [Theory]
    [InlineData("x", null)]
    [InlineData(" $x$ ", false)]
    [InlineData(@"\(x\)", false)]
    [InlineData("$$ x $$", true)]
    [InlineData(@"\[x\]", true)]
    public void Delimiters_leave_only_their_style(string latex, bool? isDisplay)
    {
        Sketch.Valid(latex).ShouldBe("x");
        SyntaxParser.Parse(latex, SyntaxSettings.Default).IsDisplay.ShouldBe(isDisplay);
    }

    [Theory]
    [InlineData("\frac{1}{2}", "lost-backslash \frac")]
    [InlineData("2\times3", "lost-backslash \times")]
    [InlineData("\beta+\right", "lost-backslash \beta | lost-backslash \right")]
    [InlineData("x \ne 3", "lost-backslash \ne")]
    [InlineData("a\n+b\tc+\ne^x\n\tg", "")]
    [InlineData(@"\\sqrt{2}", @"doubled-backslash \\sqrt")]
    [InlineData(@"2\\pi", @"doubled-backslash \\pi")]
    [InlineData(@"\begin{matrix}a\\pi\end{matrix}", "")]
    [InlineData("50% + 1", "percent-comment %")]
    [InlineData("a\uFFFD", "invalid-character \uFFFD")]
    public void Accidents_of_transport_are_named(string latex, string faults) => Sketch.Faults(latex).ShouldBe(faults);
}
