using Algebra.Semantics.Diagnostics;

namespace Algebra.Semantics.Expressions;

/// <summary>The settings and the budget of one operation. It belongs to the thread that runs the operation.</summary>
internal sealed class AlgebraContext(AlgebraSettings settings, IUpperFloors upper, CancellationToken cancellation = default)
    : Budget(settings.Limits, cancellation)
{
    private int _freshSymbols;

    public AlgebraSettings Settings { get; } = settings;

    public IUpperFloors Upper { get; } = upper;

    /// <summary>Set while the terms of a sum over an index are evaluated, where 0^0 is 1 by every author's convention.</summary>
    public bool IsInsideSeries { get; set; }

    /// <summary>The integrals for which a long search has found nothing in this operation.</summary>
    public HashSet<Integral> FailedSearches => field ??= [];

    /// <summary>A variable for use inside an algorithm, which no formula of the user can hold.</summary>
    public Symbol FreshSymbol(Assumption assumption = Assumption.Real) =>
        new Symbol(new SymbolParts($"#{++_freshSymbols}")).Assuming(assumption);

    /// <inheritdoc cref="IUpperFloors.Evaluate"/>
    public Expr Evaluate(Expr expr) => Upper.Evaluate(expr, this);

    /// <inheritdoc cref="IUpperFloors.EvaluateConditionally"/>
    public Conditional EvaluateConditionally(Expr expr) => Upper.EvaluateConditionally(expr, this);

    /// <summary>The node with each operand evaluated.</summary>
    public Expr EvaluateOperands(Expr node) => node.Map(this, static (operand, context) => context.Evaluate(operand));

    /// <summary>The value, or null where the formula has none. Running out of budget still throws.</summary>
    public Expr? TryEvaluate(Expr expr)
    {
        try
        {
            return Evaluate(expr);
        }
        catch (LatexAlgebraException exception) when (exception.IsUndefinedValue())
        {
            return null;
        }
    }
}
