using System.Buffers;
using System.Net;
using System.Text;
using Algebra.Parsing;
using AngleSharp.Html;

namespace Algebra.Documents;

/// <summary>A formula cut out of a document and freed of its markup, which remembers where each character came from.</summary>
internal sealed class DocumentFormula
{
    private static readonly SearchValues<char> BlockMarkers = SearchValues.Create("> \t-*+.)0123456789");

    private const int LongestReference = 34;
    private readonly SourceSpan _body;

    // The offset in the document of each character. It is null when the formula is a plain slice.
    private readonly List<int>? _origins;

    public DocumentFormula(string document, ProseMatch match, DocumentFormat format)
    {
        _body = match.Body;
        var latex = document.Substring(_body.Start, _body.Length);
        var hasLines = document.AsSpan(match.Whole.Start, match.Whole.Length).ContainsAny('\n', '\r');
        var quotes = hasLines && format == DocumentFormat.Markdown ? QuoteDepth(document.AsSpan(0, match.Whole.Start)) : 0;
        if (quotes > 0 || (format != DocumentFormat.Text && latex.Contains('&', StringComparison.Ordinal)))
            latex = Clean(document, quotes, document.AsSpan(match.Whole.Start, _body.Start - match.Whole.Start), _origins = []);
        Math = new FoundMath(latex, match.IsDisplay, match.Whole);
    }

    public FoundMath Math { get; }

    public Diagnostic PlaceInDocument(Diagnostic diagnostic)
    {
        var (start, last) = (OriginOf(diagnostic.Offset), diagnostic.Span.End - 1);
        var end = diagnostic.Length == 0 ? start : int.Min(OriginOf(last) + 1, _body.End);
        return diagnostic with { Span = SourceSpan.Between(start, end) };
    }

    /// <summary>The number of <c>&gt;</c> marks that the last line of a text starts with.</summary>
    private static int QuoteDepth(ReadOnlySpan<char> text)
    {
        var line = text[(text.LastIndexOfAny('\n', '\r') + 1)..];
        return (line.IndexOfAnyExcept(BlockMarkers) is >= 0 and var end ? line[..end] : line).Count('>');
    }

    /// <summary>The characters for the reference that a text starts with, and its length.</summary>
    private static (string Text, int Length)? Decode(ReadOnlySpan<char> text)
    {
        // A browser also reads &times with no semicolon, but in a formula that & parts two cells.
        var length = text[..int.Min(text.Length, LongestReference)].IndexOf(';') + 1;
        if (length < 3 || text[1..length].Contains('&'))
            return null;

        var decoded = text[1] == '#'
            ? WebUtility.HtmlDecode(text[..length].ToString())
            : HtmlEntityProvider.Resolver.GetSymbol(text[1..length].ToString());
        return decoded is null ? null : (decoded, length);
    }

    private string Clean(string document, int quotes, ReadOnlySpan<char> opening, List<int> places)
    {
        var latex = new StringBuilder(_body.Length);
        var marksToDrop = opening.ContainsAny('\n', '\r') ? quotes : 0;
        for (var index = _body.Start; index < _body.End;)
        {
            var character = document[index];
            var reference = character == '&' ? Decode(document.AsSpan(index, _body.End - index)) : null;
            if (reference is not null)
                latex.Append(reference.Value.Text);
            else if ((character != '>' || marksToDrop == 0) && (latex.Length > 0 || !char.IsWhiteSpace(character)))
                latex.Append(character);

            marksToDrop = character switch
            {
                '\n' or '\r' => quotes,
                '>' => int.Max(marksToDrop - 1, 0),
                ' ' or '\t' => marksToDrop,
                _ => 0,
            };
            while (places.Count < latex.Length)
                places.Add(index);
            index += reference?.Length ?? 1;
        }

        return latex.ToString().TrimEnd('\n', '\r');
    }

    private int OriginOf(int offset) => offset >= Math.Latex.Length ? _body.End : _origins?[offset] ?? _body.Start + offset;
}
