using Algebra.Semantics.Diagnostics;
using Algebra.Semantics.Expressions;
using Algebra.Semantics.Numbers;

namespace Algebra.Semantics.Enclosures;

/// <summary>
/// A number that rests on a numeric method is no more exact for what was done to it since. It is shown as one decimal, which
/// carries the error that the arithmetic has left it.
/// </summary>
internal static class Approximations
{
    private const int FirstPrecision = 192, LastPrecision = 1 << 13, WantedBits = 56;

    // A part that is this much smaller than the whole changes none of its digits.
    private const int NegligibleBits = 34;

    /// <summary>Turns each constant that holds an approximation into one. It is an error if no digit of it is certain.</summary>
    public static Expr Fold(Expr canonical, AlgebraContext context)
    {
        if (canonical is Approximation || !IsApproximate(canonical))
            return canonical;

        StackGuard.Check();
        if (canonical is not Quantity && NumericValues.WhyNoNumber(canonical) is null)
            return OfConstant(canonical, context) ?? canonical.Map(context, Fold);
        if (canonical is not (Sum or Product) || canonical.Operands.Count(IsConstant) < 2)
            return canonical.Map(context, Fold);

        var constants = canonical.Operands.Where(IsConstant);
        var constant = canonical is Sum ? Canonical.Add(constants) : Canonical.Multiply(constants);
        var others = canonical.Operands.Where(operand => !IsConstant(operand));
        var operands = others.Prepend(constant).Select(operand => Fold(operand, context));
        return canonical is Sum ? Canonical.Add(operands) : Canonical.Multiply(operands);
    }

    private static bool IsApproximate(Expr expr) => expr.Any(static node => node is Approximation);

    private static bool IsConstant(Expr operand) => NumericValues.WhyNoNumber(operand) is null;

    /// <summary>Null if it has no bound, or none that a double can hold.</summary>
    private static Expr? OfConstant(Expr constant, AlgebraContext context)
    {
        var (value, canRefine) = Enclose(constant, context);
        if (!value.IsKnown || !System.Numerics.Complex.IsFinite(value.ToComplex()))
            return null;

        var (real, imaginary) = (Part(static ball => ball.Real), Part(static ball => ball.Imaginary));
        return real + imaginary * Canonical.I;

        Expr Part(Func<ComplexBall, Ball> select)
        {
            var part = select(value);
            var isNegligible = canRefine || (value.IsCertainlyNonZero && part.UpperBits < value.UpperBits - NegligibleBits);
            if (part.IsExactlyZero || (part.CertainSign == 0 && isNegligible))
                return Canonical.Zero;

            var bounds = part.ToEnclosure();
            var number = new Approximation(part.ToDouble(), (bounds.Upper - bounds.Lower) / 2, canRefine ? Refine : null);
            return number.CertainDigits > 0
                ? number
                : throw AlgebraErrors.Unsupported("No digit of the value is certain: all that a numeric method found cancel.");

            Ball Refine(int bits, Budget? budget) => select(new PreciseEstimator(bits, budget as AlgebraContext).Of(constant));
        }
    }

    private static (ComplexBall Value, bool CanRefine) Enclose(Expr constant, AlgebraContext context)
    {
        for (var precision = FirstPrecision; ; precision *= 3)
        {
            var estimator = new PreciseEstimator(precision, context);
            var value = estimator.Of(constant);
            if (estimator.MetDouble || precision * 3 > LastPrecision || (IsSettled(value.Real) && IsSettled(value.Imaginary)))
                return (value, !estimator.MetDouble);

            bool IsSettled(Ball part) => part.IsKnown
                && (part.ErrorBits < part.UpperBits - WantedBits
                    || part.UpperBits < estimator.SmallestBits - NumericSigns.ConstantMarginBits);
        }
    }
}
