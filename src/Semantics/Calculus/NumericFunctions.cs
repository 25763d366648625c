namespace Algebra.Semantics;

/// <summary>The way from a formula into doubles, and back into a result.</summary>
internal static class NumericFunctions
{
    private const double Tolerance = 2e-11;

    /// <summary>Whether it is a real function of these variables alone, with a kernel for each call.</summary>
    public static bool IsComputable(Expr expr, params Symbol[] variables) => expr.LooksReal && !expr.Any(node =>
        node is Binder or IndexedSymbol or Call { Function.Kernel: null } or Call { Primes: not 0 }
            || (node is Symbol && !variables.Contains(node)));

    /// <summary>Without the JIT, which would take longer than it saves here.</summary>
    public static Func<double, double> Compile(Expr expr, Symbol variable, AlgebraContext context) =>
        new CompiledFunction(expr, [variable], context) { UsesJit = false }.OfOne();

    /// <summary>An approximation, or null unless the estimate is good for all the digits that one shows.</summary>
    public static Expr? AsResult(Estimate estimate) =>
        estimate is { IsReal: true, Magnitude: > 0 } && estimate.HasRelativeError(Tolerance)
            ? new Approximation(estimate.Value.Real)
            : null;
}
