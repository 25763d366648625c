using Markdig;
using Markdig.Extensions.Yaml;
using Markdig.Parsers;
using Markdig.Parsers.Inlines;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace Algebra.Documents;

/// <summary>
/// Finds the prose of a Markdown document. Markdown knows no formulas, and takes their lines for headings and lists, so
/// only what can never be math is ruled out, and the search runs across the rest.
/// </summary>
internal sealed class MarkdownProse(string markdown)
{
    private static readonly MarkdownPipeline Pipeline = BuildPipeline();
    private readonly MaskedDocument _document = new(markdown);
    private readonly HashSet<int> _inlineTags = [];

    // A byte-order mark would keep a fence or front matter from starting the first line.
    private readonly int _start = markdown.StartsWith('\uFEFF') ? 1 : 0;

    // The embedded HTML, each piece in its place among spaces.
    private char[]? _html;

    public static MaskedDocument Read(string markdown, ImmutableArray<string> ignoredTags)
    {
        var prose = new MarkdownProse(markdown);
        foreach (var span in MarkdownLinks.AddressesAndImages(markdown))
            prose._document.Hide(span);
        foreach (var node in Parse(markdown[prose._start..]).Descendants())
            prose.Mask(node);
        prose.MaskHtml(ignoredTags);
        return prose._document;
    }

    private static MarkdownPipeline BuildPipeline()
    {
        var builder = new MarkdownPipelineBuilder().UsePreciseSourceLocation().UseYamlFrontMatter();

        // Emphasis hides nothing, and the stars and underscores of formulas would nest it deeply.
        builder.InlineParsers.TryRemove<EmphasisInlineParser>();
        builder.InlineParsers.TryRemove<LinkInlineParser>();
        builder.BlockParsers.Replace<ParagraphBlockParser>(new BoundedParagraphParser());
        return builder.Build();
    }

    private static MarkdownDocument Parse(string markdown)
    {
        try
        {
            return Markdown.Parse(markdown, Pipeline);
        }
        catch (ArgumentException exception)
        {
            throw new LatexAlgebraException("limit-exceeded", exception.Message);
        }
    }

    private void Mask(MarkdownObject node)
    {
        var span = SpanOf(node.Span);
        switch (node)
        {
            case FencedCodeBlock { ClosingFencedCharCount: 0, Lines: { Count: > 0 } lines }:
                _document.Exclude(SpanOf(new(node.Span.Start, lines.Lines[lines.Count - 1].Slice.End)));
                break;
            case FencedCodeBlock or YamlFrontMatterBlock or CodeInline:
                _document.Exclude(span);
                break;
            case CodeBlock or LinkReferenceDefinition or AutolinkInline:
                _document.Hide(span);
                break;
            case HtmlBlock or HtmlInline:
                _html ??= new string(' ', markdown.Length).ToCharArray();
                markdown.CopyTo(span.Start, _html, span.Start, span.Length);
                if (node is HtmlInline)
                    _inlineTags.Add(span.Start);
                break;
        }
    }

    private void MaskHtml(ImmutableArray<string> ignoredTags)
    {
        var (previous, isInline) = (HtmlPart.Text, false);
        foreach (var (part, span) in _html is null ? [] : HtmlProse.Split(new string(_html), ignoredTags))
        {
            // What looks like an element in a line may be the text of a formula, as in $\text{<code>a</code>}$.
            if (part != HtmlPart.Ignored || previous != HtmlPart.Ignored)
                isInline = _inlineTags.Contains(span.Start);
            previous = part;

            if (part == HtmlPart.Gap)
                _document.Blank(span);
            else if (part != HtmlPart.Text && isInline)
                _document.Hide(span);
            else if (part != HtmlPart.Text)
                _document.Exclude(span);
        }
    }

    private SourceSpan SpanOf(Markdig.Syntax.SourceSpan span) =>
        span.IsEmpty ? default : SourceSpan.Between(_start + span.Start, Math.Min(_start + span.End + 1, markdown.Length));
}
