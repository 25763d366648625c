using System.Numerics;
using Algebra.Semantics.Differentiation;
using Algebra.Semantics.Expressions;
using Algebra.Semantics.Facts;
using Algebra.Semantics.Numbers;

namespace Algebra.Semantics.Calculus;

/// <summary>Differentiates a candidate and compares the result with the integrand.</summary>
internal static class AntiderivativeCheck
{
    private const int EnoughPoints = 3;

    private static readonly double[] Sizes =
        [0.043, 0.137, 0.371, 0.613, 0.929, 1.317, 1.871, 2.713, 4.339, 7.907, 13.73, 41.17, 173.9];

    /// <summary>
    /// Whether they agree at all sample points where the integrand is real, to within the bounds on rounding. Where there are too
    /// few such points, the difference has to vanish exactly.
    /// </summary>
    public static bool Holds(Expr candidate, Expr integrand, Symbol variable, AlgebraContext context)
    {
        var slope = Differentiator.Differentiate(candidate, variable, context);
        if (slope == integrand)
            return true;

        var agreements = 0;
        for (var i = 0; i < 2 * Sizes.Length; i++)
        {
            context.Step();
            var point = Sizes[i / 2] * (i % 2 == 0 || variable.Assumption == Assumption.Positive ? 1 : -1);
            var estimator = At(variable, point, i, context);
            if (!integrand.MentionsComplex && !IsReal(integrand, estimator))
                continue;
            if (Agree(slope, integrand, estimator) is { } agrees)
                agreements += agrees ? 1 : int.MinValue;
            if (agreements < 0)
                return false;
        }

        return agreements >= EnoughPoints || SignTest.IsZero(slope - integrand, context) == true;
    }

    /// <summary>Whether the derivative of a candidate certainly differs from the integrand at a point.</summary>
    public static bool FailsAround(Expr candidate, Expr integrand, Symbol variable, double point, AlgebraContext context) =>
        Agree(Differentiator.Differentiate(candidate, variable, context), integrand, At(variable, point, 0, context)) == false;

    private static bool IsReal(Expr expr, Estimator estimator) =>
        expr.DescendantsAndSelf().All(part =>
            part is not (Call or Power { Exponent.IsInteger: false })
                || estimator.Of(part) is not { IsKnown: true, IsReal: false });

    private static bool? Agree(Expr slope, Expr integrand, Estimator estimator)
    {
        var (got, wanted) = (estimator.Of(slope), estimator.Of(integrand));
        var difference = new Estimate(got.Value - wanted.Value, got.Error + wanted.Error);
        return difference.IsCertainlyNonZero && difference.Magnitude > 1e-11 * wanted.Magnitude ? false
            : difference.IsKnown && difference.Error <= 1e-8 * wanted.Magnitude ? true
            : null;
    }

    /// <summary>Parameters get values that depend on their name and the round, of both signs where that is allowed.</summary>
    private static Estimator At(Symbol variable, double point, int round, AlgebraContext context) => new(
        symbol =>
        {
            if (symbol == variable)
                return point;
            var seed = symbol.Name.Aggregate(round + 1.0, (state, letter) => (state * 5.77 + letter * 0.7548776662) % 1);
            var size = symbol.Assumption == Assumption.Integer ? Math.Ceiling(2 + 4 * seed) : 0.6 + 2 * seed;
            return new Complex(symbol.Assumption != Assumption.Positive && round > 0 && seed * 100 % 1 < 0.35 ? -size : size, 0);
        },
        context.Settings.UsesPrincipalRoots);
}
