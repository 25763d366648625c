using System.Globalization;
using System.Numerics;
using Algebra.Semantics;

namespace Algebra.Parsing;

/// <summary>Turns digits into exact numbers.</summary>
internal static class Numerals
{
    private const int DigitsInLong = 18;

    /// <summary>The value of digits with at most one decimal mark, and after them a period that repeats for ever.</summary>
    public static Expr ToNumber(ReadContext context, string text, SourceSpan span, string? period = null)
    {
        var mark = text.AsSpan().IndexOfAny('.', ',');
        if (IsTooLong(context, text.Length - (mark < 0 ? 0 : 1) + (period?.Length ?? 0), span) is { } refused)
            return refused;
        if (mark < 0)
            return new Number(Integer(text)) { Span = span };

        var places = text.Length - mark - 1;
        if (places == 0 && period is null)
            return new Number(Integer(text[..mark])) { Span = span };
        var (digits, scale) = (Integer(text), BigInteger.Pow(10, places));
        var nines = period is null ? BigInteger.One : BigInteger.Pow(10, period.Length) - 1;
        var value = period is null ? new Rational(digits, scale) : new Rational(digits * nines + Integer(period), scale * nines);
        return new Number(value) { DecimalPlaces = places, Span = span };
    }

    public static Placeholder? IsTooLong(ReadContext context, int digits, SourceSpan span) =>
        digits <= context.Settings.Limits.MaxDigits
        ? null
        : context.Error(
            SyntaxCodes.LimitExceeded,
            FormattableString.Invariant(
                $"This number has more than {context.Settings.Limits.MaxDigits:N0} digits. Limits.MaxDigits sets this limit."),
            span);

    /// <summary>The digits as an integer, past any decimal mark.</summary>
    private static BigInteger Integer(string text)
    {
        if (text.Length > DigitsInLong)
            return BigInteger.Parse(
                text.AsSpan().IndexOfAny('.', ',') is >= 0 and var mark ? text.Remove(mark, 1) : text,
                CultureInfo.InvariantCulture);

        long value = 0;
        foreach (var digit in text)
            value = char.IsAsciiDigit(digit) ? value * 10 + (digit - '0') : value;
        return value;
    }
}
