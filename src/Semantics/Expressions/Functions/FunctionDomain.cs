namespace Algebra.Semantics;

/// <summary>
/// Where a function has no value, is not real, or is not smooth. Each list holds expressions in the function's arguments.
/// Everywhere else the function is smooth, and real for real arguments.
/// </summary>
public sealed record FunctionDomain
{
    /// <summary>The domain of a function that has a value and is smooth for all arguments, as the sine is.</summary>
    public static FunctionDomain Everywhere { get; } = new();

    /// <summary>There is no value where one of these is zero. For tan x it is cos x.</summary>
    public ImmutableArray<Expr> Poles { get; init; } = [];

    /// <summary>There is no value where one of these is zero or a negative integer. For Γ(x) it is x.</summary>
    public ImmutableArray<Expr> PolesFromZeroDown { get; init; } = [];

    /// <summary>
    /// A branch cut may lie where one of these is real and negative. For real arguments, the value is real just where none of
    /// them is negative. For arcsin x they are 1+x and 1-x.
    /// </summary>
    public ImmutableArray<Expr> BranchCuts { get; init; } = [];

    /// <summary>The value may jump where one of these is zero. For sgn x it is x.</summary>
    public ImmutableArray<Expr> Jumps { get; init; } = [];

    /// <summary>The value may jump where one of these is an integer. For ⌊x⌋ it is x.</summary>
    public ImmutableArray<Expr> Steps { get; init; } = [];

    /// <summary>The value is continuous, but may have no derivative, where one of these is zero. For |x| it is x.</summary>
    public ImmutableArray<Expr> Corners { get; init; } = [];

    /// <summary>The function is meant only where all of these are integers, as the greatest common divisor is.</summary>
    public ImmutableArray<Expr> Integers { get; init; } = [];

    internal bool MayJump => !Jumps.IsEmpty || !Steps.IsEmpty || !Integers.IsEmpty;
}
