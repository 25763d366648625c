namespace Playground;

/// <summary>An error or a warning, and the part of the source that it is about.</summary>
internal sealed record Mark(string Severity, string Message, int Start, int End)
{
    public static Mark Of(Diagnostic diagnostic) => new(
        diagnostic.Severity == Algebra.Severity.Error ? "error" : "warning",
        diagnostic.Message,
        diagnostic.Span.Start,
        diagnostic.Span.End);
}
