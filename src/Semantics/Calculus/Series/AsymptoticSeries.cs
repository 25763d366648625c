using Algebra.Semantics.Numbers;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Calculus;

/// <summary>
/// Writes n!, ψ and erf of a large argument as elementary functions and a remainder. Each remainder is a function of the
/// reciprocal argument, of which only the expansion at zero is known.
/// </summary>
internal static class AsymptoticSeries
{
    private static readonly FunctionDefinition FactorialRest = new("factorialRest");
    private static readonly FunctionDefinition DigammaRest = new("digammaRest");
    private static readonly FunctionDefinition ErfRest = new("erfRest");

    /// <summary>Stirling's formula.</summary>
    public static Expr Factorial(Expr large) =>
        Sqrt(2 * Pi) * Sqrt(large) * Exp(large * Ln(large) - large + new Call(FactorialRest, 1 / large));

    public static Expr Digamma(Expr large) => Ln(large) - 1 / (2 * large) - new Call(DigammaRest, 1 / large);

    public static Expr Erf(Expr large) => 1 - Exp(-Pow(large, 2)) / Sqrt(Pi) * new Call(ErfRest, 1 / large);

    public static bool IsRemainder(FunctionDefinition function) =>
        function == FactorialRest || function == DigammaRest || function == ErfRest;

    /// <summary>The first coefficients of a remainder, or null for any other function.</summary>
    public static Expr[]? CoefficientsOf(FunctionDefinition function, int count)
    {
        if (!IsRemainder(function))
            return null;

        var bernoulli = Bernoulli.Numbers(count + 1);
        return [.. Enumerable.Range(0, count).Select(k => Num(
            function == DigammaRest ? k < 2 ? 0 : bernoulli[k] / k
            : k % 2 == 0 ? 0
            : function == FactorialRest ? bernoulli[k + 1] / (k * (k + 1))
            : Integers.Progression(1, 2, k / 2) * new Rational(-1, 2).Pow(k / 2)))];
    }
}
