using System.Text;

namespace Algebra.Cli;

/// <summary>The encoding and byte-order mark of a document. It is written back in them, since it may declare them.</summary>
internal sealed class SavedForm
{
    private readonly Encoding _encoding;
    private readonly bool _hasMark;

    public SavedForm(SourceText document)
    {
        var bytes = document.Bytes.Span;
        _encoding = Encodings.Wide(bytes) ?? Encodings.Narrow(bytes);
        _hasMark = !_encoding.IsSingleByte && bytes.StartsWith(_encoding.GetBytes("\uFEFF"));
        NeedsReferences = _encoding.IsSingleByte || (Ascii.IsValid(bytes) && IsPageWithoutUtf8(document.Text));
    }

    /// <summary>Whether only ASCII is sure to be read right in the document.</summary>
    public bool NeedsReferences { get; }

    public byte[] Encode(string text) => _encoding.GetBytes(_hasMark ? '\uFEFF' + text : text);

    private static bool IsPageWithoutUtf8(string text) =>
        (Has(text, "<!doctype html") || Has(text, "<html") || Has(text, "charset=")) && !Has(text, "utf-8");

    private static bool Has(string text, string part) => text.Contains(part, StringComparison.OrdinalIgnoreCase);
}
