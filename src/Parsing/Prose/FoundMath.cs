namespace Algebra;

/// <summary>A formula that was found in a text.</summary>
/// <param name="Latex">The formula without its delimiters. An environment keeps its <c>\begin</c> and <c>\end</c>.</param>
/// <param name="IsDisplay">Whether its delimiters set it on a line of its own.</param>
/// <param name="Span">Its place in the text, delimiters included.</param>
public sealed record FoundMath(string Latex, bool IsDisplay, SourceSpan Span);
