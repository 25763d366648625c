using Algebra.Parsing;

namespace Algebra.Tests;

/// <summary>Normalised TeX is drawn as its source is, and is its own normal form.</summary>
public class NormalizedDrawingTests
{
    [Theory]
    [InlineData(@"{a+b \over c}^2 {n \atop k} {a \above 2pt b} {n \brace k} \cfrac[l]1{22} \genfrac[]{}{1}ab")]
    [InlineData(@"x\textsuperscript{2} \, ^2 {}_1 \mathop{op}\nolimits_i f''^2 \sideset{_a'}{}\prod \prescript12X")]
    [InlineData(@"$\color{red} a$ or $\large b$")]
    [InlineData(@"\left( \bf a \middle\| b \right\} \mleft[ x \mright) \bigl. \Bigm|")]
    [InlineData(@"\text{a {\bf b} c \kern1em\ d \underline{e $f$} ``g'' --- \textcolor{blue}{h}\ \ i~\alpha\ j}")]
    [InlineData(@"\verb|a  {b}_^\'`| \url{a%20b~c} \fbox{a $b$} \raise2pt{x} \smash[b]{y} \llap{z}")]
    [InlineData(@"\not= \not\equiv \not\implies \not x \overset ab \xrightarrow[{[a]}]{b} \cancelto0x")]
    [InlineData(@"a \kern1em p l u s \mkern-3mu m \rule[1pt]{2pt}{3mm} \pmod n \dots + \dots")]
    [InlineData(@"\def\arraystretch{2}\begin{pmatrix*}[r] 1\\22\end{pmatrix*}\def\arraystretch{1}\begin{cases}a\\\\\end{cases}")]
    [InlineData(@"\begin{array}[t]{|l@{:}p{1cm}:} \hline \rowcolor{red} a & b \\[3pt] \cline{2-2} c \end{array}")]
    [InlineData(@"\begin{array}{lr} \multicolumn2{c|}x \\ \hdotsfor2 \\ \hline \end{array}")]
    [InlineData(@"\begin{alignat}2 a &= b & c &= d \tag*{x} \\ e \nonumber \end{alignat}")]
    [InlineData(@"\begin{CD} A @>{a>b}>c> B \\ @V{V}VV @| \\ C @. D \end{CD}")]
    [InlineData(@"\def\w{H_2O}\begin{aligned}\ce{A- &<=>>[x] \w \\ &-> \mu\bond{~}B} \end{aligned} \pu{1e3 J//s}")]
    public void Holds_for(string latex) => ShouldKeepItsDrawing(latex);

    [Fact]
    public void Holds_for_every_command()
    {
        var calls = CommandRegistry.BuiltIn.Select(CallOf).Where(call => new LatexAlgebra().Check(call).IsValid).ToList();

        calls.Count.ShouldBeGreaterThan(900);
        calls.ForEach(ShouldKeepItsDrawing);
    }

    private static string CallOf(CommandSpec command) => command.IsEnvironment
        ? $@"\begin{{{command.Name}}}a&b\\c\end{{{command.Name}}}"
        : $"a{command.Name}" + string.Concat(command.Arguments.Select(kind => kind switch
        {
            ArgumentKind.Length => "{2pt}",
            ArgumentKind.Color => "{red}",
            ArgumentKind.Delimiter => "(",
            _ => kind == ArgumentKind.Star || kind.HasFlag(ArgumentKind.Optional) ? "" : "{b1}",
        })) + " c";

    private static void ShouldKeepItsDrawing(string latex)
    {
        var algebra = new LatexAlgebra();
        var normal = algebra.Check(latex).Text.ShouldNotBeNull();

        algebra.Check(normal).Text.ShouldBe(normal);
        Ink(normal).ShouldBe(Ink(latex), normal);
    }

    private static List<string> Ink(string latex) =>
    [
        .. new MathRenderer(new RenderOptions { UseSystemFonts = false }).Layout(latex).Items
            .Select(item => $"{item.Bounds.X:F3} {item.Bounds.Y:F3} {item.Bounds.Width:F3} {item.Bounds.Height:F3} {item.Color}"),
    ];
}
