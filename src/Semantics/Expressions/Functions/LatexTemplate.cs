namespace Algebra.Semantics;

/// <summary>How a call with a certain number of arguments is written in LaTeX.</summary>
public sealed class LatexTemplate
{
    /// <summary>Makes a template from a pattern such as <c>J_{#1}\left(#2\right)</c>.</summary>
    /// <param name="argumentCount">The calls that it is for, or null for every count that has no template of its own.</param>
    /// <param name="pattern">
    /// LaTeX in which <c>#1</c> to <c>#9</c> stand for an argument, <c>#(1)</c> for one that gets brackets unless it is a single
    /// item, and <c>#*</c> for all of them with separators. A pattern that would leave out an argument of a call is not
    /// used for it.
    /// </param>
    public LatexTemplate(int? argumentCount, string pattern)
    {
        ArgumentException.ThrowIfNullOrEmpty(pattern);
        ArgumentCount = argumentCount;
        Pattern = pattern;
    }

    /// <summary>Makes a template from code.</summary>
    /// <param name="argumentCount">The calls that it is for, or null for every count that has no template of its own.</param>
    /// <param name="write">Gets the LaTeX of each argument and returns that of the call.</param>
    public LatexTemplate(int? argumentCount, Func<IReadOnlyList<string>, string> write)
    {
        ArgumentNullException.ThrowIfNull(write);
        ArgumentCount = argumentCount;
        Write = write;
    }

    /// <summary>The calls that it is for, or null for every count that has no template of its own.</summary>
    public int? ArgumentCount { get; }

    internal string? Pattern { get; }

    internal Func<IReadOnlyList<string>, string>? Write { get; }
}
