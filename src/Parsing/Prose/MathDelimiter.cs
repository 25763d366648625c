namespace Algebra;

/// <summary>The marks that stand around a formula in prose.</summary>
public sealed record MathDelimiter
{
    /// <summary>Makes a pair of marks, such as <c>[tex]</c> and <c>[/tex]</c>.</summary>
    /// <exception cref="ArgumentException">A mark is empty or only white space.</exception>
    public MathDelimiter(string open, string close, bool isDisplay = false)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(open);
        ArgumentException.ThrowIfNullOrWhiteSpace(close);
        (Open, Close, IsDisplay) = (open, close, isDisplay);
    }

    /// <summary>The mark before the formula.</summary>
    public string Open { get; }

    /// <summary>The mark after the formula.</summary>
    public string Close { get; }

    /// <summary>Whether the formula is set on a line of its own.</summary>
    public bool IsDisplay { get; }
}
