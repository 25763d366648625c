using Algebra.Parsing;
using CsCheck;

namespace Algebra.Tests.Syntax;

public class RecoveryTests
{
    private static readonly string[] Pieces =
    [
        "{", "}", "{", "}", "[", "]", "^", "_", "&", "$", "#1", "#", "%", "'", "12.5", "x", " ", "*", "|", "(", ")", ".",
        "@", ">", "`", "\\", "\"", "\n", "\f", "²", "√", "°", "\u0304", "\uD83D", "字", "{2pt}", "{red}",
        "{cc}", @"\a", @"\a", @"\def\a", @"\text{", @"\left(", @"\right)", @"\\",
    ];

    [Theory]
    [InlineData(@"\frac{1}{x+", "unclosed-group {", @"\frac({1}, {x + ?})")]
    [InlineData(@"\frac{1}", @"missing-argument \frac", @"\frac({1}, ?)")]
    [InlineData("x^", "missing-argument ^", "[x^?]")]
    [InlineData("x_1_2", "double-script _", "[x_1] [?_2]")]
    [InlineData(@"\no+a}+\zz", @"unknown-command \no | misplaced-token } | unknown-command \zz", @"?\no + a ?} + ?\zz")]
    [InlineData(@"\left(\sqrt{x\right)+1", "unclosed-group {", @"left(( \sqrt({x ?}) )) + 1")]
    [InlineData(@"{\left(a}b", @"unclosed-group \left(", "{left(( a ? .)} b")]
    [InlineData(@"\left x\right)", @"invalid-delimiter \left", "left(. ? x ))")]
    [InlineData(@"\begin{matrix}a\end{cases}", @"unclosed-group \end{cases}", "matrix(a) ?")]
    [InlineData(@"\begin{cases}a&{b\\c", @"unclosed-group \begin{cases} | unclosed-group {", @"cases(a & {b \\ c ?}) ?")]
    [InlineData(@"a\over b\over c", @"misplaced-token \over", @"\frac(a, b) ?\over c")]
    [InlineData(@"\hspace{wide}", "invalid-length {wide}", @"\hspace(0pt) ?")]
    [InlineData(@"\textcolor{nocolor}a", "invalid-color {nocolor}", "#000000(a) ?")]
    [InlineData(@"x\limits_a", @"misplaced-token \limits", "[x_a] ?")]
    [InlineData("$x", "unclosed-group $", "x ?")]
    public void A_broken_formula_gives_every_error_and_a_partial_tree(string latex, string faults, string tree)
    {
        Sketch.Faults(latex).ShouldBe(faults);
        Sketch.Of(SyntaxParser.Parse(latex, SyntaxSettings.Default).Root).ShouldBe(tree);
    }

    [Theory]
    [InlineData("x&lt;2", "HTML entity")]
    [InlineData("x&y;2", "separates the cells")]
    [InlineData(@"\begin{}", "needs a name")]
    public void The_message_names_the_cause(string latex, string cause) =>
        SyntaxParser.Parse(latex, SyntaxSettings.Default).Diagnostics[0].Message.ShouldContain(cause);

    [Theory]
    [InlineData(@"\frca", @"\frac")]
    [InlineData(@"\rac", @"\frac")]
    [InlineData(@"\lamda", @"\lambda")]
    [InlineData(@"\Sin", @"\sin")]
    [InlineData(@"\sinx", @"\sin x")]
    [InlineData(@"\sinn", @"\sin or \sin n")]
    [InlineData(@"\pir", @"\pi r")]
    [InlineData(@"\overlnee", @"\overline")]
    [InlineData(@"\def\velocity{v}\velocty", @"\velocity")]
    [InlineData(@"\begin{pmatrx}\end{pmatrx}", "pmatrix")]
    public void An_unknown_name_gets_a_suggestion(string latex, string meant) =>
        SyntaxParser.Parse(latex, SyntaxSettings.Default).Diagnostics.ShouldHaveSingleItem()
            .Message.ShouldEndWith($"Did you mean {meant}?");

    [Fact]
    public void A_name_like_no_other_gets_none() =>
        SyntaxParser.Parse(@"\qwertyuiop", SyntaxSettings.Default)
            .Diagnostics[0].Message.ShouldBe(@"Unknown command \qwertyuiop.");

    [Fact]
    public void Any_input_gives_a_tree_and_diagnostics_inside_the_source()
    {
        string[] commands = [.. CommandRegistry.BuiltIn.Where(command => command.MathSymbol is null).SelectMany(SpellingsOf)];
        var piece = Gen.Select(Gen.Int[0, 2], Gen.Int[0, Pieces.Length - 1], Gen.Int[0, commands.Length - 1])
            .Select((kind, plain, command) => kind == 0 ? commands[command] : Pieces[plain]);
        piece.Array[1, 14].Select(pieces => string.Concat(pieces)).Always(Check, count: 20_000);

        static string[] SpellingsOf(CommandSpec command) =>
            command.IsEnvironment ? [$@"\begin{{{command}}}", $@"\end{{{command}}}"] : [command.Name + " "];

        static void Check(string latex)
        {
            var result = SyntaxParser.Parse(latex, new() { Limits = new() { MaxMacroExpansions = 100 } });
            result.Diagnostics.Select(fault => fault.Span).Append(result.Root.Span)
                .All(span => span.Start >= 0 && span.Length >= 0 && span.End <= latex.Length).ShouldBeTrue();
        }
    }
}
