using Algebra.Parsing;

namespace Algebra.Tests;

/// <summary>Macros, extensions, recovery and limits, from LaTeX to a value.</summary>
public class MacroValueTests
{
    private static readonly LatexAlgebra Plain = new();

    [Theory]
    [InlineData(@"\newcommand{\pow}[2][2]{#2^{#1}}\pow{3}+\pow[3]{2}", "17")]
    [InlineData(@"\renewcommand{\pi}{3}2\cdot\pi", "6")]
    [InlineData(@"\providecommand{\frac}{0}\providecommand{\k}{0}\frac63", "2")]
    [InlineData(@"\def\add(#1,#2){#1+#2}\add(2,30)", "32")]
    [InlineData(@"\let\by=\times\def\times{+}3\by4\times1", "13")]
    [InlineData(@"\DeclareMathOperator{\hcf}{gcd}\hcf(12,18)", "6")]
    [InlineData(@"\newenvironment{twice}{2\left(}{\right)}\begin{twice}1+3\end{twice}", "8")]
    public void A_formula_defines_what_it_uses(string latex, string value) =>
        Plain.Parse(latex).Evaluate().ToLatex().ShouldBe(value);

    [Fact]
    public void A_definition_does_not_reach_the_next_formula()
    {
        var algebra = new LatexAlgebra(new Options { Macros = new Dictionary<string, string> { ["one"] = "1" } });
        algebra.Parse(@"\gdef\two{2}\gdef\one{5}\one+\two").Evaluate().ToLatex().ShouldBe("7");

        algebra.Parse(@"\one").ToLatex().ShouldBe("1");
        algebra.Check(@"\two").UnknownCommand.ShouldBe(@"\two");
    }

    [Fact]
    public void An_option_allows_redefinition()
    {
        const string Latex = @"\newcommand{\alpha}{4}\alpha";

        Should.Throw<LatexAlgebraException>(() => Plain.Parse(Latex)).Error.Code.ShouldBe("redefinition");
        new LatexAlgebra(new Options { AllowRedefinition = true }).Parse(Latex).ToLatex().ShouldBe("4");
    }

    [Theory]
    [InlineData(@"\def\bad{\oops}1+\bad", 17)]
    [InlineData(@"\def\bad{\frac10}1+\bad", 19)]
    public void An_error_in_a_macro_points_at_its_call(string latex, int offset)
    {
        var error = Should.Throw<LatexAlgebraException>(() => Plain.Parse(latex).Evaluate()).Error;

        (error.Offset, error.Length).ShouldBe((offset, 4));
    }

    [Fact]
    public void Extensions_belong_to_their_instance()
    {
        const string Latex = @"\det\begin{grid}\halve{8}&0\\0&2\by3\end{grid}";
        var algebra = new LatexAlgebra(new Options
        {
            Commands =
            [
                new(@"\half", [ArgumentKind.Math], call => call.Parse(@"\frac{#1}{2}", call.Node(0))) { Aliases = [@"\halve"] },
                CommandSpec.Symbol(@"\by", "×", AtomClass.Binary),
                CommandSpec.Environment("grid", @"\begin{pmatrix}", @"\end{pmatrix}"),
            ],
        });

        algebra.Parse(Latex).Evaluate().ToLatex().ShouldBe("24");
        Plain.Parse(algebra.Check(Latex).Text!).Evaluate().ToLatex().ShouldBe("24");
        algebra.Commands.Find(@"\halve")!.Name.ShouldBe(@"\half");
        algebra.Commands.Except(Plain.Commands).Select(command => command.Name).ShouldBe([@"\by", @"\half", "grid"]);
        Plain.TryParse(Latex).Success.ShouldBeFalse();
    }

    [Fact]
    public void A_macro_is_not_applied_again_to_the_MathML_of_a_result() =>
        new LatexAlgebra(new Options { Macros = new Dictionary<string, string> { ["pi"] = "3" } })
            .Parse(@"\arccos(-1)").Evaluate().ToMathML().ShouldContain("<mi>π</mi>");

    [Theory]
    [InlineData("{", 201, "MaxNesting")]
    [InlineData("1", 1_000_001, "MaxLength")]
    [InlineData(@"\def\a{\a}\a", 1, "MaxMacroExpansions")]
    [InlineData(@"\def\a#1{\a{#1#1}}\a x", 1, "MaxTokens")]
    public void A_limit_is_named(string piece, int count, string limit) =>
        Plain.TryParse(string.Concat(Enumerable.Repeat(piece, count))).Diagnostics.ShouldHaveSingleItem()
            .Message.ShouldContain(limit);
}
