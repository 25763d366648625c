using Algebra.Parsing;

namespace Algebra.Tests;

public class CheckTests
{
    private static readonly LatexAlgebra Algebra = new();

    [Theory]
    [InlineData(@"\cos(x)^2", @"\cos(x)^{2}")]
    [InlineData(@"$ \frac12 x \le \sqrt[3] y $ % why", @"\frac{1}{2}x\leq\sqrt[3]{y}")]
    [InlineData(@"{a \over b} + {n \choose k}", @"{\frac{a}{b}}+{\binom{n}{k}}")]
    [InlineData(@"\newcommand\sq[1]{#1^2} \sq x \in \R", @"x^{2}\in\mathbb{R}")]
    [InlineData(@"α² ≠ \sen x°", @"\alpha^{2}\neq\operatorname{sen}x^{\circ}")]
    [InlineData(@"f'^2_i + \sum\limits_i", @"f_{i}'^{2}+\sum\limits_{i}")]
    [InlineData(@"1\\  sin", @"1\\ sin")]
    [InlineData(@"\frac1\degree", @"\frac{1}{\text{°}}")]
    [InlineData(@"\ce{ ^^^{I}}", @"\ce{ ^ ^ ^{I}}")]
    [InlineData(@"1 2 + f(1, 250) + 1,250", @"1 2+f(1, 250)+1,250")]
    [InlineData(@"\sqrt[{]}]x \left< a \middle| b \right.", @"\sqrt[{]}]{x}\left\langle a\middle|b\right.")]
    [InlineData(@"\text{50\% \& \textbackslash\ it's -{}- \""o}", @"\text{50\% \& \textbackslash\ it's -{}- ö}")]
    [InlineData(@"\color[HTML]{102030} x \label{a} \tag 1", @"\color[RGB]{16,32,48}x\tag{1}")]
    [InlineData(@"a \kern 1em b \kern1em {}plus \hskip 2pt", @"a\kern1em b\kern1em{}plus\hspace{2pt}")]
    [InlineData(@"\begin{array}{*2{>{\bf}l}|} a & b \\ [c] \end{array}", @"\begin{array}{ll|}\bf a&\bf b\\\bf[c]\end{array}")]
    [InlineData(@"\begin{align} a \notag \\ [b] \\ \end{align}", @"\begin{align}a\nonumber\\ [b]\end{align}")]
    [InlineData(@"\ce{A  ->[\Delta] 5% B}", @"\ce{A  ->[\Delta] 5\% B}")]
    [InlineData(@"\def\w{W}\ce{A\w}", @"\mathrm{A}W")]
    [InlineData(@"\def\alpha{W}\ce{A\alpha}", @"\mathrm{A}\mathrm{W}")]
    [InlineData(@"\ce{A\label{\input{secret}}}", @"\mathrm{A}")]
    [InlineData(@"\href{a\input{b}^^5c}{x}", @"\href{a\%5Cinput\{b\}\^\^5c}{x}")]
    [InlineData(@"\text{<script>""}", @"\text{<script>""}")]
    [InlineData(@"\not\!\!D", @"\not D")]
    [InlineData("x\\expandafter \u0301", "x\\relax\u0301")]
    [InlineData("3\\relax\u0301", "3\\relax\u0301")]
    [InlineData("3\u0301", @"\acute{3}")]
    public void Normalises_once_and_for_all(string latex, string expected)
    {
        Algebra.Check(latex).Text.ShouldBe(expected);
        Algebra.Check(expected).Text.ShouldBe(expected);
    }

    [Fact]
    public void A_percent_sign_hides_no_command_from_the_check() =>
        Algebra.Check(@"\pu{5% \def\a{1} m}").Text.ShouldNotBeNull().ShouldNotContain(@"\def");

    [Theory]
    [InlineData(@"\frac{\alpha}{2}")]
    [InlineData(@"a \choose b", "amsmath")]
    [InlineData(@"\R \cancel{x} ⩽", "amssymb", "cancel")]
    [InlineData(@"\color{red} 5\euro \Coppa", "color", "eurosym", "teubner")]
    [InlineData(@"\ce{A ->[x] \cancel{B}}", "mhchem", "cancel")]
    [InlineData(@"\ce{5% \cancel{B}}", "mhchem", "cancel")]
    [InlineData(@"\newcommand\unused{\mathbb{R}} x")]
    public void Lists_the_packages(string latex, params string[] expected) => Algebra.Check(latex).Packages.ShouldBe(expected);

    [Theory]
    [InlineData(@"x+\fraq12", CheckStatus.UnknownCommand, @"\fraq", 3)]
    [InlineData(@"\def\a{\input}1\a", CheckStatus.UnknownCommand, @"\input", 16)]
    [InlineData(@"\begin{tikzpicture}\end{tikzpicture}", CheckStatus.UnknownCommand, "tikzpicture", 1)]
    [InlineData(@"\ce{A + \nope}", CheckStatus.UnknownCommand, @"\nope", 1)]
    [InlineData(@"\frac{1}{x", CheckStatus.SyntaxError, null, 9)]
    [InlineData(@"\ce\", CheckStatus.UnknownCommand, @"\", 4)]
    [InlineData("x^2^3", CheckStatus.SyntaxError, null, 4)]
    [InlineData(@"\def\a{\a\a}\a", CheckStatus.SyntaxError, null, 13)]
    public void Names_or_places_the_fault(string latex, CheckStatus status, string? command, int column)
    {
        var result = Algebra.Check(latex);
        (result.IsValid, result.Status, result.UnknownCommand, result.Error!.Column, result.Text)
            .ShouldBe((false, status, command, column, null));
    }

    [Fact]
    public void Keeps_numbers_apart_under_a_decimal_comma() =>
        new LatexAlgebra(new Options { DecimalComma = true }).Check("(2,5 ,3)").Text.ShouldBe("(2,5, 3)");

    [Fact]
    public void Expands_the_users_commands_unless_a_package_has_them()
    {
        var algebra = new LatexAlgebra(new Options
        {
            Commands =
            [
                new CommandSpec(@"\half", [ArgumentKind.Math], call => call.Parse(@"\frac{#1}2", call.Node(0))),
                new CommandSpec(@"\si", [ArgumentKind.Math], call => call.Node(0)) { Package = "siunitx" },
                CommandSpec.Symbol(@"\likes", "♡", AtomClass.Relation),
            ],
        });
        var result = algebra.Check(@"\half x \likes \si m");

        result.Text.ShouldBe(@"\frac{x}{2}\mathrel{\heartsuit}\si{m}");
        result.Packages.ShouldBe(["siunitx"]);
    }
}
