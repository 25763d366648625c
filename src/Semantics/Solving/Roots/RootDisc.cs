using Algebra.Semantics.Diagnostics;
using Algebra.Semantics.Expressions;
using Algebra.Semantics.Numbers;

namespace Algebra.Semantics.Solving;

/// <summary>
/// One root of a polynomial, as a disc in the complex plane that holds it and is far from all others. Newton's method refines
/// it: a polynomial of degree n has a root within n steps' length of any point.
/// </summary>
/// <param name="coefficients">From the constant one up.</param>
/// <param name="center">The center of the disc.</param>
/// <param name="radiusBits">The radius is below 2 to this power.</param>
internal sealed class RootDisc(Expr[] coefficients, ComplexBall center, long radiusBits)
{
    private const int ShownBits = 64, GuardBits = 192, MaxIterations = 40;

    /// <summary>False where a coefficient is only known as a double.</summary>
    public bool IsRefinable { get; init; }

    public bool MeetsRealAxis => center.Imaginary.UpperBits <= radiusBits + 1;

    public static ComplexBall CenterOf(ComplexBall value) => new(value.Real.Center, value.Imaginary.Center);

    public Expr ToExpr(bool isReal, AlgebraContext context)
    {
        var real = PartOf(static root => root.Real, context);
        return isReal ? real : real + PartOf(static root => root.Imaginary, context) * Canonical.I;
    }

    private static ComplexBall Widened(ComplexBall point, long bits)
    {
        var radius = ((Ball)1).Scaled(bits);
        return new ComplexBall(point.Real.Widened(radius), point.Imaginary.Widened(radius));
    }

    private Expr PartOf(Func<ComplexBall, Ball> select, AlgebraContext context)
    {
        var part = select(Widened(center, radiusBits));
        // Like any constant, a part counts as zero if it vanishes to some 200 digits.
        if (IsRefinable && part.ErrorBits > part.UpperBits - ShownBits)
            part = select(Refine(NumericSigns.ConstantMarginBits + ShownBits, context));
        if (part.CertainSign == 0)
            return Canonical.Zero;

        var value = part.ToDouble();
        var error = Math.ScaleB(1, (int)Math.Max(part.ErrorBits, int.MinValue)) + Estimate.Rounding * Math.Abs(value);
        var lostBits = (int)(center.UpperBits - part.UpperBits);
        return new Approximation(value, error, IsRefinable ? (bits, budget) => select(Refine(bits + lostBits, budget)) : null);
    }

    private ComplexBall Refine(int bits, Budget? budget)
    {
        var precision = bits + GuardBits + 4 * coefficients.Length;
        var estimator = new PreciseEstimator(precision, budget as AlgebraContext);
        var descending = Enumerable.Reverse(coefficients).Select(estimator.Of).ToList();
        var point = new ComplexBall(center.Real.WithPrecision(precision), center.Imaginary.WithPrecision(precision));
        for (var iteration = 0; iteration < MaxIterations; iteration++)
        {
            point = CenterOf(point);
            var step = NewtonStep(descending, point, budget);
            if (!step.IsKnown || (point - center).UpperBits > radiusBits + 1)
                break;

            var errorBits = step.UpperBits + int.Log2(coefficients.Length) + 2;
            if (errorBits < Math.Min(radiusBits, point.UpperBits - bits))
                return Widened(point, Math.Max(errorBits, point.UpperBits - precision));
            point -= step;
        }

        return Widened(center, radiusBits);
    }

    private static ComplexBall NewtonStep(List<ComplexBall> descending, ComplexBall point, Budget? budget)
    {
        ComplexBall value = 0, slope = 0;
        foreach (var coefficient in descending)
        {
            budget?.Step();
            slope = slope * point + value;
            value = value * point + coefficient;
        }

        return value / slope;
    }
}
