using Markdig.Extensions.Yaml;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace Algebra.Documents;

/// <summary>
/// Finds the prose of a Markdown document. Markdown knows no formulas, and takes their lines for headings and lists, so
/// only what can never be math is ruled out, and the search runs across the rest.
/// </summary>
internal sealed class MarkdownProse(string markdown)
{
    private readonly MaskedDocument _document = new(markdown);
    private readonly HashSet<int> _inlineTags = [];

    // The embedded HTML, each piece in its place among spaces.
    private char[]? _html;

    public static MaskedDocument Read(string markdown, ImmutableArray<string> ignoredTags)
    {
        var prose = new MarkdownProse(markdown);
        foreach (var span in MarkdownLinks.AddressesAndImages(markdown))
            prose._document.Hide(span);
        foreach (var (node, offset) in MarkdownNodes.Of(markdown))
            prose.Mask(node, offset);
        prose.MaskHtml(ignoredTags);
        return prose._document;
    }

    private void Mask(MarkdownObject node, int offset)
    {
        var span = SpanOf(node.Span, offset);
        switch (node)
        {
            case FencedCodeBlock { ClosingFencedCharCount: 0, Lines: { Count: > 0 } lines }:
                _document.Exclude(SpanOf(new(node.Span.Start, lines.Lines[lines.Count - 1].Slice.End), offset));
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

    private SourceSpan SpanOf(Markdig.Syntax.SourceSpan span, int offset) =>
        span.IsEmpty ? default : SourceSpan.Between(offset + span.Start, Math.Min(offset + span.End + 1, markdown.Length));
}
