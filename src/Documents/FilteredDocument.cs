namespace Algebra;

/// <summary>A document whose formulas have been replaced.</summary>
public sealed class FilteredDocument
{
    internal FilteredDocument(string text, int replaced, ImmutableArray<Diagnostic> diagnostics) =>
        (Text, Replaced, Diagnostics) = (text, replaced, diagnostics);

    /// <summary>The new document. All but the replaced formulas is as it was.</summary>
    public string Text { get; }

    /// <summary>The number of formulas that were replaced.</summary>
    public int Replaced { get; }

    /// <summary>
    /// The errors of the formulas that were left in place, and warnings, with their places in the old document.
    /// </summary>
    public ImmutableArray<Diagnostic> Diagnostics { get; }

    /// <summary>Whether a formula was left in place because of an error.</summary>
    public bool HasErrors => Diagnostics.Any(diagnostic => diagnostic.Severity == Severity.Error);

    /// <summary>The new document.</summary>
    public override string ToString() => Text;
}
