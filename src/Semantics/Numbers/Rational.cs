using System.Globalization;
using System.Numerics;

namespace Algebra.Semantics;

/// <summary>An exact fraction of any size, always in lowest terms with a positive denominator.</summary>
public readonly struct Rational : IEquatable<Rational>, IComparable<Rational>
{
    // Zero stands for 1, so that default(Rational) is a valid zero and integers are cheap to spot.
    private readonly BigInteger _denominator;

    /// <summary>Makes the fraction and reduces it.</summary>
    /// <exception cref="DivideByZeroException">The denominator is zero.</exception>
    public Rational(BigInteger numerator, BigInteger denominator)
    {
        if (denominator.IsZero)
            throw new DivideByZeroException();

        var divisor = BigInteger.GreatestCommonDivisor(numerator, denominator) * denominator.Sign;
        this = divisor.IsOne ? Reduced(numerator, denominator) : Reduced(numerator / divisor, denominator / divisor);
    }

    private Rational(BigInteger numerator, BigInteger denominator, bool isInteger)
    {
        Numerator = numerator;
        _denominator = isInteger ? default : denominator;
    }

    /// <summary>The numerator, which carries the sign.</summary>
    public BigInteger Numerator { get; }

    /// <summary>The denominator, at least 1.</summary>
    public BigInteger Denominator => IsInteger ? BigInteger.One : _denominator;

    /// <summary>Whether the denominator is 1.</summary>
    public bool IsInteger => _denominator.IsZero;

    /// <summary>-1, 0 or 1.</summary>
    public int Sign => Numerator.Sign;

    internal static Rational Zero => default;

    internal static Rational One => 1;

    internal static Rational Half { get; } = new(1, 2);

    internal bool IsZero => Numerator.IsZero;

    internal bool IsOne => IsInteger && Numerator.IsOne;

    /// <summary>The bits of the longer of numerator and denominator.</summary>
    internal long BitLength => Math.Max(Numerator.GetBitLength(), _denominator.GetBitLength());

    /// <summary>The integer as a fraction.</summary>
    public static implicit operator Rational(BigInteger value) => new(value, default, isInteger: true);

    /// <summary>The integer as a fraction.</summary>
    public static implicit operator Rational(long value) => new(value, default, isInteger: true);

    /// <summary>The negative.</summary>
    public static Rational operator -(Rational value) => new(-value.Numerator, value._denominator, value.IsInteger);

    /// <summary>The sum.</summary>
    public static Rational operator +(Rational left, Rational right) =>
        left.IsInteger && right.IsInteger ? left.Numerator + right.Numerator
        : left.IsInteger ? Reduced(left.Numerator * right._denominator + right.Numerator, right._denominator)
        : right.IsInteger ? right + left
        : AddFractions(left, right);

    /// <summary>The difference.</summary>
    public static Rational operator -(Rational left, Rational right) => left + -right;

    /// <summary>The product.</summary>
    public static Rational operator *(Rational left, Rational right)
    {
        if (left.IsInteger && right.IsInteger)
            return left.Numerator * right.Numerator;

        // Cancelling crosswise first keeps the gcds small.
        var first = BigInteger.GreatestCommonDivisor(left.Numerator, right.Denominator);
        var second = BigInteger.GreatestCommonDivisor(right.Numerator, left.Denominator);
        return Reduced(
            left.Numerator / first * (right.Numerator / second), left.Denominator / second * (right.Denominator / first));
    }

    /// <summary>The quotient.</summary>
    /// <exception cref="DivideByZeroException">The divisor is zero.</exception>
    public static Rational operator /(Rational left, Rational right) => left * right.Reciprocal();

    /// <summary>Whether the values are equal.</summary>
    public static bool operator ==(Rational left, Rational right) => left.Equals(right);

    /// <summary>Whether the values differ.</summary>
    public static bool operator !=(Rational left, Rational right) => !left.Equals(right);

    /// <summary>Whether the left is less.</summary>
    public static bool operator <(Rational left, Rational right) => left.CompareTo(right) < 0;

    /// <summary>Whether the left is greater.</summary>
    public static bool operator >(Rational left, Rational right) => left.CompareTo(right) > 0;

    /// <summary>Whether the left is less or equal.</summary>
    public static bool operator <=(Rational left, Rational right) => left.CompareTo(right) <= 0;

    /// <summary>Whether the left is greater or equal.</summary>
    public static bool operator >=(Rational left, Rational right) => left.CompareTo(right) >= 0;

    /// <summary>The nearest double: infinite or zero where the value is out of its range.</summary>
    public double ToDouble()
    {
        const int ExactBits = 53, WorkingBits = 62;
        if (BitLength <= ExactBits)
            return IsInteger ? (long)Numerator : (double)(long)Numerator / (long)_denominator;

        var magnitude = BigInteger.Abs(Numerator);
        var shift = (int)(WorkingBits - (magnitude.GetBitLength() - Denominator.GetBitLength()));
        var (quotient, remainder) = shift >= 0
            ? BigInteger.DivRem(magnitude << shift, Denominator)
            : BigInteger.DivRem(magnitude, Denominator << -shift);
        // A last bit for the remainder keeps a value just past a tie from rounding as a tie.
        return Sign * Math.ScaleB((long)quotient | (remainder.IsZero ? 0L : 1L), -shift);
    }

    /// <inheritdoc/>
    public int CompareTo(Rational other) =>
        _denominator == other._denominator ? Numerator.CompareTo(other.Numerator)
        : Sign != other.Sign ? Sign.CompareTo(other.Sign)
        : (Numerator * other.Denominator).CompareTo(other.Numerator * Denominator);

    /// <inheritdoc/>
    public bool Equals(Rational other) => Numerator == other.Numerator && _denominator == other._denominator;

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is Rational other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => Numerator.GetHashCode() * 31 + _denominator.GetHashCode();

    /// <summary>The value as <c>-3</c> or <c>-3/4</c>, in every culture.</summary>
    public override string ToString() =>
        IsInteger ? Numerator.ToString(CultureInfo.InvariantCulture)
            : string.Create(CultureInfo.InvariantCulture, $"{Numerator}/{_denominator}");

    internal Rational Abs() => Sign < 0 ? -this : this;

    internal Rational Reciprocal() =>
        IsZero ? throw new DivideByZeroException() : Reduced(Denominator * Sign, BigInteger.Abs(Numerator));

    internal Rational Pow(int exponent) => exponent < 0
        ? Reciprocal().Pow(-exponent)
        : Reduced(BigInteger.Pow(Numerator, exponent), BigInteger.Pow(Denominator, exponent));

    internal BigInteger Floor() => IsInteger ? Numerator : Numerator / _denominator - (Sign < 0 ? 1 : 0);

    internal BigInteger Ceiling() => -(-this).Floor();

    /// <summary>The nearest integer, with halves away from zero as in school.</summary>
    internal BigInteger Round() => (Abs() + Half).Floor() * Sign;

    /// <summary>The remainder that has the sign of the modulus.</summary>
    internal Rational Mod(Rational modulus) => this - modulus * (this / modulus).Floor();

    internal bool TryGetInt32(out int value)
    {
        var fits = IsInteger && Numerator > int.MinValue && Numerator <= int.MaxValue;
        value = fits ? (int)Numerator : 0;
        return fits;
    }

    private static Rational Reduced(BigInteger numerator, BigInteger denominator) =>
        new(numerator, denominator, denominator.IsOne);

    /// <summary>Knuth's addition, whose gcds stay as small as the denominators' common factor.</summary>
    private static Rational AddFractions(Rational left, Rational right)
    {
        var common = BigInteger.GreatestCommonDivisor(left._denominator, right._denominator);
        var leftRest = left._denominator / common;
        var numerator = left.Numerator * (right._denominator / common) + right.Numerator * leftRest;
        var divisor = BigInteger.GreatestCommonDivisor(numerator, common);
        return Reduced(numerator / divisor, leftRest * (right._denominator / divisor));
    }
}
