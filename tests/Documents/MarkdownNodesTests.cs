using Algebra.Documents;
using CsCheck;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace Algebra.Tests.Documents;

public class MarkdownNodesTests
{
    [Fact]
    public void Pieces_hold_the_same_code_and_html_as_the_whole()
    {
        string[] lines =
        [
            "", "", "", " ", "a", "b `c", "d` e", "`f`", "```", "~~~", "  ```", "    g", "\th", "> i", ">", "> ```", "- j", "  k",
            "2. l", "---", "...", "===", "# m", "<div>", "</div>", "<!--", "-->", "<pre>", "</pre>", "n <b>", "<http://o>",
            "[p]: q", "[r]:", "'s'",
        ];
        var documents = Gen.Select(
            Gen.Int[0, lines.Length - 1].Select(index => lines[index]).Array[0, 24],
            Gen.Bool,
            (chosen, isWindows) => string.Join(isWindows ? "\r\n" : "\n", chosen));
        Gen.Select(documents, Gen.Int[1, 30]).Always(
            (document, length) => Masked(document, length).ShouldBe(Masked(document, document.Length + 1)), count: 20_000);
    }

    [Theory]
    [InlineData("```\n", "```\n")]
    [InlineData("---\n", "---\n")]
    [InlineData("<!--\n", "-->\n")]
    public void A_block_longer_than_a_piece_hides_all_of_its_formulas(string open, string close)
    {
        var paragraphs = string.Concat(Enumerable.Repeat("Take \\(x\\) and `\\(y\\)`.\n\n", 3000));
        var found = new DocumentFilter(DocumentFormat.Markdown).Find(open + paragraphs + close + paragraphs);

        found.Select(math => math.Latex).ShouldBe(Enumerable.Repeat("x", 3000));
        found[0].Span.Start.ShouldBeGreaterThan(paragraphs.Length);
    }

    private static List<(Type, int, int)> Masked(string document, int pieceLength) =>
    [
        .. MarkdownNodes.Of(document, pieceLength)
            .Where(found => found.Node is CodeBlock or HtmlBlock or CodeInline or HtmlInline or AutolinkInline)
            .Select(found => (found.Node.GetType(), found.Offset + found.Node.Span.Start, found.Offset + found.Node.Span.End)),
    ];
}
