using System.Globalization;
using System.Numerics;
using System.Text;
using Algebra.Semantics;
using Algebra.Semantics.Numbers;

namespace Algebra.Formatters;

/// <summary>
/// The digits of a number without a sign: those before the mark, those after it, and those that repeat for ever.
/// </summary>
internal readonly record struct Numeral(string Whole, string Fraction = "", string Period = "")
{
    /// <summary>The digits with a decimal point. It is for a numeral without a period.</summary>
    public override string ToString() => Fraction == "" ? Whole : $"{Whole}.{Fraction}";
}

internal static class Numerals
{
    /// <summary>A longer period is no help to a reader, so such a number is written as a fraction.</summary>
    private const int MaxPeriod = 1000;

    /// <summary>The sign or fraction that a number built in code is written with, or null if it is a plain numeral.</summary>
    public static Expr? Spelt(Expr expr) => expr switch
    {
        Number { Value.Sign: < 0 } number => new Negation(new Number(-number.Value) { DecimalPlaces = number.DecimalPlaces }),
        Number { Value.IsInteger: false } number when number.DecimalPlaces is null || PeriodLength(number.Value) > MaxPeriod =>
            AsFraction(number.Value),
        Approximation { Value: < 0 } negative => new Negation(negative.Times(-1)),
        _ => null,
    };

    public static Quotient AsFraction(Rational value) => new(new Number(value.Numerator), new Number(value.Denominator));

    public static bool Repeats(Number number) => !number.Value.IsInteger && Decimals.Places(number.Value) is null;

    /// <summary>The digits of a number for which <see cref="Spelt"/> is null.</summary>
    public static Numeral NumeralOf(Expr number)
    {
        if (number is Number exact)
            return NumeralOf(exact.Value, exact.DecimalPlaces ?? 0);

        var approximation = (Approximation)number;
        var places = Math.Max(0, approximation.CertainDigits - 1);
        var shown = approximation.Value.ToString($"E{places}", CultureInfo.InvariantCulture);
        return NumeralOf(Decimals.FromDouble(double.Parse(shown, CultureInfo.InvariantCulture)), 0);
    }

    private static Numeral NumeralOf(Rational value, int fewestPlaces)
    {
        if (value.IsInteger)
            return new Numeral(Digits(value.Numerator), new string('0', fewestPlaces));

        var period = PeriodLength(value);
        var (twos, fives, _) = Factor(value.Denominator);
        var places = Math.Max(Math.Max(twos, fives), period == 0 ? fewestPlaces : 0);
        var digits =
            Digits(value.Numerator * BigInteger.Pow(10, places + period) / value.Denominator).PadLeft(places + period + 1, '0');
        return new Numeral(digits[..^(places + period)], digits[^(places + period)..^period], digits[^period..]);
    }

    public static string Grouped(string digits, string separator)
    {
        var grouped = new StringBuilder();
        for (var i = 0; i < digits.Length; i++)
            grouped.Append(i > 0 && (digits.Length - i) % 3 == 0 ? separator : "").Append(digits[i]);
        return grouped.ToString();
    }

    private static string Digits(BigInteger value) => value.ToString(CultureInfo.InvariantCulture);

    /// <summary>Zero for a decimal that ends. The count stops just past <see cref="MaxPeriod"/>.</summary>
    private static int PeriodLength(Rational value)
    {
        if (Decimals.Places(value) is not null)
            return 0;

        var (length, rest) = (1, Factor(value.Denominator).Others);
        for (var remainder = 10 % rest; !remainder.IsOne && length <= MaxPeriod; remainder = remainder * 10 % rest)
            length++;
        return length;
    }

    private static (int Twos, int Fives, BigInteger Others) Factor(BigInteger denominator)
    {
        var twos = (int)BigInteger.TrailingZeroCount(denominator);
        var odd = denominator >> twos;
        var powerOfFive = BigInteger.GreatestCommonDivisor(odd, BigInteger.Pow(5, (int)Math.Round(BigInteger.Log(odd, 5))));
        return (twos, (int)Math.Round(BigInteger.Log(powerOfFive, 5)), odd / powerOfFive);
    }
}
