namespace Algebra.Cli;

/// <summary>Text, and where it stands for an error message.</summary>
/// <param name="Text">The text.</param>
/// <param name="Origin">The file's path or the field's name, or null for an argument and for standard input.</param>
/// <param name="FirstLine">The line of the file on which the text starts.</param>
internal sealed record SourceText(string Text, string? Origin = null, int FirstLine = 1)
{
    /// <summary>What a whole file held before it was decoded.</summary>
    public ReadOnlyMemory<byte> Bytes { get; init; }
}
