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
    private const int MaxDegree = 120, MaxIterations = 200, WantedBits = 70, SeparationBits = 8;

    /// <summary>
    /// A real root is a bare <see cref="Approximation"/>. Null if a coefficient is no number or the roots do not separate.
    /// </summary>
    public static List<Expr>? RootsOf(Expr[] coefficients, AlgebraContext context)
    {
        var degree = coefficients.Length - 1;
        if (degree > MaxDegree || Array.Exists(coefficients, value => value.HasSymbols))
            return null;

        var precision = 192 + 4 * degree;
        var estimator = new PreciseEstimator(precision, context);
        var monic = Array.ConvertAll(coefficients, value => estimator.Of(value) / estimator.Of(coefficients[^1]));
        if (estimator.MetDouble)
            monic = Array.ConvertAll(monic, Center);
        if (!Array.TrueForAll(monic, value => value.IsKnown && Complex.IsFinite(value.ToComplex())))
            return null;

        var roots = Array.ConvertAll(Starts(monic), start => new ComplexBall(Exactly(start.Real), Exactly(start.Imaginary)));
        for (var iteration = 0; iteration < MaxIterations; iteration++)
        {
            var steps = Enumerable.Range(0, degree).Select(i => Correction(monic, roots, i, context)).ToList();
            if (steps.Exists(step => !step.Value.IsKnown))
                return null;
            if (steps.TrueForAll(step => step.IsSettled))
            {
                List<Expr> rounded = [.. roots.Select((root, i) => ToExpr(root, steps[i].RadiusBits))];
                return RootForms.StayApart(rounded) ? rounded : null;
            }

            roots = [.. roots.Select((root, i) => Center(root - steps[i].Value))];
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

    private static (ComplexBall Value, long RadiusBits, bool IsSettled) Correction(
        ComplexBall[] monic, ComplexBall[] roots, int which, AlgebraContext context)
    {
        context.Step();
        var root = roots[which];
        var distances = roots.Where((_, i) => i != which).Select(other => root - other).ToList();
        var value = Enumerable.Reverse(monic).Aggregate((total, coefficient) => total * root + coefficient)
            / distances.Aggregate((product, distance) => product * distance);
        var radiusBits = value.UpperBits + int.Log2(roots.Length) + 2;
        return (value, radiusBits, radiusBits < root.UpperBits - WantedBits
            && distances.TrueForAll(distance => radiusBits < distance.UpperBits - SeparationBits));
    }

    private static ComplexBall Center(ComplexBall value) => new(value.Real.Center, value.Imaginary.Center);

    /// <summary>A root this near the real axis is its own conjugate, as no other root is near it.</summary>
    private static Expr ToExpr(ComplexBall root, long radiusBits)
    {
        return Part(root.Real) + Part(root.Imaginary) * Canonical.I;

        Expr Part(Ball part) => part.UpperBits <= radiusBits + 1 ? Canonical.Zero : new Approximation(part.ToDouble());
    }
}
