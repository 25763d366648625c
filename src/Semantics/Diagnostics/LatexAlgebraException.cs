namespace Algebra;

/// <summary>The one exception for a formula that cannot be read, computed, written or drawn.</summary>
public sealed class LatexAlgebraException : Exception
{
    /// <summary>Reports one error. Extensions throw this to give a fault its code and place.</summary>
    public LatexAlgebraException(string code, string message, SourceSpan span = default)
        : this([Diagnostic.Error(code, message, span)])
    {
    }

    internal LatexAlgebraException(ImmutableArray<Diagnostic> diagnostics)
    {
        Diagnostics = diagnostics;
        Error = diagnostics.First(diagnostic => diagnostic.Severity == Severity.Error);
    }

    /// <summary>Every error and warning, in the order of the source.</summary>
    public ImmutableArray<Diagnostic> Diagnostics { get; }

    /// <summary>The first error.</summary>
    public Diagnostic Error { get; }

    /// <inheritdoc/>
    public override string Message => Error.ToString();
}
