using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Expressions;

/// <summary>Exact values of the hyperbolic functions and their inverses, found through their expansions in exp and ln.</summary>
internal static class HyperbolicValues
{
    public static Expr? ValueOf(FunctionDefinition function, Expr argument)
    {
        if (argument is Call { Primes: 0, Function.IsBuiltIn: true } inverse && inverse.Function.Name == function.InverseName)
            return inverse.Operands[0];

        var isExact = argument.IsZero || argument == Infinity
            || (argument.WithoutCoefficient is Call logarithm && logarithm.Is(Functions.Ln));
        return isExact && !argument.HasSymbols ? Add(function.Expansion!([argument])) : null;
    }

    /// <summary>
    /// The zeros, poles and limits, which all lie at 0, 1 and ∞. Elsewhere the call is shorter than its logarithm.
    /// </summary>
    public static Expr? Inverse(FunctionDefinition function, Expr argument)
    {
        if (!argument.IsZero && !argument.IsOne && !(argument == Infinity && function != Functions.Artanh))
            return null;

        var value = function.Expansion!([argument]);
        return value.IsZero || value.IsInfinite ? value : null;
    }
}
