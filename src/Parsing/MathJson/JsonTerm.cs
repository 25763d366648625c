using Algebra.Semantics;

namespace Algebra.Parsing;

internal enum JsonTermKind
{
    /// <summary>A string, which by its shape is a symbol, a number or words.</summary>
    Shorthand,
    Number,
    Words,
    Function,

    /// <summary>JSON that is no MathJSON, such as <c>null</c>.</summary>
    Other,
}

/// <summary>One MathJSON expression, whether it was written in short form or as an object.</summary>
/// <param name="Kind">Which form it has.</param>
/// <param name="Text">The literal, or the operator of a function.</param>
/// <param name="Span">Its place in the caller's string.</param>
internal sealed record JsonTerm(JsonTermKind Kind, string Text, SourceSpan Span)
{
    /// <summary>The operands of a function.</summary>
    public ImmutableArray<JsonTerm> Items { get; init; } = [];

    /// <summary>What our writer noted of how the formula was written.</summary>
    public string? Notation { get; init; }

    /// <summary>A function's tree. It is made as soon as the function closes, so that reading needs no recursion.</summary>
    public Expr? Meaning { get; init; }

    public string? Operator => Kind == JsonTermKind.Function ? Text : null;

    public bool IsNothing => this is { Kind: JsonTermKind.Shorthand, Text: "Nothing" };
}
