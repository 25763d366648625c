using Algebra.Semantics.Diagnostics;
using Algebra.Semantics.Numbers;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Expressions;

/// <summary>Exact real and imaginary parts, absolute values and angles.</summary>
internal static class ComplexValues
{
    /// <summary>The real and the imaginary part, or null where they are not known.</summary>
    public static (Expr Real, Expr Imaginary)? Split(Expr value)
    {
        StackGuard.Check();
        if (value.IsReal)
            return (value, Zero);

        switch (value)
        {
            case Constant { Kind: ConstantKind.ImaginaryUnit }:
                return (Zero, One);
            case Sum or Product:
                var total = Split(value.Operands[0]);
                foreach (var operand in value.Operands.Skip(1))
                {
                    if (total is not var (a, b) || Split(operand) is not var (c, d))
                        return null;
                    total = value is Sum ? (a + c, b + d) : Times((a, b), (c, d));
                }

                return total;
            case Power power when power.Base.IsPositive && Split(power.Exponent) is var (growth, turn):
                var (length, angle) = (Pow(power.Base, growth), turn * Ln(power.Base));
                return (length * Functions.Cos.Of(angle), length * Functions.Sin.Of(angle));
            case Power { Exponent: Number exponent } power
                when exponent.Value.TryGetInt32(out var count) && Split(power.Base) is { } parts:
                return Raise(parts, count);
            default:
                return null;
        }
    }

    public static Expr? Abs(Expr value)
    {
        var sign = Signs.SignOf(value);
        if (sign.IsWithin(Sign.NonNegative))
            return value;
        if (sign.IsWithin(Sign.NonPositive))
            return Add(-value);
        if (value is Sum && value.LooksNegative)
            return Canonical.Abs(Add(-value));
        if (value is Product && value.Operands.ToLookup(HasKnownAbs) is var known && known[true].Any())
            return Multiply(known[true].Select(Canonical.Abs)) * Canonical.Abs(Multiply(known[false]));
        if (value is Power { Exponent: Number exponent } power && (exponent.Value.Sign < 0 || !exponent.Value.IsInteger))
            return Pow(Canonical.Abs(power.Base), exponent);
        return sign.HasFlag(Sign.NonReal) && Split(value) is var (real, imaginary) && !imaginary.IsZero
            ? Sqrt(Square(real) + Square(imaginary))
            : null;
    }

    public static Expr? Direction(Expr value) => Signs.SignOf(value) switch
    {
        Sign.Positive => One,
        Sign.Negative => MinusOne,
        Sign.Zero => Zero,
        Sign.NonReal when !value.HasSymbols => Add(value / Canonical.Abs(value)),
        _ => null,
    };

    /// <summary>The angle of a point, where its quadrant is known.</summary>
    public static Expr? Angle(Expr x, Expr y) => (Signs.SignOf(x), Signs.SignOf(y)) switch
    {
        (Sign.Zero, Sign.Zero) => throw AlgebraErrors.Undefined("The origin has no angle."),
        (Sign.Positive, var height) when height.IsWithin(Sign.Real) => Functions.Arctan.Of(y / x),
        (Sign.Zero, Sign.Positive) => Pi / 2,
        (Sign.Zero, Sign.Negative) => -Pi / 2,
        (Sign.Negative, Sign.Positive or Sign.Zero) => Functions.Arctan.Of(y / x) + Pi,
        (Sign.Negative, Sign.Negative) => Functions.Arctan.Of(y / x) - Pi,
        _ => null,
    };

    private static bool HasKnownAbs(Expr factor) => !factor.HasSymbols || factor.IsNonNegative;

    private static Expr Square(Expr value) =>
        (Surds.IsSurd(value) ? Surds.TryMultiply(value, value, context: null) : null) ?? Pow(value, 2);

    private static (Expr, Expr) Times((Expr Real, Expr Imaginary) left, (Expr Real, Expr Imaginary) right) =>
        (left.Real * right.Real - left.Imaginary * right.Imaginary, left.Real * right.Imaginary + left.Imaginary * right.Real);

    private static (Expr Real, Expr Imaginary)? Raise((Expr Real, Expr Imaginary) value, int exponent)
    {
        // Each multiplication doubles the size of symbolic parts.
        const int MaxExponent = 6;
        if (Math.Abs(exponent) > MaxExponent)
            return null;
        if (exponent < 0)
        {
            var norm = Square(value.Real) + Square(value.Imaginary);
            value = (value.Real / norm, -value.Imaginary / norm);
        }

        return Enumerable.Repeat(value, Math.Abs(exponent)).Aggregate(Times);
    }
}
