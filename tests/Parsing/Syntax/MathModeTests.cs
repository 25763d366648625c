using Algebra.Parsing;

namespace Algebra.Tests.Syntax;

public class MathModeTests
{
    [Theory]
    [InlineData("", "")]
    [InlineData("12.5x+.25", "12.5 x + .25")]
    [InlineData("1...5", "1 . . . 5")]
    [InlineData("3^24", "[3^2] 4")]
    [InlineData("a_1^2 b^c_d", "[a_1^2] [b_d^c]")]
    [InlineData("f''^2", "[f''^2]")]
    [InlineData("{}^{14}C", "[{}^{14}] C")]
    [InlineData("^2x", "[-^2] x")]
    [InlineData(@"y^\frac32", @"[y^\frac(3, 2)]")]
    [InlineData(@"\log_39", @"[\log_3] 9")]
    [InlineData(@"x_\rm e", @"[x_\rm(e)]")]
    [InlineData(@"\sum\nolimits_i", @"[\sum_i]")]
    [InlineData("a % note\n+b", "a + b")]
    public void Scripts_and_numbers_follow_TeX(string latex, string tree) => Sketch.Valid(latex).ShouldBe(tree);

    [Theory]
    [InlineData(@"\frac12x", @"\frac(1, 2) x")]
    [InlineData(@"{a+1\over b}c", @"{\frac(a + 1, b)} c")]
    [InlineData(@"{\rm a\over b}", @"{\frac(\rm(a), b)}")]
    [InlineData(@"n\choose k", @"\binom(n, k)")]
    [InlineData(@"a\above 1pt b", @"\genfrac(a, b)")]
    [InlineData(@"\genfrac[){0pt}{}ab", @"\genfrac(a, b)")]
    [InlineData(@"\sqrt[n+1]x", @"\sqrt({n + 1}, x)")]
    [InlineData(@"\root n+1\of x", @"\sqrt({{n + 1}}, {x})")]
    [InlineData(@"\sqrt[]{x}", @"\sqrt({x})")]
    [InlineData(@"\left<a\middle|b\right.5", @"left(\langle a middle(|) b .) 5")]
    [InlineData(@"\mleft\lbrack a\mright)", "left([ a ))")]
    [InlineData(@"\Bigl\{ \big{|}", @"\Bigl(\{) \big(|)")]
    [InlineData(@"\operatorname*{arg\,max}_x", "[op(argmax)_x]")]
    [InlineData(@"\operatorname{\mathrm{erf}}\tg", "op(erf) op(tg)")]
    [InlineData(@"\not=\not\in\not\equiv\not x\not", @"\neq \notin \not\equiv \not(x) \not({})")]
    [InlineData(@"1,\dots,n+\dots+m", @"1 , \ldots , n + \cdots + m")]
    [InlineData(@"a\pmod{n}\iff b", @"a \pmod({n}) \iff b")]
    [InlineData(@"\underset a=\buildrel b\over=", @"\underset(=, -, a) \stackrel({=}, {b}, -)")]
    [InlineData(@"\sideset{_1}{'}\sum", @"\sideset([-_1], \sum, [-'])")]
    [InlineData(@"\xrightarrow[b]{a}", @"\xrightarrow({a}, {b})")]
    [InlineData(@"{\color{red}a}\textcolor[rgb]{0,0,1}b", "{#FF0000(a)} #0000FF(b)")]
    [InlineData(@"\definecolor{sky}{HTML}{102030}\color{sky!50}a", "#889098(a)")]
    [InlineData(@"\kern-1pc a\hspace*{2em plus 1fil}\mskip 3mu", @"\kern(-12pt) a \hspace(2em) \mkern(3mu)")]
    [InlineData(@"\rule[1pt]{2ex}{3em}", "rule(2ex, 3em, 1pt)")]
    [InlineData(@"a\\[2pt]b\\[c]", @"a \\(2pt) b \\ [ c ]")]
    [InlineData(@"\href{http://a.example/%20\#b}x", @"\href(<http://a.example/%20#b>, x)")]
    [InlineData(@"\tag{1}x\label{first}", @"x \tag({'1'})")]
    [InlineData(@"\char65\char""2264\char`\%", @"A \leq \text('%')")]
    [InlineData(@"\Set{x|{|x|}}", @"left(\{ \: x \; middle(|) \; {| x |} \: \})")]
    [InlineData(@"\enclose{updiagonalstrike}{x}", @"\cancel({x})")]
    public void Commands_build_their_nodes(string latex, string tree) => Sketch.Valid(latex).ShouldBe(tree);

    [Theory]
    [InlineData(@"\text{a  b--c``d''}", @"\text({'a b–c“d”'})")]
    [InlineData(@"\texttt{--}", @"\texttt({'--'})")]
    [InlineData(@"\text{if $x^2$, \textbf{so}}", @"\text({'if ' $[x^2]$ ', ' \textbf({'so'})})")]
    [InlineData(@"\text{\'e\""\i\H o\c{x}\ss\%}", "\\text({'éïőx\u0327ß%'})")]
    [InlineData(@"\text{a {\bf b} c}", @"\text({'a ' \bf('b') ' c'})")]
    [InlineData(@"\text{\alpha\O}\O", @"\text({$\alpha$ 'Ø'}) \emptyset")]
    [InlineData(@"\text{max_value}", @"\text({'max_value'})")]
    [InlineData(@"\verb*|\a %|", @"\texttt('\a␣%')")]
    public void Text_is_resolved_into_runs(string latex, string tree) => Sketch.Valid(latex).ShouldBe(tree);

    [Fact]
    public void A_decimal_comma_joins_only_adjacent_digits() =>
        Sketch.Valid("2,5;2, 5", new() { DecimalComma = true }).ShouldBe("2,5 ; 2 , 5");

    [Theory]
    [InlineData(@"\frac{a}{b}\leq c", "")]
    [InlineData(@"\dfrac12\mathbb R\cancel x\text{a}", "amsmath amssymb cancel")]
    [InlineData(@"a≰b\color{red}\euro\koppa", "amssymb color eurosym teubner")]
    [InlineData(@"\begin{pmatrix}a\end{pmatrix}", "amsmath")]
    public void Packages_are_listed_in_the_order_of_first_use(string latex, string packages) =>
        string.Join(' ', SyntaxParser.Parse(latex, SyntaxSettings.Default).Packages).ShouldBe(packages);

    [Fact]
    public void A_node_covers_its_source()
    {
        const string Latex = @"1+\frac{a}{b}^2 \left(c\right) \begin{matrix}d\end{matrix}";
        SyntaxParser.Parse(Latex, SyntaxSettings.Default).Root.Items.Select(node => Latex[node.Span.Start..node.Span.End])
            .ShouldBe(["1", "+", @"\frac{a}{b}^2", @"\left(c\right)", @"\begin{matrix}d\end{matrix}"]);
    }
}
