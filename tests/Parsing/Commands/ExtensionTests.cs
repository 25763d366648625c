using Algebra.Parsing;
using Algebra.Tests.Syntax;

namespace Algebra.Tests.Commands;

public class ExtensionTests
{
    private static readonly SyntaxSettings Extended = new()
    {
        Commands = CommandRegistry.BuiltIn.With(
            new CommandSpec(@"\half", [ArgumentKind.Math], call => call.Parse(@"\frac{#1}{2}", call.Node(0)))
            {
                Aliases = [@"\hf"],
            },
            new CommandSpec(@"\kept", [ArgumentKind.Raw], call => call.Parse(call.Raw(0)))
            {
                Package = "own",
                Aliases = [@"\kp"],
            },
            new CommandSpec(
                @"\gap", [ArgumentKind.Star, ArgumentKind.Optional | ArgumentKind.Length, ArgumentKind.Color], BuildGap),
            new CommandSpec(@"\pair", [], call => call.Expand("a&b")),
            new CommandSpec(@"\picky", [ArgumentKind.Raw], call => call.Error("picky", "No.", call.SpanOf(0, 1, 1))),
            new CommandSpec(@"\thrown", [], _ => throw new LatexAlgebraException("thrown", "No.")),
            new CommandSpec(@"\twice", [ArgumentKind.Math], call => call.Parse("#1#1", call.Node(0))),
            new CommandSpec(@"\loop", [], call => call.Parse(@"\loop")),
            new CommandSpec("round", [ArgumentKind.Rest], call => call.Parse(@"\left(#1\right)", call.Node(0))),
            CommandSpec.Environment("column", @"#1\begin{matrix}", @"\end{matrix}"),
            CommandSpec.Macro(@"\sq", "#1^2"),
            CommandSpec.Operator(@"\sinc"),
            CommandSpec.Symbol(@"\by", "×", AtomClass.Binary),
            CommandSpec.Symbol(@"\pi", "☺")),
    };

    [Theory]
    [InlineData(@"\half x+\hf{y}", @"\frac({x}, {2}) + \frac({{y}}, {2})")]
    [InlineData(@"\kp{50\%}", @"\kept(<50\%>)")]
    [InlineData(@"\gap*[2pt]{red}\gap{blue}", @"#FF0000({1 \kern(2pt)}) #0000FF({0 \kern(0pt)})")]
    [InlineData(@"\begin{matrix}\pair\end{matrix}", "matrix(a & b)")]
    [InlineData(@"\begin{round}a\end{round}", "left(( {a} ))")]
    [InlineData(@"\begin{column}2 a\\b\end{column}", "{2 matrix(a; b)}")]
    [InlineData(@"\sq x\by\sinc", @"[x^2] \times op(sinc)")]
    [InlineData(@"\text{a \half x}", @"\text({'a ' $\frac({x}, {2})$})")]
    public void An_extension_builds_its_syntax(string latex, string tree) => Sketch.Valid(latex, Extended).ShouldBe(tree);

    [Theory]
    [InlineData(@"\picky{abc}", "picky b")]
    [InlineData(@"1+\thrown", @"thrown \thrown")]
    [InlineData(@"1+\kept{\nope}", @"unknown-command \kept{\nope}")]
    [InlineData(@"\loop", @"limit-exceeded \loop")]
    public void Its_errors_have_a_place(string latex, string faults) => Sketch.Faults(latex, Extended).ShouldBe(faults);

    [Fact]
    public void A_command_that_doubles_its_argument_meets_the_limit_on_tokens() =>
        SyntaxParser.Parse(string.Concat(Enumerable.Repeat(@"\twice", 60)) + " x", Extended)
            .Diagnostics.ShouldHaveSingleItem().Message.ShouldContain("MaxTokens");

    [Fact]
    public void A_command_that_is_kept_needs_only_its_own_package() =>
        SyntaxParser.Parse(@"\kept{\cancel x}", Extended).Packages.ShouldBe(["own"]);

    [Fact]
    public void An_extension_shadows_a_command_in_its_own_registry_alone()
    {
        Extended.Commands.Find(@"\pi")!.MathSymbol!.CodePoint.ShouldBe('☺');
        Extended.Commands.Count(command => command.Name == @"\pi").ShouldBe(1);
        Extended.Commands.With(CommandSpec.Operator(@"\more")).Find(@"\hf")!.Name.ShouldBe(@"\half");
        CommandRegistry.BuiltIn.Find(@"\pi")!.MathSymbol!.CodePoint.ShouldBe('π');
        CommandRegistry.BuiltIn.Find(@"\half").ShouldBeNull();
    }

    [Fact]
    public void Duplicate_and_malformed_declarations_are_rejected()
    {
        var one = CommandSpec.Macro(@"\one", "1");
        CommandSpec[][] wrong =
        [
            [one, CommandSpec.Macro(@"\uno", "1") with { Aliases = [@"\one"] }],
            [CommandSpec.Macro(@"\one2", "1")],
            [CommandSpec.Macro("one", "1")],
            [one with { Aliases = ["uno"] }],
            [CommandSpec.Environment(@"\one", "", "")],
            [new(@"\one", [ArgumentKind.Optional | ArgumentKind.Rest], call => call.Node(0))],
        ];
        foreach (var commands in wrong)
            Should.Throw<ArgumentException>(() => CommandRegistry.BuiltIn.With(commands));
    }

    private static SyntaxNode BuildGap(CommandCall call) =>
        call.Parse($@"\textcolor[HTML]{{{call.Color(2).ToString()[1..]}}}{{{(call.Has(0) ? 1 : 0)}\kern{call.Length(1)}}}");
}
