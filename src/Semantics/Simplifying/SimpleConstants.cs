using Algebra.Semantics.Expressions;
using Algebra.Semantics.Facts;
using Algebra.Semantics.Numbers;
using Algebra.Semantics.Polynomials;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Simplifying;

/// <summary>
/// Finds the constants that are a fraction, a square root of one or such a multiple of π in disguise, as log 2 + log 5 and
/// cos(π/7) - cos(2π/7) + cos(3π/7) are. The guess comes from doubles, and counts once it agrees to hundreds of digits.
/// </summary>
internal static class SimpleConstants
{
    private const int MaxDenominator = 10_000, QuickBits = 96;
    private const int MaxJoinedLogarithms = 12;
    private const double MaxMagnitude = 1e7, MaxError = 1e-11;

    // Only a formula that is deep or long can come that near to a simple number and miss it.
    private const int MaxDepth = 8, MaxSize = 1000;
    /// <summary>
    /// Looks at the whole of a constant, and at its parts only where the whole seems to be at a jump or a pole.
    /// </summary>
    public static Expr Reveal(Expr value, AlgebraContext context)
    {
        if (!value.IsScalar)
            return value.MapScalars(scalar => Reveal(scalar, context));
        if (!MayBeDisguised(value))
            return value;

        var estimate = Estimator.OfConstant(value, context);
        return estimate.IsKnown && estimate.Error < MaxError * Math.Max(1, estimate.Magnitude)
            ? Recognize(value, estimate, context) ?? value
            : RevealAll(value, context);
    }

    /// <summary>Looks at every constant part of an expression.</summary>
    public static Expr RevealAll(Expr expr, AlgebraContext context) => expr.RewriteCanonical(
        part => MayBeDisguised(part) ? Recognize(part, Estimator.OfConstant(part, context), context) : null, context);

    private static bool MayBeDisguised(Expr value) =>
        value is { HasSymbols: false, Depth: > 2 and <= MaxDepth, Size: <= MaxSize }
            or Power { HasSymbols: false, Exponent: Constant }
        && value.IsScalar
        && value.Any(static node => node is Call or Power { Base.Operands.IsEmpty: false } or Power { Exponent: not Number });

    private static Expr? Recognize(Expr value, Estimate estimate, AlgebraContext context)
    {
        if (!estimate.IsKnown || estimate.Magnitude > MaxMagnitude || estimate.Error > MaxError * Math.Max(1, estimate.Magnitude)
            || Guess(estimate.Value.Real, estimate.Radius) is not { } real
            || Guess(estimate.Value.Imaginary, estimate.Radius) is not { } imaginary)
        {
            return null;
        }

        var guess = real + imaginary * I;
        var isSimpler = guess != value && Complexity.LengthOf(guess) <= Complexity.LengthOf(value);
        return isSimpler && IsValueOf(guess, value, context) ? guess : null;
    }

    private static Expr? Guess(double value, double margin)
    {
        if (NearFractions.Near(value, margin, MaxDenominator) is { } fraction)
            return Num(fraction);
        if (NearFractions.Near(value / Math.PI, margin, MaxDenominator) is { } halfTurns)
            return halfTurns * Pi;
        if (NearFractions.Near(value * value, 2 * Math.Abs(value) * margin, MaxDenominator) is { } square)
            return Math.Sign(value) * Sqrt(Num(square));
        return null;
    }

    private static bool IsValueOf(Expr guess, Expr value, AlgebraContext context)
    {
        if (value is Sum { Operands.Length: <= MaxJoinedLogarithms } && Logarithms.Contract(value, context) == guess)
            return true;

        // Most guesses are near by chance, and a few more bits refute them at a fraction of the cost.
        if (new PreciseEstimator(QuickBits, context).Of(value - guess) is { IsKnown: true, IsCertainlyNonZero: true })
            return false;
        return SignTest.VanishesNumerically(value - guess, context) == true;
    }
}
