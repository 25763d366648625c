using Algebra.Parsing;
using Algebra.Tests.Syntax;

namespace Algebra.Tests.Macros;

public class MacroTests
{
    private static readonly SyntaxSettings WithMacros = new()
    {
        Macros = new Dictionary<string, string> { [@"\half"] = @"\frac{#1}{2}", ["sin"] = "s", ["broken"] = @"\nope" },
    };

    [Theory]
    [InlineData(@"\newcommand{\p}[2]{#2+#1}\p a{bc}", "b c + a")]
    [InlineData(@"\newcommand\p[2][2]{#2^#1}\p x\p[3]y", "[x^2] [y^3]")]
    [InlineData(@"\renewcommand{\pi}{3}\pi", "3")]
    [InlineData(@"\providecommand{\pi}{3}\providecommand{\q}{4}\pi+\q", @"\pi + 4")]
    [InlineData(@"\newcommand{\R}{r}\DeclareMathOperator{\sgn}{sig}\R\sgn", "r op(sig)")]
    [InlineData(@"\def\p(#1,#2){#2#1}\p(a,{b,c})", "b , c a")]
    [InlineData(@"\def\p#1#2{#1#2}\p123", "123")]
    [InlineData(@"\def\a#1{\def\b##1{#1##1}}\a x\b y", "x y")]
    [InlineData(@"\let\old\sqrt\def\sqrt{r}\old x\sqrt", @"\sqrt(x) r")]
    [InlineData(@"\def\a{x}\edef\b{\a}\def\a{y}\b\a", "x y")]
    [InlineData(@"\def\a{x}{\def\a{y}\a}\a", "{y} x")]
    [InlineData(@"{\gdef\a{x}\global\let\b\a}\a\b", "{} x x")]
    [InlineData(@"\def\a{xy}\def\b#1#2{#2#1}\expandafter\b\a", "y x")]
    [InlineData(@"\def\a{\@ifstar sn}\a*\a", "s n")]
    [InlineData(@"\DeclarePairedDelimiter\size{|}{|}\size*{x}", "left(| x |)")]
    [InlineData(@"\newenvironment{v}[1]{#1\begin{matrix}}{\end{matrix}!}\begin{v}a b\\c\end{v}", "{a matrix(b; c) !}")]
    public void Definitions_expand(string latex, string tree) => Sketch.Valid(latex).ShouldBe(tree);

    [Theory]
    [InlineData(@"\newcommand{\sin}{s}", @"redefinition \sin")]
    [InlineData(@"\def\a{}\newcommand\a{}", @"redefinition \a")]
    [InlineData(@"\renewcommand{\fresh}{s}", @"redefinition \fresh")]
    [InlineData(@"\newenvironment{cases}{}{}", @"redefinition \newenvironment{cases}")]
    public void A_conflict_is_an_error_that_an_option_turns_off(string latex, string faults)
    {
        Sketch.Faults(latex).ShouldBe(faults);
        Sketch.Faults(latex, new() { AllowRedefinition = true }).ShouldBeEmpty();
    }

    [Theory]
    [InlineData(@"\def\a#1{#1\nope}1+\a{x}", @"unknown-command \a{x}")]
    [InlineData(@"\def\a#1{#1}\a{x\nope}", @"unknown-command \nope")]
    [InlineData(@"1+\broken", @"unknown-command \broken")]
    [InlineData(@"\half", @"missing-argument \half")]
    [InlineData(@"\newcommand\a[1]{#2}", "invalid-definition #2")]
    [InlineData(@"\def x{}", @"invalid-definition \def")]
    public void An_error_points_at_the_call_or_at_its_argument(string latex, string faults) =>
        Sketch.Faults(latex, WithMacros).ShouldBe(faults);

    [Fact]
    public void The_macros_of_the_settings_take_arguments_and_shadow_commands() =>
        Sketch.Valid(@"\half x\sin", WithMacros).ShouldBe(@"\frac({x}, {2}) s");

    [Fact]
    public void A_definition_does_not_leak_into_the_next_formula()
    {
        Sketch.Valid(@"\gdef\leak{1}\gdef\sin{2}\definecolor{own}{gray}{1}\leak+\sin", WithMacros).ShouldBe("1 + 2");
        Sketch.Valid(@"\sin", WithMacros).ShouldBe("s");
        Sketch.Faults(@"\leak\color{own}", WithMacros).ShouldBe(@"unknown-command \leak | invalid-color {own}");
    }
}
