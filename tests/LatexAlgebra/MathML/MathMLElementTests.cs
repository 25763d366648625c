namespace Algebra.Tests;

/// <summary>The elements for each construct. The tables leave out each end tag's name, and write quotes as apostrophes.</summary>
public class MathMLElementTests
{
    private const string Open = "<mo stretchy='false'>(</>", Close = "<mo stretchy='false'>)</>", Tight = "lspace='0' rspace='0'";
    private const string Bar = $"<mo stretchy='false' {Tight}>|</>";

    [Theory]
    [InlineData("57", "<mn>57</>")]
    [InlineData("3.14x", "<mn>3.14</><mi>x</>")]
    [InlineData(@"1{,}250\,000^2", "<msup><mn>1,250\u2009000</><mn>2</></>")]
    [InlineData("(y+1)^3", $"<msup><mrow>{Open}<mi>y</><mo>+</><mn>1</>{Close}</><mn>3</></>")]
    [InlineData("((a)_1)^2", $"<msup><mrow>{Open}<msub><mrow>{Open}<mi>a</>{Close}</><mn>1</></>{Close}</><mn>2</></>")]
    [InlineData("|x|^2", $"<msup><mrow>{Bar}<mi>x</>{Bar}</><mn>2</></>")]
    [InlineData("||x||", $"<mrow>{Bar}<mrow>{Bar}<mi>x</>{Bar}</>{Bar}</>")]
    [InlineData("(A|B)^2", $"<msup><mrow>{Open}<mi>A</>{Bar}<mi>B</>{Close}</><mn>2</></>")]
    [InlineData("[a,b)", $"<mrow><mo stretchy='false'>[</><mi>a</><mo>,</><mi>b</>{Close}</>")]
    [InlineData(@"\mathrm{cm^2}", "<msup><mi>cm</><mn>2</></>")]
    [InlineData(@"\sin x", "<mi>sin</><mo lspace='0' rspace='0.1667em'>\u2061</><mi>x</>")]
    [InlineData(@"2\ln(x)", $"<mn>2</><mspace width='0.1667em'></><mi>ln</><mo>\u2061</><mrow>{Open}<mi>x</>{Close}</>")]
    public void Groups_by_meaning(string latex, string expected) => Elements(latex).ShouldBe(expected);

    [Theory]
    [InlineData("-a=-b", $"<mo>−</><mi>a</><mo>=</><mo {Tight}>−</><mi>b</>")]
    [InlineData("x^{n+1}", $"<msup><mi>x</><mrow><mi>n</><mo {Tight}>+</><mn>1</></></>")]
    [InlineData("a{+}b", $"<mi>a</><mo {Tight}>+</><mi>b</>")]
    [InlineData("a:=b", "<mi>a</><mo lspace='0.2778em' rspace='0'>:</><mo lspace='0' rspace='0.2778em'>=</><mi>b</>")]
    [InlineData(@"a\mathbin{R}b", "<mi>a</><mspace width='0.2222em'></><mi>R</><mspace width='0.2222em'></><mi>b</>")]
    [InlineData(@"a\color{red}+b", "<mi>a</><mrow mathcolor='#FF0000'><mo lspace='0.2222em' rspace='0.2222em'>+</><mi>b</></>")]
    [InlineData(@"\quad\!", "<mspace width='1em'></><mspace style='margin-inline-start:-0.1667em'></>")]
    public void Spaces_as_tex_does(string latex, string expected) => Elements(latex).ShouldBe(expected);

    [Theory]
    [InlineData(
        @"\alpha\Gamma\mathrm{d}\mathbb{R}\mathbf{x1}",
        "<mi>α</><mi mathvariant='normal'>Γ</><mi mathvariant='normal'>d</><mi>ℝ</><mrow><mi>𝐱</><mn>𝟏</></>")]
    [InlineData(@"\frac12", "<mfrac><mn>1</><mn>2</></>")]
    [InlineData(@"\dfrac12", "<mrow displaystyle='true'><mfrac><mn>1</><mn>2</></></>")]
    [InlineData(
        @"n\choose k",
        "<mrow><mo form='prefix'>(</><mfrac linethickness='0em'><mi>n</><mi>k</></><mo form='postfix'>)</></>")]
    [InlineData(@"\sqrt x\sqrt[3]y", "<msqrt><mi>x</></><mroot><mi>y</><mn>3</></>")]
    [InlineData(@"\left(x\right.", "<mrow><mo form='prefix'>(</><mi>x</></>")]
    [InlineData("f''_1", "<msubsup><mi>f</><mn>1</><mo>″</></>")]
    [InlineData(@"\sum_i x", "<msub><mo movablelimits='false'>∑</><mi>i</></><mi>x</>")]
    [InlineData(@"\[\sum_i x\]", "<munder><mo movablelimits='false'>∑</><mi>i</></><mi>x</>")]
    [InlineData(@"\prescript{14}{6}C", "<mmultiscripts><mi>C</><mprescripts></><mn>6</><mn>14</></>")]
    [InlineData(@"\hat x", "<mover accent='true'><mi>x</><mo stretchy='false'>ˆ</></>")]
    [InlineData(@"\underbrace x_n", "<munder><munder accentunder='true'><mi>x</><mo stretchy='true'>⏟</></><mi>n</></>")]
    [InlineData(@"\textbf{ if }", "<mtext style='font-weight:bold;'>\u00A0if\u00A0</>")]
    [InlineData(@"\mathchoice abcd", "<mi>b</>")]
    [InlineData(@"\vphantom x", "<mpadded width='0'><mphantom><mi>x</></></>")]
    [InlineData(@"\boxed x", "<mrow displaystyle='true' style='padding:0.3em;border:0.04em solid'><mi>x</></>")]
    public void Writes_each_construct(string latex, string expected) => Elements(latex).ShouldBe(expected);

    [Theory]
    [InlineData(
        @"\begin{aligned}a&+b\end{aligned}",
        "right;padding:0.25em 0em 0.25em 0em'><mi>a</></><mtd style='text-align:left;")]
    [InlineData(@"\begin{aligned}a&+b\end{aligned}", "<mo lspace='0.2222em' rspace='0.2222em'>+</>")]
    [InlineData(@"\begin{array}{c|c}\hline a&b\end{array}", "border-inline-end:0.04em solid;border-top:0.04em solid'><mi>a</>")]
    [InlineData(@"\begin{array}{r@{.}l}1&2\\\multicolumn{2}{c}{x}\end{array}", "<mtd columnspan='3'")]
    [InlineData(@"\begin{align}a\tag{7}\end{align}", "<mtext>(</><mtext>7</><mtext>)</>")]
    [InlineData(
        @"\color{red}a\\b",
        "<mi>a</></></></><mtr><mtd style='text-align:left;text-align:-webkit-left;padding-inline:0'><mrow mathcolor=")]
    public void Lays_out_tables_and_lines(string latex, string part) => Elements(latex).ShouldContain(part, Case.Sensitive);

    private static string Elements(string latex)
    {
        var mathml = new LatexAlgebra().ToMathML(latex, new MathMLOptions { IncludeSource = false });
        var inner = mathml[(mathml.IndexOf('>') + 1)..^"</math>".Length];
        return System.Text.RegularExpressions.Regex.Replace(inner, @"</\w+>", "</>").Replace('"', '\'');
    }
}
