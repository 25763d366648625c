namespace Algebra;

/// <summary>A formula, whole or partial, and all that was found while reading it.</summary>
public sealed class ParseResult
{
    internal ParseResult(Formula formula) => Formula = formula;

    /// <summary>Whether there was no error.</summary>
    public bool Success => !Formula.HasErrors;

    /// <summary>The formula. After an error it is partial: it can be inspected and written, but not computed with.</summary>
    public Formula Formula { get; }

    /// <summary>The first error, or null if there is none.</summary>
    public Diagnostic? Error => Diagnostics.FirstOrDefault(diagnostic => diagnostic.Severity == Severity.Error);

    /// <summary>Every error and warning, in the order of the source.</summary>
    public ImmutableArray<Diagnostic> Diagnostics => Formula.Diagnostics;
}
