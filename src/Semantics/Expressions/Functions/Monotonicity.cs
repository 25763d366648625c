namespace Algebra.Semantics;

/// <summary>What a function's real value does as any one of its arguments grows, over the whole of its real domain.</summary>
public enum Monotonicity
{
    /// <summary>It both rises and falls, or that is not known.</summary>
    None,

    /// <summary>It always rises, so it takes no value twice.</summary>
    Increasing,

    /// <summary>It always falls, so it takes no value twice.</summary>
    Decreasing,

    /// <summary>It never falls, but may stay level, as the floor does.</summary>
    NonDecreasing,
}
