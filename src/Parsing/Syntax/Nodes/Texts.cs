namespace Algebra.Parsing;

/// <summary>The one change that a text command makes to the text font around it.</summary>
internal enum TextFont
{
    Unchanged,
    Normal,
    Roman,
    SansSerif,
    Monospace,
    Bold,
    Medium,
    Italic,
    Upright,
    Emphasis,
    SmallCaps,
}

/// <summary>
/// <c>\text</c>, <c>\mbox</c>, <c>\textbf</c> and their kin, in math or in text, and switches such as <c>\bf</c> in text.
/// The body is a row in text mode: runs, nested text, inline math, spaces, colours, sizes, boxes and rules.
/// </summary>
internal sealed class TextNode(SourceSpan span, string spelling, TextFont font, RowNode body, bool isSwitch = false)
    : CommandNode(span, spelling)
{
    public TextFont Font { get; } = font;

    public RowNode Body { get; } = body;

    /// <summary>Whether it is a declaration whose body is the rest of the group.</summary>
    public bool IsSwitch { get; } = isSwitch;

    /// <summary>Whether it stays at text size in a script, as <c>\mbox</c> does and <c>\text</c> does not.</summary>
    public bool KeepsSize => Spelling == @"\mbox";
}

/// <summary>
/// Characters of text, ready to draw: symbols and dashes are resolved, accents are composed where Unicode can, each
/// stretch of white space is one U+0020, and <c>~</c> is U+00A0.
/// </summary>
internal sealed class TextRunNode(SourceSpan span, string text) : SyntaxNode(span)
{
    public string Text { get; } = text;
}

/// <summary><c>$…$</c> inside text. It is set in text style.</summary>
internal sealed class InlineMathNode(SourceSpan span, RowNode body) : SyntaxNode(span)
{
    public RowNode Body { get; } = body;
}

/// <summary>
/// An equation's <c>\tag</c>. In a table it is <see cref="TableRow.Tag"/>; otherwise it is the last item of the root.
/// </summary>
internal sealed class TagNode(SourceSpan span, RowNode body, bool hasParentheses)
    : CommandNode(span, hasParentheses ? @"\tag" : @"\tag*")
{
    /// <summary>The label, in text mode.</summary>
    public RowNode Body { get; } = body;

    public bool HasParentheses { get; } = hasParentheses;
}
