namespace Algebra.Parsing;

/// <summary>TeX's four styles.</summary>
internal enum MathStyle
{
    Display,
    Text,
    Script,
    ScriptScript,
}

/// <summary>A change of appearance that holds for its body. The body is in the mode, math or text, of the node's row.</summary>
internal abstract class ScopeNode(SourceSpan span, string spelling, SyntaxNode body, bool isSwitch) : CommandNode(span, spelling)
{
    public SyntaxNode Body { get; } = body;

    /// <summary>
    /// True for a declaration such as <c>\color{red}</c> or <c>\rm</c>. Its body is an unbraced row with the rest of the
    /// group, whose items are spaced as if they stood in the surrounding row. False for a command with an argument.
    /// </summary>
    public bool IsSwitch { get; } = isSwitch;
}

/// <summary>A math alphabet: <c>\mathbf{x}</c>, <c>\rm</c>, or a pasted letter such as ℝ.</summary>
internal sealed class FontNode(SourceSpan span, string spelling, MathVariant variant, SyntaxNode body, bool isSwitch = false)
    : ScopeNode(span, spelling, body, isSwitch)
{
    /// <summary>The alphabet. <see cref="MathAlphabets.Combine"/> gives its effect inside another.</summary>
    public MathVariant Variant { get; } = variant;

    // \boldsymbol{+} is still a binary operation.
    internal override AtomClass Class { get; } = variant != MathVariant.BoldSymbol ? AtomClass.Ordinary
        : (body is RowNode { Items: [var only] } ? only : body).Class;
}

/// <summary><c>\displaystyle</c> and its kin.</summary>
internal sealed class StyleNode(SourceSpan span, string spelling, MathStyle style, SyntaxNode body)
    : ScopeNode(span, spelling, body, isSwitch: true)
{
    public MathStyle Style { get; } = style;
}

/// <summary><c>\tiny</c> to <c>\Huge</c>.</summary>
internal sealed class SizeNode(SourceSpan span, string spelling, double scale, SyntaxNode body)
    : ScopeNode(span, spelling, body, isSwitch: true)
{
    /// <summary>The size as a multiple of <c>\normalsize</c>, not of the size around it.</summary>
    public double Scale { get; } = scale;
}

/// <summary><c>\color</c> and <c>\textcolor</c>.</summary>
internal sealed class ColorNode(SourceSpan span, TexColor color, SyntaxNode body, bool isSwitch)
    : ScopeNode(span, isSwitch ? @"\color" : @"\textcolor", body, isSwitch)
{
    public TexColor Color { get; } = color;
}

/// <summary>What a <see cref="MarkupNode"/> attaches to its body.</summary>
internal enum MarkupKind
{
    Link,
    Class,
    Id,
    Style,
    Data,
}

/// <summary><c>\href</c>, <c>\class</c>, <c>\cssId</c>, <c>\htmlStyle</c> and <c>\htmlData</c>.</summary>
internal sealed class MarkupNode(SourceSpan span, string spelling, MarkupKind kind, string value, SyntaxNode body)
    : ScopeNode(span, spelling, body, isSwitch: false)
{
    public MarkupKind Kind { get; } = kind;

    /// <summary>The address, class or style as the author wrote it: neither trusted nor escaped.</summary>
    public string Value { get; } = value;
}
