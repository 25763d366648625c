namespace Algebra;

/// <summary>The language of a document, which decides where in it formulas can be.</summary>
public enum DocumentFormat
{
    /// <summary>Plain text: anywhere.</summary>
    Text,

    /// <summary>CommonMark: not in code, front matter, addresses, images or ignored HTML elements.</summary>
    Markdown,

    /// <summary>HTML, whole or a fragment: in text, but not in tags, comments or ignored elements.</summary>
    Html,
}
