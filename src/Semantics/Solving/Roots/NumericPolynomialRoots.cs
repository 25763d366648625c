using System.Numerics;
using Algebra.Semantics.Expressions;
using Algebra.Semantics.Numbers;

namespace Algebra.Semantics.Solving;

/// <summary>
/// All roots of a square-free polynomial. The eigenvalues of its companion matrix start Weierstrass's iteration in ball
/// arithmetic, whose corrections also bound the errors: discs of n times their size that do not meet hold one root each.
/// </summary>
internal static class NumericPolynomialRoots
{
    private const int MaxDegree = 120, MaxIterations = 200, WantedBits = 70, SeparationBits = 8, StepsPerDegree = 3;

    // What is left of a root's digits where a coefficient comes from a numeric method.
    private const int LeastBits = 32;

    /// <summary>
    /// All roots, or the real ones of a real polynomial. Null if a coefficient is no number or the roots do not separate.
    /// </summary>
    public static List<Expr>? RootsOf(Expr[] coefficients, bool wantsComplex, ZeroSearch search)
    {
        var context = search.Context;
        var degree = coefficients.Length - 1;
        if (degree > MaxDegree || Array.Exists(coefficients, value => value.HasSymbols))
            return null;

        var precision = 192 + 4 * degree;
        var estimator = new PreciseEstimator(precision, context);
        var monic = Array.ConvertAll(coefficients, value => estimator.Of(value) / estimator.Of(coefficients[^1]));
        if (!Array.TrueForAll(monic, value => value.IsKnown && Complex.IsFinite(value.ToComplex())))
            return null;
        if (Converge(Array.ConvertAll(monic, RootDisc.CenterOf), precision, search) is not { } centers)
            return null;

        var bounds = centers.Select((_, i) => Correction(monic, centers, i, context)).ToList();
        if (!bounds.TrueForAll(bound => bound.IsApart && bound.RightBits > LeastBits))
            return null;

        var isReal = Array.TrueForAll(monic, value => value.IsReal);
        var discs = centers.Select((center, i) =>
            new RootDisc(coefficients, center, bounds[i].RadiusBits) { IsRefinable = !estimator.MetDouble });

        // A root of a real polynomial whose disc meets the real axis is its own conjugate, as no other root is near it.
        List<Expr> roots = [.. discs.Where(disc => wantsComplex || disc.MeetsRealAxis)
            .Select(disc => disc.ToExpr(isReal && disc.MeetsRealAxis, context))];
        return (wantsComplex || isReal) && RootForms.StayApart(roots) ? roots : null;
    }

    private static ComplexBall[]? Converge(ComplexBall[] monic, int precision, ZeroSearch search)
    {
        var roots = Array.ConvertAll(Starts(monic), start => new ComplexBall(Exactly(start.Real), Exactly(start.Imaginary)));
        for (var iteration = 0; iteration < MaxIterations && !search.IsSpent; iteration++)
        {
            var steps = roots.Select((_, i) => Correction(monic, roots, i, search.Context)).ToList();
            if (steps.Exists(step => !step.Value.IsKnown))
                return null;
            if (steps.TrueForAll(step => step.IsApart && step.RightBits > WantedBits))
                return roots;

            roots = [.. roots.Select((root, i) => RootDisc.CenterOf(root - steps[i].Value))];
        }

        return null;

        Ball Exactly(double value) => Ball.From(Decimals.FromDouble(value), precision).Center;
    }

    /// <summary>
    /// Moved a little, since the iteration cannot part equal starts, nor make two real roots of a conjugate pair.
    /// </summary>
    private static Complex[] Starts(ComplexBall[] monic)
    {
        var degree = monic.Length - 1;
        var eigenvalues = Array.TrueForAll(monic, value => value.IsReal)
            ? Eigenvalues(Array.ConvertAll(monic, value => value.Real.ToDouble()))
            : null;
        var radius = Math.Pow(monic[0].ToComplex().Magnitude, 1.0 / degree);
        return [.. Enumerable.Range(0, degree)
            .Select(i => eigenvalues?[i] is { Magnitude: > 0 and < double.PositiveInfinity } value
            ? value * (1 + Complex.FromPolarCoordinates(1e-13, i + 1))
            : Complex.FromPolarCoordinates(radius, 0.4 + 2 * Math.PI * i / degree))];
    }

    private static Complex[]? Eigenvalues(double[] coefficients)
    {
        try
        {
            return MathNet.Numerics.FindRoots.Polynomial(coefficients);
        }
        catch (MathNet.Numerics.NonConvergenceException)
        {
            return null;
        }
    }

    private static (ComplexBall Value, long RadiusBits, long RightBits, bool IsApart) Correction(
        ComplexBall[] monic, ComplexBall[] roots, int which, AlgebraContext context)
    {
        context.StepMany(StepsPerDegree * roots.Length);
        var root = roots[which];
        var distances = roots.Where((_, i) => i != which).Select(other => root - other).ToList();
        var value = Enumerable.Reverse(monic).Aggregate((total, coefficient) => total * root + coefficient)
            / distances.Aggregate((product, distance) => product * distance);
        var radiusBits = value.UpperBits + int.Log2(roots.Length) + 2;
        var isApart = value.IsKnown && distances.TrueForAll(distance => radiusBits < distance.UpperBits - SeparationBits);
        return (value, radiusBits, root.UpperBits - radiusBits, isApart);
    }
}
