namespace Algebra;

/// <summary>How MathML is written.</summary>
public sealed record MathMLOptions
{
    internal static readonly MathMLOptions Inline = new() { Display = false };
    internal static readonly MathMLOptions Block = new() { Display = true };
    internal static readonly MathMLOptions Default = new();

    /// <summary>
    /// True for a block, false for inline. By default a formula is a block if it is in <c>$$…$$</c> or <c>\[…\]</c>, or is a
    /// display environment such as <c>align</c>.
    /// </summary>
    public bool? Display { get; init; }

    /// <summary>Whether the formula runs from right to left, as in Arabic.</summary>
    public bool RightToLeft { get; init; }

    /// <summary>Whether the LaTeX is kept as an annotation, for <see cref="MathML.GetSource"/>. The default is true.</summary>
    public bool IncludeSource { get; init; } = true;

    /// <summary>Whether each character beyond ASCII is written as a character reference.</summary>
    public bool AsciiOnly { get; init; }

    /// <summary>Whether links, classes, ids, styles and data attributes take effect. By default they are inert.</summary>
    public bool Trust { get; init; }

    /// <summary>Whether a broken formula is written, with its faults in <c>merror</c> elements, instead of refused.</summary>
    public bool DrawErrors { get; init; }
}
