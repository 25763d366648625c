using System.Text;
using System.Text.RegularExpressions;

namespace Algebra.Cli;

/// <summary>The encoding and byte-order mark of a document. It is written back in them, since it may declare them.</summary>
internal sealed partial class SavedForm
{
    private readonly Encoding _encoding;
    private readonly bool _hasMark;

    /// <param name="document">The document, decoded as any input is.</param>
    /// <param name="codePage">The name of its encoding in case that is not Unicode, or null to go by what it declares.</param>
    public SavedForm(SourceText document, string? codePage)
    {
        var bytes = document.Bytes.Span;
        var named = codePage is null ? null : Find(codePage) ?? throw new UsageException($"There is no encoding '{codePage}'.");
        (Document, _encoding) = (document, Encodings.Wide(bytes) ?? Encodings.Narrow(bytes));
        if (!_encoding.IsSingleByte)
        {
            _hasMark = bytes.StartsWith(_encoding.GetBytes("\uFEFF"));
            NeedsReferences =
                Ascii.IsValid(bytes) && PageMark().IsMatch(document.Text) && DeclaredIn(document) is not UTF8Encoding;
            return;
        }

        // Windows-1252 gives back any bytes as they were, so it stays unless the other encoding does so too.
        NeedsReferences = true;
        if ((named ?? DeclaredIn(document)) is { } other && other.GetString(bytes) is var text
            && bytes.SequenceEqual(other.GetBytes(text)))
        {
            (Document, _encoding) = (document with { Text = text }, other);
        }
        else
        {
            IsGuessed = named is null ? true : throw new UsageException($"The document is not in {codePage}.");
        }
    }

    public SourceText Document { get; }

    /// <summary>Whether only ASCII is sure to be read right in the document.</summary>
    public bool NeedsReferences { get; }

    /// <summary>Whether Windows-1252 was taken for want of anything that tells the encoding.</summary>
    public bool IsGuessed { get; }

    public byte[] Encode(string text) => _encoding.GetBytes(_hasMark ? '\uFEFF' + text : text);

    private static Encoding? DeclaredIn(SourceText document) =>
        Declaration().Match(document.Text) is { Success: true } match ? Find(match.Groups[1].Value) : null;

    // As in a browser, Latin-1 means Windows-1252.
    private static Encoding? Find(string name) => name.ToUpperInvariant() switch
    {
        "UTF-8" or "UTF8" => Encoding.UTF8,
        "ISO-8859-1" or "LATIN1" => Find("windows-1252"),
        _ => CodePagesEncodingProvider.Instance.GetEncoding(name),
    };

    [GeneratedRegex("""<(?:meta[^<>]{1,100}charset|\?xml[^<>]{1,100}encoding)=["']?([\w-]+)""", RegexOptions.IgnoreCase)]
    private static partial Regex Declaration();

    [GeneratedRegex("<(?:!doctype html|html|meta)", RegexOptions.IgnoreCase)]
    private static partial Regex PageMark();
}
