using Algebra.Semantics.Expressions;
using Algebra.Semantics.Facts;

namespace Algebra.Semantics.Equivalence;

/// <summary>What is known of whether a value is zero.</summary>
internal enum Vanishing
{
    Unknown,

    /// <summary>It is certainly not zero.</summary>
    No,

    /// <summary>It is zero as far as was computed, but has parts so large or small that this says little.</summary>
    Perhaps,

    /// <summary>It is zero to some sixty digits beyond anything that the sizes of its parts could account for.</summary>
    Yes,
}

/// <summary>Tests a value for zero in ball arithmetic, with a precision that follows the sizes of its parts.</summary>
internal static class PreciseZero
{
    private const int MarginBits = 200;
    private const int FirstPrecision = 384;
    private const int MaxPrecisionAtPoint = 1 << 11;
    private const int MaxPrecisionOfConstant = 1 << 15;

    // What a numeric integral or a user's kernel must at least agree to.
    private const int DoubleBits = 28;

    // Cancellation can reach a power of the smallest part: sin ε - ε is about ε³.
    private const int CancellationOrder = 4;

    public static Vanishing At(Expr expr, SamplePoint point, AlgebraContext context)
    {
        var limit = point.Values.Count == 0 ? MaxPrecisionOfConstant : MaxPrecisionAtPoint;
        var result = Measure(expr, point, limit, context);

        // On a jump no ball is narrow enough, and a sum or an integral needs its bounds first.
        if (result != Vanishing.Unknown || point.Values.Count == 0
            || point.Evaluate(expr, context) is not { IsScalar: true } exact)
        {
            return result;
        }

        if (exact is not Number && FreeVariables.In(exact).Count == 0)
            return Measure(exact, SamplePoint.Empty, limit, context);

        // Writing out a sum of aₖ brings new variables to light.
        return SignTest.IsZero(exact, context) switch { true => Vanishing.Yes, false => Vanishing.No, null => Vanishing.Unknown };
    }

    private static Vanishing Measure(Expr expr, SamplePoint point, int limit, AlgebraContext context)
    {
        for (long precision = FirstPrecision; ;)
        {
            var estimator = new PreciseEstimator((int)precision, context, point.Values);
            var value = estimator.Of(expr);
            if (!value.IsKnown || value.IsCertainlyNonZero)
                return value.IsKnown ? Vanishing.No : Vanishing.Unknown;
            if (estimator.MetDouble)
                return value.UpperBits < expr.Terms.Max(term => estimator.Of(term).UpperBits) - DoubleBits
                    ? Vanishing.Yes
                    : Vanishing.Unknown;

            // The error function hides a small part: it is within e^(-x²) of 1.
            foreach (var call in expr.DescendantsAndSelf().OfType<Call>().Where(call => call.Is(Functions.Erf)))
                estimator.Of(Canonical.Exp(-Canonical.Pow(call.Operands[0], 2)));

            var scale = Math.Max(estimator.SmallestBits, -limit);
            if (value is { Real.IsExactlyZero: true, IsReal: true } || value.UpperBits < CancellationOrder * scale - MarginBits)
                return Vanishing.Yes;

            // Where the bits that would prove a zero are too many, fewer may still show a difference.
            var wanted = Math.Max(2 * precision, FirstPrecision - (CancellationOrder + 1) * scale);
            if (wanted > limit && precision >= MaxPrecisionAtPoint)
                return Vanishing.Perhaps;
            precision = wanted > limit ? MaxPrecisionAtPoint : wanted;
        }
    }
}
