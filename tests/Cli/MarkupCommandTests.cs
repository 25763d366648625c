using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using Algebra.Cli;

namespace Algebra.Tests.Cli;

/// <summary>The commands filter and check, and MathML in a batch.</summary>
public partial class MarkupCommandTests
{
    [Theory]
    [InlineData("", "a \\(x\\) `\\(y\\)` $z$\r\n", "a «x» `\\(y\\)` $z$\r\n")]
    [InlineData("", "<p>\n\n    \\(x\\)</p>", "<p>\n\n    «x»</p>")]
    [InlineData("--from|text", @"`\(x\)`", "`«x»`")]
    [InlineData("--single-dollar", @"$5 and $6, \$ $z$", @"$5 and $6, \$ «z»")]
    [InlineData("--inline|[m] [/m]", @"[m]x[/m] \(y\) $$z$$", @"«x» \(y\) «z»")]
    [InlineData("--ignore-tags|kbd", @"<kbd>\(x\)</kbd>\(y\)<pre>\(z\)</pre>", @"<kbd>\(x\)</kbd>«y»<pre>\(z\)</pre>")]
    [InlineData("", "", "")]
    public void Filter_replaces_only_formulas(string options, string document, string expected)
    {
        var (status, output, error) = Run(document, ["filter", .. options.Split('|', StringSplitOptions.RemoveEmptyEntries)]);

        (status, MathElement().Replace(output, math => $"«{MathML.GetSource(math.Value)}»"), error).ShouldBe((0, expected, ""));
    }

    [Theory]
    [InlineData("mathml", "<math ")]
    [InlineData("svg", "<svg ")]
    public void Filter_leaves_a_bad_formula_and_goes_on(string target, string element)
    {
        var (status, output, error) = Run("\n\\(\\oops\\) \\(\\half\\)", "filter", "--to", target, "--macro", @"half=\frac12");

        status.ShouldBe(1);
        output.ShouldStartWith("\n\\(\\oops\\) " + element);
        error.ShouldStartWith("2:3: error unknown-command");
    }

    [Theory]
    [InlineData("mathml")]
    [InlineData("svg")]
    public void Filter_keeps_text_as_text(string target)
    {
        var document = @"\(\text{<script>""a""</script>}\href{javascript:alert(1)}{x}\)";
        var page = XElement.Parse(Run(document, "filter", "--trust", "--to", target).Output);

        page.Descendants().ShouldNotContain(element => element.Name.LocalName == "script");
        page.DescendantsAndSelf().Attributes().ShouldNotContain(attribute => attribute.Name.LocalName == "href"
            && !attribute.Value.StartsWith('#'));
    }

    [Theory]
    [InlineData("utf-8", "\uFEFFé ", "α")]
    [InlineData("utf-16", "\uFEFFé ", "α")]
    [InlineData("utf-16BE", "ab ", "α")]
    [InlineData("latin1", "é ", "&#x3B1;")]
    [InlineData("ascii", "<html>", "&#x3B1;")]
    [InlineData("utf-8", "<html><meta charset=UTF-8>", "α")]
    public void Filter_writes_a_document_as_it_was_saved(string encodingName, string start, string alpha)
    {
        var encoding = Encoding.GetEncoding(encodingName);
        var output = encoding.GetString(RunOnBytes(encoding.GetBytes(start + @"\(\alpha\)"), "filter").Output);

        output.ShouldStartWith(start + "<math ", Case.Sensitive);
        output.ShouldContain($"<mi>{alpha}</mi>");
    }

    [Theory]
    [InlineData("", "--encoding=windows-1251", "&#x436;", false)]
    [InlineData("<meta charset='windows-1251'>", "--to=mathml", "&#x436;", false)]
    [InlineData("", "--to=mathml", "&#xE6;", true)]
    public void Filter_reads_a_code_page_or_says_that_it_guessed(string start, string option, string letter, bool warns)
    {
        var (_, output, error) = RunOnBytes(Encoding.Latin1.GetBytes(start + @"\(\text{æ}\)"), "filter", option);

        Encoding.ASCII.GetString(output).ShouldContain($"<mtext>{letter}</mtext>");
        error.Contains("--encoding", StringComparison.Ordinal).ShouldBe(warns);
    }

    [Theory]
    [InlineData("--to", "png")]
    [InlineData("--from", "word")]
    [InlineData("--inline", "[m]")]
    [InlineData("--encoding", "runes")]
    public void Filter_refuses_a_bad_option(string option, string value)
    {
        var (status, output, error) = Run("a", "filter", option, value);

        (status, output).ShouldBe((2, ""));
        error.ShouldContain(value);
    }

    [Theory]
    [InlineData("x^2", 0, "x^{2}\n", "")]
    [InlineData(@"\cancel\R", 0, "\\cancel{\\mathbb{R}}\n% packages: cancel, amssymb\n", "")]
    [InlineData(@"1+\qwerty", 1, "", @"1:3: error unknown-command: Unknown command \qwerty.")]
    [InlineData("1+{", 1, "", "1:3: error unclosed-group")]
    public void Check_prints_the_normal_form_or_the_fault(string latex, int status, string output, string error)
    {
        var result = Run("", "check", latex);

        (result.Status, result.Output).ShouldBe((status, output));
        result.Error.ShouldStartWith(error);
    }

    [Fact]
    public void A_batch_checks_and_converts_what_has_no_meaning()
    {
        const string Requests = """
            {"op":"check","tex":"\\ce{H2O}^2"}
            {"op":"convert","to":"mathml","tex":"\\clubsuit+","display":true}
            """;
        var replies = Run(Requests, "batch").Output.TrimEnd().Split('\n').Select(line => JsonElement.Parse(line)).ToList();

        replies[0].GetProperty("text").GetString().ShouldBe(@"\ce{H2O}^{2}");
        replies[0].GetProperty("packages").GetRawText().ShouldBe("""["mhchem"]""");
        replies[1].GetProperty("text").GetString()!.ShouldContain("display=\"block\"");
    }

    [GeneratedRegex("<math.*?</math>")]
    private static partial Regex MathElement();

    private static (int Status, string Output, string Error) Run(string input, params string[] arguments)
    {
        var (status, output, error) = RunOnBytes(Encoding.UTF8.GetBytes(input), arguments);
        return (status, Encoding.UTF8.GetString(output), error);
    }

    private static (int Status, byte[] Output, string Error) RunOnBytes(byte[] input, params string[] arguments)
    {
        using MemoryStream output = new(), error = new();
        var status = Tool.Run(arguments, new Terminal(() => new MemoryStream(input), output, error));
        return (status, output.ToArray(), Encoding.UTF8.GetString(error.ToArray()));
    }
}
