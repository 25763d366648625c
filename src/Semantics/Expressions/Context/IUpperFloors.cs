namespace Algebra.Semantics.Expressions;

/// <summary>The few things that a folder needs from those above it. Every other use points downwards.</summary>
internal interface IUpperFloors
{
    /// <summary>
    /// Carries out all that can be done exactly, and returns it in canonical form. The result equals the formula wherever that
    /// is defined, so a sum, an integral or a limit whose closed form has exceptions stays as it is.
    /// </summary>
    Expr Evaluate(Expr expr, AlgebraContext context);

    /// <summary>Evaluates with the closed forms that have exceptions too, and says where the result equals the formula.</summary>
    Conditional EvaluateConditionally(Expr expr, AlgebraContext context);

    /// <summary>Whether identities between functions and roots prove a canonical scalar to be zero.</summary>
    bool VanishesByIdentities(Expr expr, AlgebraContext context);

    /// <summary>The value of a function of matrices, vectors, sets or quantities, or null to leave the call as it is.</summary>
    Expr? ApplyToStructures(FunctionDefinition function, ImmutableArray<Expr> arguments, AlgebraContext context);
}
