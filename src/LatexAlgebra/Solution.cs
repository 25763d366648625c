using Algebra.Semantics.Diagnostics;

namespace Algebra;

/// <summary>The result of solving: all the solutions, or the fact that they could not all be found.</summary>
public sealed class Solution
{
    internal Solution(SolutionKind kind, Formula statement) => (Kind, Statement) = (kind, statement);

    /// <summary>
    /// Whether there are no solutions, finitely many, infinitely many or only solutions, or whether that is not known.
    /// </summary>
    public SolutionKind Kind { get; }

    /// <summary>
    /// All the solutions, real ones ascending. Those of a system are tuples in the order of the unknowns. One that holds only for
    /// some values of the parameters carries that restriction as a single case.
    /// </summary>
    /// <exception cref="LatexAlgebraException">They are unknown or infinitely many, which an empty list would hide.</exception>
    public ImmutableArray<Formula> Values
    {
        get => EnsureSolved().Kind is SolutionKind.None or SolutionKind.Finite ? field : throw Statement.Locate(
            AlgebraErrors.Mismatch("There are infinitely many solutions, so they cannot be listed. Use Set."));
        internal init;
    }

    /// <summary>The set of the solutions, or null if they could not be found.</summary>
    public Formula? Set { get; internal init; }

    /// <summary>
    /// The answer as a statement, such as <c>x=-2\lor x=2</c> or <c>x\in(1,3]</c>; the question if it is unsolved.
    /// </summary>
    public Formula Statement { get; }

    /// <summary>What the parameters must satisfy for the answer to hold: ax=b has the solution b/a given a ≠ 0.</summary>
    public ImmutableArray<Formula> Conditions => Statement.Conditions;

    /// <summary>Whether a value or the end of an interval has no closed form, and is given as a rounded decimal.</summary>
    public bool IsApproximate { get; internal init; }

    /// <summary>This result, for a caller who would rather catch an error than test <see cref="Kind"/>.</summary>
    /// <exception cref="LatexAlgebraException">The solutions could not all be found: <c>could-not-solve</c>.</exception>
    public Solution EnsureSolved() => Kind != SolutionKind.Unsolved ? this : throw Statement.Locate(new LatexAlgebraException(
        "could-not-solve", "No method here finds all the solutions. There may still be some."));

    /// <summary>The LaTeX of <see cref="Statement"/>.</summary>
    public string ToLatex() => Statement.ToLatex();

    /// <summary>The LaTeX.</summary>
    public override string ToString() => ToLatex();
}
