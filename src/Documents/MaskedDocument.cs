using System.Diagnostics.CodeAnalysis;
using Algebra.Parsing;

namespace Algebra.Documents;

/// <summary>A document with what is not prose written over, so that every offset stays that of the original.</summary>
internal sealed class MaskedDocument(string document)
{
    private const char Hidden = '\uFFFC';
    private readonly char[] _searchable = document.ToCharArray();
    private char[]? _content;

    /// <summary>The text in which delimiters are looked for.</summary>
    public string Searchable => new(_searchable);

    /// <summary>The text that formulas are cut from.</summary>
    public string Content => _content is null ? document : new(_content);

    /// <summary>Marks code or a tag, which no formula can hold.</summary>
    [SuppressMessage("Performance", "CA1855", Justification = "The barrier is only incidentally the zero character.")]
    public void Exclude(SourceSpan span) => _searchable.AsSpan(span.Start, span.Length).Fill(ProseScanner.Barrier);

    /// <summary>Marks what has no delimiters, but may be a misread part of a formula: <c>(x)</c> in <c>$[f](x)$</c>.</summary>
    public void Hide(SourceSpan span) => _searchable.AsSpan(span.Start, span.Length).Fill(Hidden);

    /// <summary>Marks what is only white space to a formula that holds it, such as <c>&lt;br&gt;</c>.</summary>
    public void Blank(SourceSpan span)
    {
        _searchable.AsSpan(span.Start, span.Length).Fill(' ');
        _content ??= document.ToCharArray();
        _content.AsSpan(span.Start, span.Length).Fill(' ');
        _content[span.Start] = '\n';
    }

    /// <summary>Marks text in which a blank line ends no paragraph.</summary>
    public void JoinLines(SourceSpan span)
    {
        var text = _searchable.AsSpan(span.Start, span.Length);
        text.Replace('\n', ' ');
        text.Replace('\r', ' ');
    }
}
