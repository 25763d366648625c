using Algebra.Semantics.Compiling;
using Algebra.Semantics.Expressions;
using Algebra.Semantics.Numbers;

namespace Algebra.Semantics.Calculus;

/// <summary>The way from a formula into doubles, and back into a result.</summary>
internal static class NumericFunctions
{
    private const double Tolerance = 2e-11;

    /// <summary>Without the JIT, which would take longer than it saves here.</summary>
    public static Func<double, double> Compile(Expr expr, Symbol variable, AlgebraContext context) =>
        new CompiledFunction(expr, [variable], context) { UsesJit = false }.OfOne();

    /// <summary>An approximation, or null unless the estimate is good for all the digits that one shows.</summary>
    public static Expr? AsResult(Estimate estimate) =>
        estimate is { IsReal: true, Magnitude: > 0 } && estimate.HasRelativeError(Tolerance)
            ? new Approximation(estimate.Value.Real, estimate.Error)
            : null;
}
