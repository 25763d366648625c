using System.Globalization;
using System.Numerics;
using System.Text.RegularExpressions;
using Algebra.Semantics;

namespace Algebra.Parsing;

/// <summary>
/// Reads numbers as programs write them: <c>-12</c>, <c>.5</c>, <c>1.5e-30</c>, and with a period <c>0.1(6)</c>.
/// </summary>
internal static partial class DecimalLiteral
{
    public static bool IsValid(string text) => Shape().IsMatch(text);

    /// <summary>
    /// The exact value of a valid literal, or null if it has more digits than that. An exponent stays a power of ten.
    /// </summary>
    public static Expr? Read(string text, long maxDigits, SourceSpan span)
    {
        if (text.Length > maxDigits)
            return null;

        var parts = Shape().Match(text).Groups;
        var (fraction, period) = (parts["fraction"].Value, parts["period"].Value);
        var (digits, scale) = (Integer(parts["whole"].Value + fraction), BigInteger.Pow(10, fraction.Length));
        var nines = BigInteger.Pow(10, period.Length) - 1;
        Expr value =
            new Number(period == "" ? new Rational(digits, scale) : new Rational(digits * nines + Integer(period), scale * nines))
            {
                DecimalPlaces = fraction == "" && period == "" ? null : fraction.Length,
                Span = span,
            };
        if (parts["exponent"] is { Success: true, Value: var exponent })
        {
            var power = Signed(exponent, new Number(Integer(exponent.TrimStart('+', '-'))) { Span = span });
            value = new Product(value, new Power(new Number(10) { Span = span }, power) { Span = span }) { Span = span };
        }

        return Signed(text, value);
    }

    private static Expr Signed(string text, Expr magnitude) =>
        text[0] == '-' ? new Negation(magnitude) { Span = magnitude.Span } : magnitude;

    private static BigInteger Integer(string digits) => BigInteger.Parse("0" + digits, CultureInfo.InvariantCulture);

    [GeneratedRegex(
        @"\A[+-]?(?=\.?[0-9])(?<whole>[0-9]*)(\.(?<fraction>[0-9]*)(\((?<period>[0-9]+)\))?)?([eE](?<exponent>[+-]?[0-9]+))?\z",
        RegexOptions.ExplicitCapture)]
    private static partial Regex Shape();
}
