using System.Text;
using System.Xml.Linq;
using Algebra.Parsing;

namespace Algebra.Tests;

public class MathMLOptionTests
{
    private static readonly LatexAlgebra Algebra = new();
    private static readonly MathMLOptions Trusted = new() { Trust = true, IncludeSource = false };

    [Theory]
    [InlineData("x", null, null)]
    [InlineData("$$x$$", null, "block")]
    [InlineData("$$x$$", false, null)]
    [InlineData("x", true, "block")]
    [InlineData(@"\begin{gather*}x\end{gather*}", null, "block")]
    public void Is_a_block_by_option_or_by_delimiters(string latex, bool? display, string? expected) =>
        ((string?)XElement.Parse(Algebra.ToMathML(latex, new() { Display = display })).Attribute("display")).ShouldBe(expected);

    [Fact]
    public void Has_short_helpers()
    {
        Algebra.ToInlineMathML(@"\[x\]").ShouldNotContain("display=");
        Algebra.ToDisplayMathML("x").ShouldContain("display=\"block\"");
        var split = XElement.Parse(Algebra.ToMathML(AmsEnvironment.Split, @"a&=b\\&=c % why"));
        (split.Attribute("display")!.Value, split.Descendants().Count(element => element.Name.LocalName == "mtd"))
            .ShouldBe(("block", 4));
    }

    [Fact]
    public void Places_an_error_in_the_body_of_an_environment()
    {
        var error = Should.Throw<LatexAlgebraException>(() => Algebra.ToMathML(AmsEnvironment.Align, "a\\\\\nb\\nope")).Error;
        (error.Line, error.Column, error.Offset, error.Length).ShouldBe((2, 2, 5, 5));
    }

    [Fact]
    public void Runs_from_right_to_left()
    {
        var mathml = Algebra.ToMathML(@"\begin{cases}x\end{cases}", new() { RightToLeft = true });
        mathml.ShouldContain(" dir=\"rtl\">");
        mathml.ShouldContain("text-align:right");
    }

    [Fact]
    public void Writes_only_ascii_on_request()
    {
        const string Latex = @"\mathfrak{g}\le\text{é速😀}";
        var ascii = Algebra.ToMathML(Latex, new() { AsciiOnly = true });

        Ascii.IsValid(ascii).ShouldBeTrue();
        XElement.Parse(ascii).Value.ShouldBe(XElement.Parse(Algebra.ToMathML(Latex)).Value);
    }

    [Theory]
    [InlineData("a<b\\&c>\"d'")]
    [InlineData("x % </annotation>\r\n\t+𝐲 ")]
    [InlineData("")]
    public void Gives_the_source_back(string latex)
    {
        MathML.GetSource(Algebra.ToMathML(latex)).ShouldBe(latex);
        MathML.GetSource(Algebra.ToMathML(latex, new() { AsciiOnly = true })).ShouldBe(latex);
        MathML.GetSource(Algebra.ToMathML(latex, new() { IncludeSource = false })).ShouldBeNull();
    }

    [Fact]
    public void Finds_the_source_among_other_annotations() => MathML
        .GetSource("<annotation-xml></annotation-xml><annotation encoding='application/x-tex'>a&nbsp;&lt;b</annotation>")
        .ShouldBe("a\u00A0<b");

    [Theory]
    [InlineData(@"\class{a b}{x}", "class", "a b")]
    [InlineData(@"\cssId{x"" onclick=""alert(1)}{x}", "id", "x\" onclick=\"alert(1)")]
    [InlineData(@"\href{https://example.org/?a=1&b=<2>}{x}", "href", "https://example.org/?a=1&b=<2>")]
    [InlineData(@"\htmlStyle{color:red}{x}", "style", "color:red")]
    [InlineData(@"\htmlData{k=1, k=2, on click=3}{x}", "data-k", "1")]
    public void Writes_markup_only_when_trusted(string latex, string name, string value)
    {
        var attribute = XElement.Parse(Algebra.ToMathML(latex, Trusted)).Descendants().Attributes().ShouldHaveSingleItem();
        (attribute.Name.LocalName, attribute.Value).ShouldBe((name, value));
        XElement.Parse(Algebra.ToMathML(latex, Trusted with { Trust = false })).Descendants().Attributes().ShouldBeEmpty();
    }

    [Theory]
    [InlineData(@"\href{javascript:alert(1)}{x}", "x")]
    [InlineData(@"\href{ JaVaScRiPt:alert(1)}{x}", "x")]
    [InlineData(@"\href{data:text/html,<script>}{x}", "x")]
    [InlineData(@"\htmlStyle{background:url(//example.org)}{x}", "x")]
    [InlineData(@"\text{<script>alert(""1"")</script>}", "<script>alert(\"1\")</script>")]
    [InlineData(@"\includegraphics{""><img src=x>}", "\"><img src=x>")]
    [InlineData(@"\ce{{<script>}}", "<script>")]
    public void Keeps_text_as_text_even_when_trusted(string latex, string shown)
    {
        var math = XElement.Parse(Algebra.ToMathML(latex, Trusted));
        math.Value.ShouldBe(shown);
        math.Descendants().Attributes().ShouldBeEmpty();
    }

    [Fact]
    public void Refuses_a_broken_formula_or_shows_its_fault()
    {
        Should.Throw<LatexAlgebraException>(() => Algebra.ToMathML(@"x+\nope")).Error.Column.ShouldBe(3);
        Algebra.ToMathML(@"x+\nope", new() { DrawErrors = true }).ShouldContain(@"<merror><mtext>\nope</mtext></merror>");
    }

    [Fact]
    public void Writes_a_computed_formula() =>
        Algebra.Parse(@"\frac13+\frac16").Evaluate().ToMathML().ShouldContain("<mfrac><mn>1</mn><mn>2</mn></mfrac>");

    [Fact]
    public void Groups_very_many_brackets_without_recursion() =>
        Algebra.ToMathML(new string('(', 50_000) + "x" + new string(')', 50_000)).AsSpan().Count("<mrow>").ShouldBe(50_000);

    [Fact]
    public void Every_command_gives_only_core_elements_with_the_right_number_of_children()
    {
        var children = new Dictionary<string, int?>
        {
            ["mi"] = 0,
            ["mn"] = 0,
            ["mo"] = 0,
            ["mtext"] = 0,
            ["mspace"] = 0,
            ["annotation"] = 0,
            ["mprescripts"] = 0,
            ["msub"] = 2,
            ["msup"] = 2,
            ["munder"] = 2,
            ["mover"] = 2,
            ["mfrac"] = 2,
            ["mroot"] = 2,
            ["semantics"] = 2,
            ["msubsup"] = 3,
            ["munderover"] = 3,
            ["mrow"] = null,
            ["msqrt"] = null,
            ["mpadded"] = null,
            ["mphantom"] = null,
            ["mmultiscripts"] = null,
            ["mtable"] = null,
            ["mtr"] = null,
            ["mtd"] = null,
            ["merror"] = null,
        };
        foreach (var command in CommandRegistry.BuiltIn)
        {
            var call = command.IsEnvironment
                ? $@"\begin{{{command.Name}}}{{c}}a&b\\c\end{{{command.Name}}}"
                : command.Name + "{a+1}{}{b}";
            var math = XElement.Parse(Algebra.ToMathML($"x^{{{call}}}{call}_1^2", new() { DrawErrors = true }));
            foreach (var element in math.Descendants())
            {
                children.ShouldContainKey(element.Name.LocalName, call);
                if (children[element.Name.LocalName] is { } count)
                    element.Elements().Count().ShouldBe(count, call);
            }
        }
    }
}
