namespace Algebra.Tests.Rendering;

/// <summary>A picture of the manual.</summary>
/// <param name="Name">The name of its file.</param>
/// <param name="Title">Its heading in the gallery.</param>
/// <param name="Latex">The formula.</param>
/// <param name="Change">What it changes in the gallery's options.</param>
internal sealed record Exhibit(string Name, string Title, string Latex, Func<RenderOptions, RenderOptions>? Change = null)
{
    // The white ground keeps a picture readable on a dark page.
    private static readonly RenderOptions Common =
        new() { FontSize = 22, Padding = 8, Color = Rgba.Black, Background = Rgba.White, UseSystemFonts = false };

    public string ToSvg() => new MathRenderer(Change?.Invoke(Common) ?? Common).Layout(Latex).ToSvg() + "\n";
}

/// <summary>The pictures of the gallery and of the README.</summary>
internal static class Exhibits
{
    // These two colours stand out from both a white and a black page.
    public static Exhibit Banner { get; } = new(
        "banner",
        "",
        @"\int_{-\infty}^{\infty} e^{-x^2}\,dx = \textcolor{#C8691C}{\sqrt{\pi}} \qquad "
        + @"\sum_{n=1}^{\infty} \frac{1}{n^2} = \textcolor{#C8691C}{\frac{\pi^2}{6}} \qquad "
        + @"\begin{vmatrix} a & b \\ c & d \end{vmatrix} = \textcolor{#C8691C}{ad-bc}",
        options => options with { FontSize = 28, Color = new(0x35, 0x80, 0xD0), Background = null });

    public static Exhibit[] Gallery { get; } =
    [
        new("fractions", "Fractions and roots", """
            x = \frac{-b \pm \sqrt{b^2-4ac}}{2a} \qquad
            \sqrt[3]{1+\sqrt{2+\sqrt{3}}} \qquad
            \cfrac{1}{2+\cfrac{1}{2+\cdots}}
            """),
        new("operators", "Operators and limits", """
            \lim_{n\to\infty} \left(1+\frac{1}{n}\right)^n \qquad
            \sum_{\substack{i<m \\ j<n}} \binom{i}{j} \qquad
            \oint_{\partial S} \mathbf{E} \cdot d\boldsymbol{\ell}
            """),
        new("accents", "Accents, braces and arrows", """
            \hat{x}, \vec{v}, \widetilde{abc}, \overrightarrow{AB} \qquad
            \underbrace{1+1+\cdots+1}_{n \text{ times}} \xrightarrow[n\to\infty]{} \infty
            """),
        new("alphabets", "Alphabets and text", """
            \mathbb{R}\,\mathcal{L}\,\mathscr{L}\,\mathfrak{g}\,\mathsf{T}\,\mathtt{x} \qquad
            \text{naïve, \textbf{bold}, \textit{italic}, λόγος, число}
            """),
        new("matrices", "Matrices and cases", """
            \begin{pmatrix} a_{11} & \cdots & a_{1n} \\ \vdots & \ddots & \vdots \\ a_{m1} & \cdots & a_{mn} \end{pmatrix}
            \qquad
            |x| = \begin{cases} x & \text{if } x \ge 0 \\ -x & \text{otherwise} \end{cases}
            """),
        new("array", "Arrays", """
            \begin{array}{|c|c:c|}
            \hline \rowcolor{#DDEEFF} n & n^2 & 2^n \\
            \hline 3 & 9 & 8 \\ 4 & \multicolumn{2}{c|}{16} \\ \hline
            \end{array}
            """),
        new("align", "Aligned equations, with `FirstEquationNumber`", """
            \begin{align}
            (a+b)^2 &= a^2+2ab+b^2 \\
            &\ge 4ab \tag{$*$}
            \end{align}
            """, options => options with { FirstEquationNumber = 1 }),
        new("diagram", "Commutative diagrams", @"\begin{CD} A @>f>> B \\ @VgVV @VVhV \\ C @>>k> D \end{CD}"),
        new("marks", "Colours, frames and strokes", """
            \frac{\cancel{(x-1)}\,\textcolor{blue}{(x+1)}}{\cancel{x-1}} = \boxed{x+1}
            """),
        new("chemistry", "Chemistry", @"\ce{N2 + 3H2 <=>[Fe] 2NH3} \qquad \ce{^{14}_{6}C} \qquad \pu{8.314 J K-1 mol-1}"),
        new(
            "lines",
            "Line breaks, with `MaxWidth`",
            "(a+b)^6 = a^6+6a^5b+15a^4b^2+20a^3b^3+15a^2b^4+6ab^5+b^6",
            options => options with { MaxWidth = 330, Alignment = LineAlignment.Right }),
        new("errors", "A broken formula, with `DrawErrors`", @"\sqrt{2}+\oops+\frac{1}{", options => options with { DrawErrors = true }),
        new("boxes", "TeX's boxes, with `DebugBoxes`", @"\frac{x^2}{y_1}", options => options with { DebugBoxes = true, FontSize = 60 }),
    ];
}
