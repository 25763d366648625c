using AngleSharp.Html;
using AngleSharp.Html.Parser;
using AngleSharp.Html.Parser.Tokens;
using AngleSharp.Text;

namespace Algebra.Documents;

/// <summary>What a stretch of HTML is to a formula.</summary>
internal enum HtmlPart
{
    Text,

    /// <summary>A comment or a line break, which editors leave in the middle of formulas.</summary>
    Gap,
    Tag,

    /// <summary>An ignored element, its tags included.</summary>
    Ignored,
}

/// <summary>
/// Finds the text of an HTML document. It only tokenizes: a tree could not be written back as the document was, and takes
/// more than linear time to build from deeply nested tags.
/// </summary>
internal static class HtmlProse
{
    // These can hold no markup, or are formulas and pictures already.
    private static readonly string[] NeverProse = ["math", "svg", "title", "select", "datalist", "iframe", "xmp", "plaintext"];

    public static MaskedDocument Read(string html, ImmutableArray<string> ignoredTags)
    {
        var document = new MaskedDocument(html);
        foreach (var (part, span) in Split(html, ignoredTags))
        {
            if (part == HtmlPart.Text)
                document.JoinLines(span);
            else if (part == HtmlPart.Gap)
                document.Blank(span);
            else
                document.Exclude(span);
        }

        return document;
    }

    /// <summary>All the parts of the HTML, in order.</summary>
    public static IEnumerable<(HtmlPart Part, SourceSpan Span)> Split(string html, ImmutableArray<string> ignoredTags)
    {
        var ignored = new HashSet<string>([.. ignoredTags, .. NeverProse], StringComparer.OrdinalIgnoreCase);
        using var source = new TextSource(html);
        using var tokenizer = new HtmlTokenizer(source, HtmlEntityProvider.ResolverExtended);
        tokenizer.IsNotConsumingCharacterReferences = true;
        var (start, depth, ignoredName) = (0, 0, "");
        while (tokenizer.Get() is { Type: not HtmlTokenType.EndOfFile } token)
        {
            var wasIgnored = depth > 0;
            if (token is HtmlTagToken tag && !IsEmptyElement(tag))
            {
                var opens = tag.Type == HtmlTokenType.StartTag;
                if (wasIgnored ? tag.Name == ignoredName : opens && ignored.Contains(tag.Name))
                    (depth, ignoredName) = (depth + (opens ? 1 : -1), tag.Name);
                if (opens)
                    tokenizer.State = ModeInside(tag.Name);
            }

            var end = Math.Min(source.Index, html.Length);
            if (end > start)
                yield return (wasIgnored || depth > 0 ? HtmlPart.Ignored : PartOf(token), SourceSpan.Between(start, end));
            start = end;
        }

        // What is left is a tag that the document ends in.
        yield return (HtmlPart.Tag, SourceSpan.Between(start, html.Length));
    }

    private static HtmlPart PartOf(HtmlToken token) => token switch
    {
        { Type: HtmlTokenType.Character } => HtmlPart.Text,
        { Type: HtmlTokenType.Comment } or HtmlTagToken { Name: "br" } => HtmlPart.Gap,
        _ => HtmlPart.Tag,
    };

    private static bool IsEmptyElement(HtmlTagToken tag) =>
        tag.IsSelfClosing || tag.Name is "br" or "hr" or "img" or "input" or "link" or "meta" or "wbr";

    private static HtmlParseMode ModeInside(string element) => element switch
    {
        "script" => HtmlParseMode.Script,
        "textarea" or "title" => HtmlParseMode.RCData,
        "style" or "xmp" or "iframe" or "noembed" or "noframes" => HtmlParseMode.Rawtext,
        _ => HtmlParseMode.PCData,
    };
}
