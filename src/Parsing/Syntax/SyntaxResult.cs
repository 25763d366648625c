namespace Algebra.Parsing;

/// <summary>A syntax tree, whole or partial, and what was found on the way to it.</summary>
/// <param name="Root">The formula, without its math delimiters. After an error it holds <see cref="ErrorNode"/>s.</param>
/// <param name="Diagnostics">The errors and warnings, not yet given their lines by <see cref="Diagnostic.Locate"/>.</param>
/// <param name="Packages">The LaTeX packages that its commands need, each once, in the order of first use.</param>
/// <param name="IsDisplay">True after <c>$$</c> or <c>\[</c>, false after <c>$</c> or <c>\(</c>, else null.</param>
internal readonly record struct SyntaxResult(
    RowNode Root, IReadOnlyList<Diagnostic> Diagnostics, IReadOnlyList<string> Packages, bool? IsDisplay = null)
{
    public bool HasErrors => Diagnostics.Count > 0 && Diagnostics.Any(diagnostic => diagnostic.Severity == Severity.Error);
}
