using System.Globalization;
using Algebra.Semantics.Diagnostics;
using Algebra.Semantics.Numbers;

namespace Algebra.Semantics;

/// <summary>An exact number. As read it is an integer or a decimal without a sign; a minus is a <see cref="Negation"/>.</summary>
/// <param name="value">The value.</param>
public sealed class Number(Rational value) : Expr(value.GetHashCode(), [])
{
    /// <summary>The value.</summary>
    public Rational Value { get; } = value;

    /// <summary>
    /// Null unless the number is written as a decimal; then the fewest digits to show after the point, so that 3.0 stays 3.0.
    /// A decimal whose digits never end is shown with its period overlined. It takes no part in equality.
    /// </summary>
    public int? DecimalPlaces { get; init; }

    internal override string Label => Value.ToString();

    internal override int CompareLabels(Expr other) => Value.CompareTo(((Number)other).Value);

    internal override Expr Rebuild(ImmutableArray<Expr> operands, SourceSpan span) =>
        new Number(Value) { DecimalPlaces = DecimalPlaces, Span = span };
}

/// <summary>A real number that a numeric method found, where there is no closed form.</summary>
public sealed class Approximation : Expr
{
    /// <summary>The digits that are shown, and that a numeric method must reach before it returns a value.</summary>
    internal const int SignificantDigits = 11;

    /// <param name="value">The value as a double.</param>
    /// <param name="error">A bound on its distance from the true value.</param>
    /// <param name="refine">Encloses the true value to about so many bits. Null where the method cannot do better.</param>
    internal Approximation(double value, double error, Func<int, Budget?, Ball>? refine = null)
        : base(value.GetHashCode(), []) => (Value, Error, Refine) = (value, error, refine);

    /// <summary>A number of which only the digits are known, as one that is read from stored MathJSON.</summary>
    internal Approximation(double value) : this(value, 1e-12 * Math.Abs(value))
    {
    }

    /// <summary>The value, which is finite.</summary>
    public double Value { get; }

    internal double Error { get; }

    internal Func<int, Budget?, Ball>? Refine { get; }

    /// <summary>The leading digits that the error leaves right, up to <see cref="SignificantDigits"/>.</summary>
    internal int CertainDigits
    {
        get
        {
            var leadingPlace = Math.Floor(Math.Log10(Math.Abs(Value)));
            var lastPlace = Math.Ceiling(Math.Log10(2 * Error));
            return Error == 0 ? SignificantDigits : (int)Math.Clamp(leadingPlace - lastPlace + 1, 0, SignificantDigits);
        }
    }

    internal override string Label => Value.ToString("'~'0.###########", CultureInfo.InvariantCulture);

    internal Approximation Times(Rational factor) => new(
        (Decimals.FromDouble(Value) * factor).ToDouble(),
        (Decimals.FromDouble(Error) * factor.Abs()).ToDouble(),
        Refine is { } refine ? (bits, budget) => refine(bits, budget) * Ball.From(factor, bits) : null);

    internal override int CompareLabels(Expr other) => Value.CompareTo(((Approximation)other).Value);

    internal override Expr Rebuild(ImmutableArray<Expr> operands, SourceSpan span) =>
        new Approximation(Value, Error, Refine) { Span = span };
}
