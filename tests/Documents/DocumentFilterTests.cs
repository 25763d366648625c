using System.Text;
using AngleSharp.Html.Parser;
using CsCheck;
using Markdig;

namespace Algebra.Tests.Documents;

public class DocumentFilterTests
{
    [Theory]
    [InlineData("<P CLASS=a>\r\n\\(x\\) &amp;&nbsp\r\n<BR/>$y$</P >", "<P CLASS=a>\r\n«x» &amp;&nbsp\r\n<BR/>«y»</P >")]
    [InlineData(@"\(a &lt; b &#38; c&times &le;\)", "«a < b & c&times ≤»")]
    [InlineData(@"\(a < b\)", "«a < b»")]
    [InlineData("$$a<br>+<!---->b$$", "«a\n   +\n      b»")]
    [InlineData("$$a\n\nb$$", "«a\n\nb»")]
    [InlineData("<pre><pre></pre>$a$</pre><CODE>$b$</CODE>$c$", "<pre><pre></pre>$a$</pre><CODE>$b$</CODE>«c»")]
    [InlineData("<script>'<p>$a$<code>'</script>$b$", "<script>'<p>$a$<code>'</script>«b»")]
    [InlineData("<textarea><pre>$a$</textarea><style></style>$b$", "<textarea><pre>$a$</textarea><style></style>«b»")]
    [InlineData("<a title='> $a$'>$b$</a><!-- $c$ -->", "<a title='> $a$'>«b»</a><!-- $c$ -->")]
    [InlineData(
        "<title>$a$</title><svg><text>$b$</text></svg><svg/>$c$",
        "<title>$a$</title><svg><text>$b$</text></svg><svg/>«c»")]
    [InlineData("<td>$a</td><td>b$</td> &#36;c&#36;", "<td>$a</td><td>b$</td> &#36;c&#36;")]
    [InlineData("\uFEFF😀$a$<i title=\"$b$", "\uFEFF😀«a»<i title=\"$b$")]
    public void Replaces_only_in_the_text_of_html(string document, string expected) =>
        Marked(DocumentFormat.Html, document).ShouldBe(expected);

    [Theory]
    [InlineData("# $a$\r\n\r\n* _b_ $c_1*d_2*e$  \r\n", "# «a»\r\n\r\n* _b_ «c_1*d_2*e»  \r\n")]
    [InlineData("`$a$` ``$b$ ` `` $c$", "`$a$` ``$b$ ` `` «c»")]
    [InlineData("```\n$$a$$\n```\n$b$\n\n    $c$\n\n~~~\n$d$", "```\n$$a$$\n```\n«b»\n\n    $c$\n\n~~~\n$d$")]
    [InlineData("- a\n\n    $b$\n\n  ```\n  $c$\n  ```", "- a\n\n    «b»\n\n  ```\n  $c$\n  ```")]
    [InlineData("---\ntitle: $a$\n---\n$b$", "---\ntitle: $a$\n---\n«b»")]
    [InlineData("\uFEFF---\ntitle: $a$\n---\n$b$", "\uFEFF---\ntitle: $a$\n---\n«b»")]
    [InlineData("\uFEFF    $a$\n\n$b$", "\uFEFF    $a$\n\n«b»")]
    [InlineData("[$a$](/$b$ \"$c$\") ![$d$](e) <http://f/$g$>", "[«a»](/$b$ \"$c$\") ![$d$](e) <http://f/$g$>")]
    [InlineData("see https://example.org/$a$b\n\n[r]: /$c$\n\n$d$", "see https://example.org/$a$b\n\n[r]: /$c$\n\n«d»")]
    [InlineData("$[a,b](x)$ and $a<b c>d$", "«[a,b](x)» and «a<b c>d»")]
    [InlineData("$$\na\n=\nb\n- c\n> d\n$$", "«a\n=\nb\n- c\n> d»")]
    [InlineData("> $$\n> a\n> > b\n> $$\n> c", "> «a\n > b»\n> c")]
    [InlineData(
        "a <code>$b$</code> <b>$c$</b>\n\n<div id='$d$'>\n$e$\n</div>",
        "a <code>$b$</code> <b>«c»</b>\n\n<div id='$d$'>\n«e»\n</div>")]
    [InlineData(@"$\text{<script>a</script>}$ $b$", @"«\text{<script>a</script>}» «b»")]
    [InlineData("<pre>\n\n$a$\n\n</pre>\n\n$b$", "<pre>\n\n$a$\n\n</pre>\n\n«b»")]
    [InlineData("| $|x|$ | \\$5 |\n|-|-|", "| «|x|» | \\$5 |\n|-|-|")]
    public void Replaces_only_in_the_prose_of_markdown(string document, string expected) =>
        Marked(DocumentFormat.Markdown, document).ShouldBe(expected);

    [Fact]
    public void Takes_plain_text_as_it_is() =>
        Marked(DocumentFormat.Text, "<code>`$a&lt;b$`</code>").ShouldBe("<code>`«a&lt;b»`</code>");

    [Fact]
    public void Ignores_the_tags_that_it_is_given() => new DocumentFilter(DocumentFormat.Html) { IgnoredTags = ["kbd"] }
        .Find(@"<kbd>\(a\)</kbd><code>\(b\)</code>").ShouldHaveSingleItem()
        .ShouldBe(new FoundMath("b", IsDisplay: false, new(22, 5)));

