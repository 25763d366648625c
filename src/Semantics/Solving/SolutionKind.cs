namespace Algebra;

/// <summary>What came of solving.</summary>
public enum SolutionKind
{
    /// <summary>No method found all the solutions. This says nothing about whether there are any.</summary>
    Unsolved,

    /// <summary>There is no solution.</summary>
    None,

    /// <summary>There are finitely many solutions, and all are listed.</summary>
    Finite,

    /// <summary>The solutions are intervals, periodic families or a line or plane, but not all values.</summary>
    Infinite,

    /// <summary>Every value that the unknowns may take is a solution.</summary>
    All,
}
