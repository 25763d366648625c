using Algebra.Semantics.Expressions;
using Algebra.Semantics.Numbers;

namespace Algebra.Semantics;

// What the algebra knows of a function beyond its values. General code asks for these facts, and never for a name.
public sealed partial class FunctionDefinition
{
    /// <summary>
    /// Gets the arguments and returns where the function has no value, is not real or is not smooth. Without it nothing is
    /// assumed, so no inequality in the function is solved.
    /// </summary>
    public Func<ImmutableArray<Expr>, FunctionDomain>? Domain { get; init; }

    /// <summary>Whether it only rises or only falls. With <see cref="Kernel"/>, that bounds it over a whole interval.</summary>
    public Monotonicity Monotonicity { get; init; }

    /// <summary>Gets the one argument and returns an antiderivative in it, or null if unknown.</summary>
    public Func<Expr, Expr?>? Antiderivative { get; init; }

    internal bool IsMonotonic => Monotonicity != Monotonicity.None;

    internal bool IsOneToOne => Monotonicity is Monotonicity.Increasing or Monotonicity.Decreasing;

    /// <summary>The function that <c>f^{-1}</c> means.</summary>
    internal FunctionDefinition? Inverse => InverseName is null ? null : FunctionRegistry.FindBuiltIn(InverseName);

    /// <summary>Whether it has no complex derivative anywhere, as |z| and the real part have none.</summary>
    internal bool IsNonAnalytic { get; init; }

    /// <summary>Whether it has a jump or a corner at some real arguments.</summary>
    internal bool IsNonSmooth => MayJump || GeneralDomain is { Corners.IsEmpty: false };

    /// <summary>Whether it has a jump at some real arguments.</summary>
    internal bool MayJump => GeneralDomain is { MayJump: true };

    internal bool HasBranchCuts => GeneralDomain is { BranchCuts.IsEmpty: false };

    internal bool IsIntegerValued { get; init; }

    /// <summary>Whether the value has the unit of the arguments.</summary>
    internal bool KeepsUnit { get; init; }

    /// <summary>
    /// Gets real arguments and a way to find signs, and returns the smooth formula that the function follows under those signs.
    /// </summary>
    internal Func<ImmutableArray<Expr>, Func<Expr, int>, Expr>? Branch { get; init; }

    /// <summary>
    /// Gets a complex argument and its derivative in a real variable, and returns the derivative of a function that is not
    /// analytic.
    /// </summary>
    internal Func<Expr, Expr, Expr>? DerivativeAlongPath { get; init; }

    /// <summary>
    /// Gets an argument that tends to infinity, and its sign. Returns the value in functions that have a series there, or null.
    /// </summary>
    internal Func<Expr, int, Expr?>? AtInfinity { get; init; }

    /// <summary>
    /// Gets an argument and the constant that it tends to. At a pole or a branch point, it returns the value in a form that
    /// shows the kind of that point; elsewhere null.
    /// </summary>
    internal Func<Expr, Expr, Expr?>? NearSingularity { get; init; }

    /// <summary>
    /// The first so many coefficients at zero. Only the remainders in <see cref="AtInfinity"/> have it, and nothing else.
    /// </summary>
    internal Func<int, Expr[]>? RemainderSeries { get; init; }

    /// <summary>What the kernel may lose beyond rounding, as a share of the value or of 1, whichever is larger.</summary>
    internal double KernelError { get; init; }

    /// <summary>The value to any precision. Where it is or gives null, <see cref="Expansion"/> serves.</summary>
    internal Func<ComplexBall[], ComplexBallFunctions, ComplexBall?>? BallKernel { get; init; }

    /// <summary>Bounds on the real values over ranges of arguments. Without it, monotonicity or the expansion serves.</summary>
    internal Func<Enclosure[], Enclosure>? IntervalKernel { get; init; }

    /// <summary>The domain for arguments of which nothing is known.</summary>
    private FunctionDomain? GeneralDomain =>
        field ??= Domain?.Invoke([.. Enumerable.Range(0, Math.Max(MinArguments, Math.Min(MaxArguments, 2))).Select(Unknown)]);

    private static Expr Unknown(int position) => new Symbol(new SymbolParts($"#{position}"));
}
