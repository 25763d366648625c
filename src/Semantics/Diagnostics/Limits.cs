namespace Algebra;

/// <summary>Bounds on the work that one formula may cause. Past one comes an error that names it.</summary>
public sealed record Limits
{
    internal static readonly Limits Default = new();

    /// <summary>The most characters in a formula. The default is 1,000,000.</summary>
    public int MaxLength { get; init; } = 1_000_000;

    /// <summary>The most levels of nesting. The default is 200.</summary>
    public int MaxNesting { get; init; } = 200;

    /// <summary>The most macro expansions in a formula. The default is 10,000.</summary>
    public int MaxMacroExpansions { get; init; } = 10_000;

    /// <summary>The most tokens after macro expansion. The default is 1,000,000.</summary>
    public int MaxTokens { get; init; } = 1_000_000;

    /// <summary>The time for one algebra operation, or <see cref="Timeout.InfiniteTimeSpan"/>. The default is 2 s.</summary>
    public TimeSpan MaxTime { get; init; } = TimeSpan.FromSeconds(2);

    /// <summary>The most decimal digits in an exact number. A larger power stays a power. The default is 50,000.</summary>
    public int MaxDigits { get; init; } = 50_000;

    /// <summary>The most terms that an expansion, or a sum written out term by term, may have. The default is 200,000.</summary>
    public int MaxTerms { get; init; } = 200_000;
}
