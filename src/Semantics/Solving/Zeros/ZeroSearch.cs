using Algebra.Semantics.Diagnostics;
using Algebra.Semantics.Expressions;
using Algebra.Semantics.Facts;

namespace Algebra.Semantics.Solving;

/// <summary>What the steps of one search for zeros share, and what they learn on the way.</summary>
internal sealed class ZeroSearch(AlgebraContext context, Ration ration)
{
    // Solving has no other method to turn to, so it may go on for longer than a search on behalf of calculus.
    private const long StepsForSolving = 500_000;

    public ZeroSearch(AlgebraContext context)
        : this(context, context.Allow(StepsForSolving))
    {
    }

    /// <summary>Whether the search has to give up.</summary>
    public bool IsSpent => ration.IsSpent;

    public AlgebraContext Context { get; } = context;

    /// <summary>The integer that numbers the members of a periodic family.</summary>
    public Symbol Index { get; } = context.FreshSymbol(Assumption.Integer);

    /// <summary>What was assumed of the parameters, such as that a leading coefficient is not zero.</summary>
    public List<Constraint> Assumptions { get; } = [];

    /// <summary>
    /// Set once an expression may be zero on whole intervals. Their ends are candidates, breaks or ends of the domain.
    /// </summary>
    public bool MayFillIntervals { get; set; }

    /// <summary>False while a longer form of an equation is only tried for an exact method.</summary>
    public bool MayIsolate { get; set; } = true;

    /// <summary>Set once isolation has failed on the short form of an equation.</summary>
    public bool IsolatesLongForms { get; set; }

    /// <summary>Set while the zeros are sought as cuts, between which a sign must not change.</summary>
    public bool WantsJumps { get; set; }

    /// <summary>The approximate cuts, each with the value that is zero at it wherever that is defined.</summary>
    public HashSet<(Expr Value, Expr Root)> ApproximateZeros { get; } = [];

    public int Depth { get; set; }

    public void Assume(Constraint constraint)
    {
        if (constraint.Holds(Context) != true)
            Assumptions.Add(constraint);
    }
}
