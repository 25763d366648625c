using System.Numerics;
using Algebra.Semantics.Expressions;
using Algebra.Semantics.Numbers;

namespace Algebra.Semantics.Presenting;

/// <summary>Writes the numbers that are not shown as fractions: decimals and approximations.</summary>
internal static class NumberPresenter
{
    // From this many zeros on, nobody counts them.
    private const int ManyZeros = 6;

    private const int LeastPlainExponent = -5;

    public static Expr Approximate(Approximation number)
    {
        if (number.Value < 0)
            return new Negation(Approximate(number.Times(-1)));

        // Zeros that only fill places would pass for digits.
        var exponent = number.Value == 0 ? 0 : (int)Math.Floor(Math.Log10(number.Value));
        if (exponent >= LeastPlainExponent && exponent < Math.Max(1, number.CertainDigits))
            return number;

        return Scientific(number.Times(Decimals.PowerOfTen(-exponent)), exponent);
    }

    /// <summary>A positive number as a decimal, or null if the style, or its endless digits, call for a fraction.</summary>
    public static Expr? TryDecimal(Rational value, PresentationStyle style)
    {
        if (!style.UsesDecimals || value.IsZero || Decimals.Places(value) is not { } places)
            return null;
        if (!style.UsesPowersOfTen)
            return Decimal(value);

        var digits = (value * Decimals.PowerOfTen(places)).Numerator;
        var exponent = (int)BigInteger.Log10(digits) - places - 1;
        while (Decimals.PowerOfTen(exponent + 1) <= value)
            exponent++;
        var zeros = Math.Max(-exponent - 1, Integers.RemoveFactor(ref digits, 10));
        return zeros >= ManyZeros ? Scientific(Decimal(value / Decimals.PowerOfTen(exponent)), exponent) : Decimal(value);
    }

    private static Number Decimal(Rational value) =>
        value.IsInteger ? Canonical.Num(value) : new Number(value) { DecimalPlaces = 0 };

    private static Product Scientific(Expr mantissa, int exponent) =>
        new(mantissa, new Power(Canonical.Num(10), Presenter.Present(exponent)));
}
