using Algebra.Semantics.Numbers;

namespace Algebra.Semantics.Expressions;

/// <summary>What numerics can tell of whether a value is zero.</summary>
internal enum Vanishing
{
    Unknown,

    /// <summary>It is certainly not zero.</summary>
    No,

    /// <summary>It is zero as far as was computed, but has parts so large or small that this says little.</summary>
    Perhaps,

    /// <summary>It is zero to the digits that a numeric method or a kernel in doubles gave, and no more can be had.</summary>
    InDoubles,

    /// <summary>It is zero to the margin asked for, beyond anything that the sizes of its parts could account for.</summary>
    Yes,
}

/// <summary>
/// Measures the sign of a value: in doubles, and then in balls whose precision follows the sizes of its parts. A sign other than
/// zero is proved. Zero is evidence, as strong as the margin asked for.
/// </summary>
internal static class NumericSigns
{
    /// <summary>The margin at which a constant is taken to be zero: about 200 digits.</summary>
    public const int ConstantMarginBits = 660;

    /// <summary>The margin at one of many sample points: about 60 digits.</summary>
    public const int SampleMarginBits = 200;

    private const int GuardBits = 184, UsualPartBits = 16;
    private const int MaxPrecisionAtPoint = 1 << 11, MaxPrecisionOfConstant = 1 << 15;

    // Canonical form asks for signs outside any budget, so the work for one is bounded.
    private const int MaxUnbudgetedSize = 200, UnbudgetedPrecision = 400;

    // What a numeric integral or a user's kernel must at least agree to.
    private const int DoubleBits = 28;

    // Cancellation can reach a power of the smallest part: sin ε - ε is about ε³. A sample point is one of many, but a constant
    // has only this measurement, so it gets a high power, and is never taken for zero if a part is extremely large or small.
    private const int OrderAtPoint = 4, OrderOfConstant = 16, MaxPartBitsOfConstant = 160;

    /// <summary>The sign of a constant if a little work proves it, and otherwise null.</summary>
    public static Sign? Cheaply(Expr constant) =>
        InDoubles(Estimator.Constants.Of(constant))
        ?? (PreciseEstimator.SignOf(Unbudgeted(constant)) is not Sign.Any and var sign ? sign : null);

    public static Sign? InDoubles(Estimate estimate)
    {
        if (estimate is { IsReal: true, IsCertainlyNonZero: true })
            return Signs.FromInt(Math.Sign(estimate.Value.Real));
        return estimate.IsKnown && Math.Abs(estimate.Value.Imaginary) > estimate.Radius ? Sign.NonReal : null;
    }

    /// <summary>A ball around a constant that is small enough to be computed outside any budget.</summary>
    public static ComplexBall Unbudgeted(Expr constant, int extraBits = 0) => constant.Size <= MaxUnbudgetedSize
        ? new PreciseEstimator(UnbudgetedPrecision + extraBits, context: null).Of(constant)
        : ComplexBall.Unknown;

    /// <summary>Whether a constant, or a formula at a point, is zero; and the signs that it may have.</summary>
    public static (Vanishing Vanishing, Sign Sign) Measure(
        Expr value, int marginBits, AlgebraContext context, IReadOnlyDictionary<Symbol, Expr>? point = null)
    {
        var isSample = marginBits < ConstantMarginBits;
        var limit = point is { Count: > 0 } ? MaxPrecisionAtPoint : MaxPrecisionOfConstant;
        long precision = marginBits + GuardBits + (isSample ? 0 : OrderOfConstant * UsualPartBits);
        while (true)
        {
            var estimator = new PreciseEstimator((int)precision, context, point);
            var ball = estimator.Of(value);
            if (!ball.IsKnown)
                return (Vanishing.Unknown, Sign.Any);

            var scale = Math.Max(estimator.SmallestBits, -limit);
            var isExtreme = !isSample && scale < -MaxPartBitsOfConstant;
            var order = isSample || isExtreme ? OrderAtPoint : OrderOfConstant;
            var negligibleBits = estimator.MetDouble
                ? value.Terms.Max(term => estimator.Of(term).UpperBits) - DoubleBits
                : order * scale - marginBits;
            if (ball.IsCertainlyNonZero)
                return (Vanishing.No, SignOfNonZero(ball, negligibleBits));
            if (estimator.MetDouble)
                return (ball.UpperBits < negligibleBits ? Vanishing.InDoubles : Vanishing.Unknown, Sign.Any);
            if (ball is { IsReal: true, Real.IsExactlyZero: true })
                return (Vanishing.Yes, Sign.Zero);
            if (ball.UpperBits < negligibleBits)
                return isExtreme ? (Vanishing.Perhaps, Sign.Any) : (Vanishing.Yes, Sign.Zero);

            // Where the bits that would show a zero are too many, fewer may still show a difference.
            var wanted = Math.Max(2 * precision, marginBits + GuardBits - (order + 1) * scale);
            if (wanted > limit && precision >= MaxPrecisionAtPoint)
                return (Vanishing.Perhaps, Sign.Any);
            precision = wanted > limit ? MaxPrecisionAtPoint : wanted;
        }
    }

    /// <summary>A value is real if its imaginary part vanishes as a zero would have to.</summary>
    private static Sign SignOfNonZero(ComplexBall ball, long negligibleBits)
    {
        if (ball.Imaginary.CertainSign != 0)
            return Sign.NonReal;

        var sign = Signs.FromInt(ball.Real.CertainSign);
        return ball.Imaginary.UpperBits < negligibleBits ? sign : sign | Sign.NonReal;
    }
}
