using Markdig;
using Markdig.Extensions.Yaml;
using Markdig.Parsers;
using Markdig.Parsers.Inlines;
using Markdig.Syntax;

namespace Algebra.Documents;

/// <summary>
/// Parses Markdown a piece at a time. Markdig's tree is many times the size of its text, and slow to collect once it grows old.
/// </summary>
internal static class MarkdownNodes
{
    private const int UsualPiece = 16_000;

    private static readonly MarkdownPipeline FirstPiece = Builder().UseYamlFrontMatter().Build();

    private static MarkdownPipeline LaterPieces => field ??= Builder().Build();

    /// <summary>Every block and inline node, with the offset in the document from which its spans count.</summary>
    public static IEnumerable<(MarkdownObject Node, int Offset)> Of(string markdown, int pieceLength = UsualPiece)
    {
        // A byte-order mark would keep a fence or front matter from starting the first line.
        var first = markdown.StartsWith('\uFEFF') ? 1 : 0;
        for (var (start, length) = (first, (long)pieceLength); start < markdown.Length;)
        {
            var piece = markdown[start..EndOfLine(markdown, (int)Math.Min(start + length, markdown.Length))];
            var tree = Parse(piece, start == first ? FirstPiece : LaterPieces);
            var awaitsFrontMatter =
                start == first && piece.StartsWith("---", StringComparison.Ordinal) && !tree.OfType<YamlFrontMatterBlock>().Any();
            var settled = start + piece.Length == markdown.Length ? piece.Length
                : awaitsFrontMatter ? 0
                : SettledLength(tree, piece);
            foreach (var node in settled == 0 ? [] : tree.Descendants().Where(node => node.Span.Start < settled))
                yield return (node, start);
            (start, length) = (start + settled, settled == 0 ? 4 * length : pieceLength);
        }
    }

    private static MarkdownPipelineBuilder Builder()
    {
        var builder = new MarkdownPipelineBuilder().UsePreciseSourceLocation();

        // Emphasis hides nothing, and the stars and underscores of formulas would nest it deeply.
        builder.InlineParsers.TryRemove<EmphasisInlineParser>();
        builder.InlineParsers.TryRemove<LinkInlineParser>();
        builder.BlockParsers.Replace<ParagraphBlockParser>(new BoundedParagraphParser());
        return builder;
    }

    private static MarkdownDocument Parse(string markdown, MarkdownPipeline pipeline)
    {
        try
        {
            return Markdown.Parse(markdown, pipeline);
        }
        catch (ArgumentException exception)
        {
            throw new LatexAlgebraException("limit-exceeded", exception.Message);
        }
    }

    private static int EndOfLine(string text, int index) => text.IndexOf('\n', index) is >= 0 and var end ? end + 1 : text.Length;

    /// <summary>
    /// Where the last outermost block that follows a blank line starts. Nothing on one side of that place bears on the other.
    /// </summary>
    private static int SettledLength(MarkdownDocument tree, string piece)
    {
        foreach (var block in tree.Reverse().Where(block => block is not LinkReferenceDefinitionGroup))
        {
            var before = piece.AsSpan(0, Math.Clamp(block.Span.Start, 0, piece.Length)).TrimEnd(" \t");
            if (before is [.., '\n'] && before[..^1].TrimEnd(" \t\r") is [.., '\n'])
                return before.Length;
        }

        return 0;
    }
}
