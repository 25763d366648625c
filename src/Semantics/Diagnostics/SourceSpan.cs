namespace Algebra;

/// <summary>A range of the caller's string, in UTF-16 code units.</summary>
/// <param name="Start">The offset of the first character, from 0.</param>
/// <param name="Length">The number of characters.</param>
public readonly record struct SourceSpan(int Start, int Length)
{
    /// <summary>The offset just past the last character.</summary>
    public int End => Start + Length;

    internal static SourceSpan Between(int start, int end) => new(start, Math.Max(0, end - start));

    /// <summary>The smallest span that holds both. An unset span adds nothing.</summary>
    internal SourceSpan Cover(SourceSpan other) =>
        this == default ? other
        : other == default ? this
        : Between(Math.Min(Start, other.Start), Math.Max(End, other.End));
}
