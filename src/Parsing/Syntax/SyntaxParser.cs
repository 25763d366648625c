namespace Algebra.Parsing;

/// <summary>Turns LaTeX into a syntax tree.</summary>
internal static class SyntaxParser
{
    /// <summary>Parses a formula in math mode. Faults are diagnostics, never exceptions.</summary>
    public static SyntaxResult Parse(string source, SyntaxSettings settings) => throw new NotImplementedException();
}
