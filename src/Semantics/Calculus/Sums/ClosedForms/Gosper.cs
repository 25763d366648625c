using Algebra.Semantics.Expressions;
using Algebra.Semantics.Facts;
using Algebra.Semantics.Polynomials;
using Algebra.Semantics.Simplifying;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Calculus;

/// <summary>Sums a polynomial times a term whose ratio is rational, such as k·k!, by solving Gosper's equation.</summary>
internal static class Gosper
{
    private const int MaxDegree = 40;

    /// <summary>A function whose difference T(k+1)-T(k) is the term, or null if none is found.</summary>
    public static Expr? Antidifference(Expr term, Symbol index, AlgebraContext context)
    {
        var polynomial = Multiply(term.Factors.Where(factor => PowerTerms.IsPolynomial(factor, index)), context);
        var rest = term / polynomial;
        if (rest.TryWith(index, index + 1, context) is not { } next)
            return null;

        var ratio = Factorials.Normalize(next / rest, context);
        if (!ratio.IsRationalIn(index) || !ExpansionSize.IsAffordable(ratio))
            return null;

        // With the ratio a(k)/b(k), T(k) is b(k-1)·S(k)·rest, where a(k)·S(k+1) - b(k-1)·S(k) is the polynomial.
        var (above, below) = Fractions.Split(ratio, context);
        var before = below.With(index, index - 1, context);
        Expr solution = Zero;
        while (polynomial.AsPolynomial(index, MaxDegree, context) is { } wanted)
        {
            if (wanted.Length == 0)
                return before * solution * rest;

            // Each round takes the power of k in S whose image removes the leading term of what is still wanted.
            var step = Enumerable.Range(0, wanted.Length + 1)
                .Select(power => (Power: power, Image: above * Pow(index + 1, power) - before * Pow(index, power)))
                .Select(tried =>
                    (tried.Power, tried.Image, Coefficients: tried.Image.AsPolynomial(index, 2 * MaxDegree, context)))
                .FirstOrDefault(tried => tried.Coefficients?.Length == wanted.Length);
            if (step.Coefficients is null)
                return null;

            var multiple = Fractions.Together(wanted[^1] / step.Coefficients[^1], context);
            solution += multiple * Pow(index, step.Power);
            polynomial = Add(wanted[..^1]
                .Select((coefficient, power) => (coefficient - multiple * step.Coefficients[power]) * Pow(index, power)));
        }

        return null;
    }
}
