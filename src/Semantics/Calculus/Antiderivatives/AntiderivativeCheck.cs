using System.Numerics;
using Algebra.Semantics.Differentiation;
using Algebra.Semantics.Enclosures;
using Algebra.Semantics.Expressions;
using Algebra.Semantics.Facts;
using Algebra.Semantics.Numbers;
using Algebra.Semantics.Polynomials;
using Algebra.Semantics.Solving;

namespace Algebra.Semantics.Calculus;

/// <summary>
/// A guard on the methods of integration, whose steps are identities wherever the integrand is real. It differentiates their
/// result, and refutes it at sample points if a step has taken the wrong branch of a root or an inverse function.
/// </summary>
internal static class AntiderivativeCheck
{
    private const int MaxStretches = 40;
    private const long StepsForCuts = 5_000;

    private static readonly double[] Sizes =
        [0.043, 0.137, 0.371, 0.613, 0.929, 1.317, 1.871, 2.713, 4.339, 7.907, 13.73, 41.17, 173.9];

    /// <summary>
    /// Whether no sample point at which the integrand is real refutes the candidate. If not one of them can be compared, the
    /// difference has to vanish exactly.
    /// </summary>
    public static bool Passes(Expr candidate, Expr integrand, Symbol variable, AlgebraContext context)
    {
        var slope = Differentiator.Differentiate(candidate, variable, context);
        if (slope == integrand)
            return true;

        var wasCompared = false;
        foreach (var (round, point) in Points(new Sum(candidate, integrand), variable, context).Index())
        {
            context.Step();
            var estimator = At(variable, point, round, context);
            if (!integrand.MentionsComplex && !IsReal(integrand, estimator))
                continue;

            var agrees = Agree(slope, integrand, estimator);
            if (agrees == false)
                return false;
            wasCompared |= agrees == true;
        }

        return wasCompared || SignTest.IsZero(slope - integrand, context) == true;
    }

    /// <summary>Whether the derivative of a candidate certainly differs from the integrand at a point.</summary>
    public static bool FailsAround(Expr candidate, Expr integrand, Symbol variable, double point, AlgebraContext context) =>
        Agree(Differentiator.Differentiate(candidate, variable, context), integrand, At(variable, point, 0, context)) == false;

    /// <summary>Points of all sizes, and then one in each stretch, since a branch can only change at the end of one.</summary>
    private static IEnumerable<double> Points(Expr function, Symbol variable, AlgebraContext context)
    {
        foreach (var size in Sizes)
        {
            yield return size;
            yield return variable.IsPositive ? size : -size;
        }

        if (!function.Any(part => part is Power { Exponent.IsInteger: false } or Call { IsNonSmooth: true }))
            yield break;

        var branchPoints = Domain.BreaksOf(function, variable, context)
            .Select(found => found.Part)
            .Where(part => PowerTerms.IsPolynomial(part, variable) && NumericValues.IsComputable(part, variable));
        var (from, to) = (variable.IsPositive ? Canonical.Zero : Canonical.NegativeInfinity, Canonical.Infinity);
        var cuts = RealZeros.Partition(branchPoints, variable, from, to, context.Allow(StepsForCuts), context) ?? [];
        foreach (var (start, end) in cuts.Zip(cuts.Skip(1)).Take(MaxStretches))
            yield return new Stretch(start, end).Inside;
    }

    private static bool IsReal(Expr expr, Estimator estimator) => expr.DescendantsAndSelf()
        .Where(part => part is Call or Power { Exponent.IsInteger: false })
        .All(part => estimator.Of(part) is not { IsKnown: true, IsReal: false });

    private static bool? Agree(Expr slope, Expr integrand, Estimator estimator)
    {
        var (got, wanted) = (estimator.Of(slope), estimator.Of(integrand));
        var difference = new Estimate(got.Value - wanted.Value, got.Error + wanted.Error);
        if (difference.IsCertainlyNonZero && difference.Magnitude > 1e-11 * wanted.Magnitude)
            return false;
        return difference.IsKnown && difference.Error <= 1e-8 * wanted.Magnitude ? true : null;
    }

    private static Estimator At(Symbol variable, double point, int round, AlgebraContext context) => new(
        symbol => new Complex(symbol == variable ? point : ValueOf(symbol, round), 0), context.Settings.UsesPrincipalRoots);

    /// <summary>A value for a parameter that depends on its name and the round, of both signs where that is allowed.</summary>
    private static double ValueOf(Symbol parameter, int round)
    {
        var seed = parameter.Name.Aggregate(round + 1.0, (state, letter) => (state * 5.77 + letter * 0.7548776662) % 1);
        var size = parameter.IsInteger ? Math.Ceiling(2 + 4 * seed) : 0.2 * Math.Pow(16, seed);
        var isNegative = !parameter.IsPositive && round > 0 && seed * 100 % 1 < 0.35;
        return isNegative ? -size : size;
    }
}