    [Theory]
    [InlineData(DocumentFormat.Text, "\\(x\\)\r\n  \\(1+\\nope\\)", 2, 7)]
    [InlineData(DocumentFormat.Html, "\\(x\\)<p>\n\\(a &lt; \\nope\\)", 2, 10)]
    [InlineData(DocumentFormat.Markdown, "\\(x\\)\n> $$\n> a+\n> b \\nope\n> $$", 4, 5)]
    public void Leaves_a_bad_formula_and_places_its_error(DocumentFormat format, string document, int line, int column)
    {
        var result = new DocumentFilter(format).ToMathML(document);

        result.Text.ShouldStartWith("<math");
        result.Text.ShouldEndWith("</math>" + document[5..]);
        (result.Replaced, result.HasErrors).ShouldBe((1, true));
        var error = result.Diagnostics.ShouldHaveSingleItem();
        (error.Code, error.Line, error.Column, document.Substring(error.Offset, error.Length))
            .ShouldBe(("unknown-command", line, column, @"\nope"));
    }

    [Fact]
    public void Warns_of_an_opener_that_is_never_closed()
    {
        var result = new DocumentFilter(DocumentFormat.Html).ToMathML("<p>\n \\(a<b\\)</p>");

        (result.Text, result.HasErrors).ShouldBe(("<p>\n \\(a<b\\)</p>", false));
        result.Diagnostics.ShouldHaveSingleItem().ToString().ShouldStartWith("2:2: warning unclosed-math");
    }

    [Fact]
    public void Follows_the_delimiters_and_the_instance()
    {
        var algebra = new LatexAlgebra(new Options { Macros = new Dictionary<string, string> { [@"\one"] = "1" } });
        var filtered = new DocumentFilter(DocumentFormat.Text)
            .ToMathML(@"\(\one\) \[2\]", new() { IncludeSource = false }, algebra);

        filtered.Text.Replace(" xmlns=\"http://www.w3.org/1998/Math/MathML\"", "")
            .ShouldBe("<math><mn>1</mn></math> <math display=\"block\"><mn>2</mn></math>");
    }

    [Theory]
    [InlineData(@"a_1 * b_2 * c \\ [x](y) \{ |z| \}")]
    [InlineData("\\text{`a` *b* <script>alert(1)</script> $x$}\n+1")]
    public void Markup_survives_the_markdown_processor(string latex)
    {
        var filter = new DocumentFilter(DocumentFormat.Markdown);
        var markdown = filter.Replace("| a |\n|---|\n| $$x$$ |", _ => new LatexAlgebra().ToMathML(latex)).Text;
        var pipeline = new MarkdownPipelineBuilder().UseAdvancedExtensions().Build();
        var page = new HtmlParser().ParseDocument(Markdown.ToHtml(markdown, pipeline));

        page.QuerySelector("td > math annotation")!.TextContent.ShouldBe(latex);
        page.QuerySelectorAll("script, em, a, code").ShouldBeEmpty();
        filter.Find(markdown).ShouldBeEmpty();
    }

    [Fact]
    public void Escaped_markup_in_a_formula_does_not_come_alive()
    {
        var html = new DocumentFilter(DocumentFormat.Html)
            .ToMathML(@"\(\text{&lt;script&gt;alert(1)&lt;/script&gt;}\href{javascript:alert(1)}{x}\)", new() { Trust = true })
            .Text;
        var page = new HtmlParser().ParseDocument(html);

        page.QuerySelector("mtext")!.TextContent.ShouldBe("<script>alert(1)</script>");
        page.QuerySelectorAll("script, [href]").ShouldBeEmpty();
    }

    [Theory]
    [InlineData(DocumentFormat.Markdown, @"\([0,1)\) ")]
    [InlineData(DocumentFormat.Markdown, @"\[a_1 * b\] `c` [d](e) ")]
    [InlineData(DocumentFormat.Markdown, "[a]: b\n\\(x\\) `\\(y\\)`\n")]
    [InlineData(DocumentFormat.Html, @"<div>\(x\)")]
    public void Reads_a_long_document(DocumentFormat format, string piece) =>
        new DocumentFilter(format).Find(string.Concat(Enumerable.Repeat(piece, 20_000))).Length.ShouldBe(20_000);

    [Fact]
    public void Changes_nothing_but_the_formulas()
    {
        string[] pieces =
        [
            "$", "$$", @"\(", @"\)", "$x$", @"\(y\)", "a", " ", "\n", "\r\n", "\t", "`", "```", "> ", "- ",
            "<", ">", "<b>", "<br>", "<code>",
            "</code>", "<!--", "-->", "&lt;", "&", "[", "](", ")", "{", "}", "\\", "😀", "\0", "\uFEFF", "<script>", "</script>",
        ];
        var documents = Gen.Int[0, pieces.Length - 1].Select(index => pieces[index]).Array[0, 25].Select(string.Concat);
        Gen.Select(Gen.Enum<DocumentFormat>(), documents).Always(
            (format, document) =>
            {
                var expected = new StringBuilder(document);
                foreach (var math in Filter(format).Find(document).Reverse())
                {
                    document[math.Span.Start].ShouldBeOneOf('$', '\\');
                    expected.Remove(math.Span.Start, math.Span.Length).Insert(math.Span.Start, "#");
                }

                Filter(format).Replace(document, _ => "#").Text.ShouldBe(expected.ToString());
            },
            count: 5000);
    }

    private static DocumentFilter Filter(DocumentFormat format) => new(format) { Finder = new() { SingleDollar = true } };

    private static string Marked(DocumentFormat format, string document) =>
        Filter(format).Replace(document, math => $"«{math.Latex}»").Text;
}
