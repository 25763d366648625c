using System.Globalization;
using System.Numerics;
using Algebra.Semantics.Diagnostics;
using Algebra.Semantics.Expressions;
using Algebra.Semantics.Numbers;

namespace Algebra.Semantics.Facts;

/// <summary>Writes a constant with any number of correct significant digits.</summary>
internal static class DecimalDigits
{
    private const int GuardBits = 64, MostExtraBits = 1 << 15;

    // Smaller numbers get an exponent.
    private const int LeastPlainExponent = -7;

    /// <summary>The digits of a real value, or both parts of a complex one as <c>a+bi</c>.</summary>
    public static string DigitsOf(Expr constant, int digits, char point, AlgebraContext context)
    {
        var bits = (int)Math.Min(digits * Math.Log2(10) + 1, int.MaxValue / 2);
        context.CheckBits(bits - 1);
        if (constant is Number { Value.IsZero: false } number)
            return Write(Round(number.Value, digits), digits, point);

        bool? isRealZero = null, isImaginaryZero = null;
        for (var extra = GuardBits; extra <= MostExtraBits; extra *= 2)
        {
            var estimator = new PreciseEstimator(bits + extra, context);
            var value = estimator.Of(constant);
            var real = Part(value.Real, Functions.RealPart, ref isRealZero);
            var imaginary = Part(value.Imaginary, Functions.ImaginaryPart, ref isImaginaryZero);
            if (real is not null && imaginary is not null)
                return imaginary == "0" ? real : $"{(real == "0" ? "" : imaginary[0] == '-' ? real : real + "+")}{imaginary}i";
            if (estimator.MetDouble)
                throw AlgebraErrors.Unsupported($"The value comes from a numeric method, which does not give {digits} digits.");

            string? Part(Ball part, FunctionDefinition select, ref bool? isZero)
            {
                if (part.IsExactlyZero
                    || (part.IsKnown && part.CertainSign == 0 && (isZero ??= IsZero(select, constant, context))))
                    return "0";
                return Round(part, digits, acceptsTie: extra == MostExtraBits) is { } rounded
                    ? Write(rounded, digits, point)
                    : null;
            }
        }

        throw AlgebraErrors.Unsupported("No digit is certain: the value is too large, undefined, or cannot be told from zero.");
    }

    private static bool IsZero(FunctionDefinition part, Expr constant, AlgebraContext context) =>
        SignTest.IsZero(constant, context) is true || SignTest.IsZero(part.Of(constant), context) is true;

    /// <summary>The leading digits as an integer, and the power of ten of the first.</summary>
    private static (BigInteger Digits, long Exponent) Round(Rational value, int digits)
    {
        var exponent =
            (int)Math.Floor(BigInteger.Log10(BigInteger.Abs(value.Numerator)) - BigInteger.Log10(value.Denominator)) - 1;
        while (true)
        {
            var rounded = (value * Decimals.PowerOfTen(digits - 1 - exponent)).Round();
            if (BigInteger.Abs(rounded) < BigInteger.Pow(10, digits))
                return (rounded, exponent);
            exponent++;
        }
    }

    /// <summary>
    /// Null while the ball holds numbers that round differently. A value that never leaves a tie is taken to be on it.
    /// </summary>
    private static (BigInteger Digits, long Exponent)? Round(Ball value, int digits, bool acceptsTie)
    {
        if (value.CertainSign == 0 || value.ErrorBits > value.UpperBits - digits * Math.Log2(10))
            return null;

        var ten = Ball.From(new BigInteger(10), value.Precision + GuardBits);
        for (var exponent = (long)Math.Floor((value.UpperBits - 2) * Math.Log10(2)) - 1; ; exponent++)
        {
            var scaled = value.Abs() * ComplexBallFunctions.Raise(ten, digits - 1 - exponent).Real + ten / 20;
            if ((scaled.Floor() ?? (acceptsTie ? (scaled + ten / 20).Floor() : null)) is not { } rounded)
                return null;
            if (rounded < BigInteger.Pow(10, digits))
                return (rounded * value.CertainSign, exponent);
        }
    }

    private static string Write((BigInteger Digits, long Exponent) value, int count, char point)
    {
        var (sign, digits) =
            (value.Digits.Sign < 0 ? "-" : "", BigInteger.Abs(value.Digits).ToString(CultureInfo.InvariantCulture));
        return value.Exponent < LeastPlainExponent || value.Exponent >= count
            ? string.Create(CultureInfo.InvariantCulture, $"{sign}{WithPoint(digits, 1, point)}E{value.Exponent:+0;-0}")
            : sign + WithPoint(
                new string('0', (int)Math.Max(0, -value.Exponent)) + digits, (int)Math.Max(0, value.Exponent) + 1, point);
    }

    private static string WithPoint(string digits, int wholeDigits, char point) =>
        wholeDigits == digits.Length ? digits : $"{digits[..wholeDigits]}{point}{digits[wholeDigits..]}";
}
