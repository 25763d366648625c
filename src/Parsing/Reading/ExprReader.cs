using Algebra.Semantics;

namespace Algebra.Parsing;

/// <summary>Gives a syntax tree its meaning.</summary>
internal static class ExprReader
{
    /// <summary>Reads a formula. Faults are diagnostics, never exceptions.</summary>
    public static ReadResult Read(SyntaxResult syntax, ReaderSettings settings) =>
        new(new Placeholder(), [Diagnostic.Error("no-meaning", "Formulas cannot be read yet.", syntax.Root.Span)], HasErrors: true);
}
