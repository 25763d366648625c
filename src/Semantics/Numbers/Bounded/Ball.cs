using System.Numerics;

namespace Algebra.Semantics.Numbers;

/// <summary>
/// A real number that is certain to lie in (Middle ± Radius)·2^Exponent. Results keep the bits of the more precise operand,
/// and whatever cannot be bounded, such as a division by a ball around zero, is <see cref="Unknown"/>.
/// </summary>
internal readonly struct Ball
{
    private const long MaxExponent = 1L << 50;

    private Ball(BigInteger middle, BigInteger radius, long exponent, int precision) =>
        (Middle, Radius, Exponent, Precision) = (middle, radius, exponent, precision);

    public static Ball Unknown => new(0, -1, 0, 0);

    public BigInteger Middle { get; }

    public BigInteger Radius { get; }

    public long Exponent { get; }

    /// <summary>The bits that are kept. Zero marks a small exact integer, which takes the precision of what it meets.</summary>
    public int Precision { get; }

    public bool IsKnown => Radius.Sign >= 0;

    public bool IsExactlyZero => Middle.IsZero && Radius.IsZero;

    /// <summary>1 or -1 where the whole ball is on one side of zero, and otherwise 0.</summary>
    public int CertainSign => IsKnown && BigInteger.Abs(Middle) > Radius ? Middle.Sign : 0;

    /// <summary>An n such that every value in the ball is below 2^n in size.</summary>
    public long UpperBits => IsExactlyZero ? -MaxExponent : Exponent + (BigInteger.Abs(Middle) + Radius).GetBitLength();

    /// <summary>An n such that the error is below 2^n.</summary>
    public long ErrorBits => Radius.IsZero ? -MaxExponent : Exponent + Radius.GetBitLength();

    /// <summary>The middle as an exact ball.</summary>
    public Ball Center => IsKnown ? new(Middle, 0, Exponent, Precision) : Unknown;

    public static implicit operator Ball(long value) => new(value, 0, 0, 0);

    public static Ball From(BigInteger value, int precision) => Trimmed(value, 0, 0, precision);

    public static Ball From(Rational value, int precision) =>
        value.IsInteger
            ? From(value.Numerator, precision)
            : From(value.Numerator, precision) / From(value.Denominator, precision);

    public static Ball operator -(Ball value) => new(-value.Middle, value.Radius, value.Exponent, value.Precision);

    public static Ball operator -(Ball left, Ball right) => left + -right;

    public static Ball operator +(Ball left, Ball right)
    {
        if (!left.IsKnown || !right.IsKnown)
            return Unknown;

        var precision = Math.Max(left.Precision, right.Precision);
        var exponent = Math.Min(left.Exponent, right.Exponent);
        if (precision > 0)
            exponent = Math.Max(exponent, Math.Max(left.UpperBits, right.UpperBits) - precision - 2);
        var (first, second) = (left.InUnitsOf(exponent), right.InUnitsOf(exponent));
        return Trimmed(first.Middle + second.Middle, first.Radius + second.Radius, exponent, precision);
    }

    public static Ball operator *(Ball left, Ball right) => !left.IsKnown || !right.IsKnown ? Unknown : Trimmed(
        left.Middle * right.Middle,
        BigInteger.Abs(left.Middle) * right.Radius + (BigInteger.Abs(right.Middle) + right.Radius) * left.Radius,
        left.Exponent + right.Exponent,
        Math.Max(left.Precision, right.Precision));

    public static Ball operator /(Ball left, Ball right)
    {
        if (!left.IsKnown || right.CertainSign == 0)
            return Unknown;
        if (left.IsExactlyZero)
            return left;

        var precision = Math.Max(left.Precision, right.Precision);
        var divisor = BigInteger.Abs(right.Middle);
        var shift = (int)Math.Max(0, precision + 2 + divisor.GetBitLength() - (left.UpperBits - left.Exponent) * left.Size.Sign);
        var (quotient, remainder) = BigInteger.DivRem(left.Middle << shift, right.Middle);
        var spread = (left.Radius << shift) + (BigInteger.Abs(quotient) + 1) * right.Radius;
        var radius = (spread.IsZero ? 0 : spread / (divisor - right.Radius) + 1) + (remainder.IsZero ? 0 : 1);
        return Trimmed(quotient, radius, left.Exponent - right.Exponent - shift, precision);
    }

    /// <summary>The value times 2^bits.</summary>
    public Ball Scaled(long bits) => IsKnown ? Trimmed(Middle, Radius, Exponent + bits, Precision) : Unknown;

    public Ball WithPrecision(int precision) => IsKnown ? Trimmed(Middle, Radius, Exponent, precision) : Unknown;

    /// <summary>The ball with room for a further error of the size of the other.</summary>
    public Ball Widened(Ball error) => error.IsKnown ? this + new Ball(0, error.Size, error.Exponent, error.Precision) : Unknown;

    public Ball Abs() => Middle.Sign < 0 ? -this : this;

    /// <summary>The root of a value that is known not to be negative, though the ball may reach below zero.</summary>
    public Ball Sqrt()
    {
        if (!IsKnown || IsExactlyZero)
            return this;
        if (CertainSign <= 0)
            return new Ball(0, 1, (UpperBits + 1) >> 1, Precision);

        var shift = (int)Math.Max(0, 2L * Precision + 2 - Middle.GetBitLength());
        shift += (int)((Exponent - shift) & 1);
        var root = Integers.Root(Middle << shift, 2);
        var isExact = Radius.IsZero && root * root == Middle << shift;
        return Trimmed(root, isExact ? 0 : (Radius << shift) / root + 2, (Exponent - shift) / 2, Precision);
    }

    /// <summary>The integer below every value in the ball, if they share one and it is not longer than the precision.</summary>
    public BigInteger? Floor()
    {
        if (!IsKnown || UpperBits > Precision + 64)
            return null;

        var (lower, upper) = (Shifted(Middle - Radius, Exponent), Shifted(Middle + Radius, Exponent));
        return lower == upper ? lower : null;
    }

    /// <summary>The double nearest to the middle.</summary>
    public double ToDouble()
    {
        const int Beyond = 1100;
        return UpperBits < -Beyond || Middle.IsZero ? 0
            : UpperBits > Beyond ? Middle.Sign * double.PositiveInfinity
            : (Middle * ((Rational)2).Pow((int)Exponent)).ToDouble();
    }

    /// <summary>An interval of doubles that holds the ball.</summary>
    public Enclosure ToEnclosure()
    {
        return IsKnown ? Enclosure.Around(End(Middle - Radius, Exponent), End(Middle + Radius, Exponent)) : Enclosure.Line;

        double End(BigInteger units, long exponent) =>
            new Ball(units, 0, exponent, 0).ToDouble() is not 0 and var value ? value : units.Sign * double.Epsilon;
    }

    private BigInteger Size => BigInteger.Abs(Middle) + Radius;

    private static Ball Trimmed(BigInteger middle, BigInteger radius, long exponent, int precision)
    {
        var ball = new Ball(middle, radius, middle.IsZero && radius.IsZero ? 0 : exponent, precision);
        if (Math.Abs(ball.Exponent) > MaxExponent / 2)
            return Unknown;

        var excess = Math.Max(middle.GetBitLength(), radius.GetBitLength()) - precision;
        if (excess <= 0 || precision == 0)
            return ball;

        (middle, radius) = ball.InUnitsOf(exponent + excess);
        return new Ball(middle, radius, exponent + excess, precision);
    }

    private (BigInteger Middle, BigInteger Radius) InUnitsOf(long exponent)
    {
        var shift = Exponent - exponent;
        if (shift >= 0 || IsExactlyZero)
            return (Shifted(Middle, shift), Shifted(Radius, shift));

        var losesBits = !Middle.IsZero && BigInteger.TrailingZeroCount(Middle) < -shift;
        return (Shifted(Middle, shift), (Radius.IsZero ? 0 : Shifted(Radius, shift) + 1) + (losesBits ? 1 : 0));
    }

    private static BigInteger Shifted(BigInteger value, long bits) =>
        value.IsZero ? value : bits >= 0 ? value << (int)bits : value >> (int)Math.Min(-bits, value.GetBitLength() + 1);
}
