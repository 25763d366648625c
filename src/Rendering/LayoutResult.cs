using Algebra.Rendering;

namespace Algebra;

/// <summary>What <see cref="MathRenderer.TryLayout"/> found.</summary>
public sealed class LayoutResult
{
    internal LayoutResult(DisplayList? displayList, ImmutableArray<Diagnostic> diagnostics) =>
        (DisplayList, Diagnostics) = (displayList, diagnostics);

    /// <summary>The picture. After an error it is null, unless <see cref="RenderOptions.DrawErrors"/> could draw that.</summary>
    public DisplayList? DisplayList { get; }

    /// <summary>Every error and warning, in the order of the source.</summary>
    public ImmutableArray<Diagnostic> Diagnostics { get; }

    /// <summary>The first error, or null if there is none.</summary>
    public Diagnostic? Error => Diagnostics.FirstOrDefault(diagnostic => diagnostic.Severity == Severity.Error);

    /// <summary>Whether there is no error.</summary>
    [System.Diagnostics.CodeAnalysis.MemberNotNullWhen(true, nameof(DisplayList))]
    public bool Success => Error is null;
}
