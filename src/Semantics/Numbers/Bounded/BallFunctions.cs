using System.Numerics;
using Algebra.Semantics.Diagnostics;

namespace Algebra.Semantics.Numbers;

/// <summary>
/// The transcendental functions of real balls, at one precision. Each reduces its argument, sums a series, and adds a bound
/// on the terms that it left out.
/// </summary>
internal sealed class BallFunctions(int precision, Budget? budget)
{
    // Beyond this, e^x leaves the range of a ball's exponent.
    private const int MaxExponentBits = 46;

    // How far Γ's argument is moved by its recurrence.
    private const int MaxGammaShift = 100_000;

    // Halving this many times balances the cost of the series against that of doubling back.
    private readonly int _halvings = (int)Math.Sqrt(precision) / 2 + 2;

    public Ball One => Ball.From(BigInteger.One, precision);

    /// <summary>By Machin's formula.</summary>
    public Ball Pi => field.Precision > 0 ? field : field = 16 * ArctangentOfReciprocal(5) - 4 * ArctangentOfReciprocal(239);

    public Ball Floor(Ball x) => x.Floor() is { } floor ? Ball.From(floor, precision) : Ball.Unknown;

    public Ball Exp(Ball x)
    {
        if (!x.IsKnown || x.UpperBits > MaxExponentBits)
            return Ball.Unknown;

        var halvings = (int)Math.Max(0, x.UpperBits + _halvings);
        var small = x.WithPrecision(precision + halvings).Scaled(-halvings);
        var value = SumOf(Ball.From(BigInteger.One, precision + halvings), (term, k) => term * small / k);
        for (var i = 0; i < halvings; i++)
            value *= value;
        return value.WithPrecision(precision);
    }

    public Ball Log(Ball x)
    {
        if (x.CertainSign <= 0)
            return Ball.Unknown;

        // Each root halves the logarithm, until the series for artanh converges quickly.
        var roots = 0;
        for (x = x.WithPrecision(precision + 2 * _halvings + 64); (x - 1).Center.UpperBits > -_halvings; roots++)
            x = Stepped(x.Sqrt());
        var ratio = (x - 1) / (x + 1);
        return OddSeries(ratio, ratio * ratio).Scaled(roots + 1).WithPrecision(precision);
    }

    public (Ball Sin, Ball Cos) SinCos(Ball x)
    {
        if (x.UpperBits > 2)
            x = (x / Pi.Scaled(1)).Center.Floor() is { } turns ? x - Ball.From(turns, precision) * Pi.Scaled(1) : Ball.Unknown;
        if (!x.IsKnown || x.UpperBits > 4)
            return (Ball.Unknown, Ball.Unknown);

        var halvings = (int)Math.Max(0, x.UpperBits + _halvings);
        var small = x.WithPrecision(precision + 2 * halvings).Scaled(-halvings);
        var square = small * small;
        var sin = SumOf(small, (term, k) => -term * square / (2 * k * (2 * k + 1)));
        var cos = (1 - sin * sin).Sqrt();
        for (var i = 0; i < halvings; i++)
            (sin, cos) = ((sin * cos).Scaled(1), 1 - (sin * sin).Scaled(1));
        return (sin.WithPrecision(precision), cos.WithPrecision(precision));
    }

    public Ball Arctangent(Ball x)
    {
        var halvings = 0;
        for (x = x.WithPrecision(precision + 2 * _halvings); x.IsKnown && x.UpperBits > -_halvings; halvings++)
            x = halvings > 2 * _halvings ? Ball.Unknown : Stepped(x / (1 + (1 + x * x).Sqrt()));
        return OddSeries(x, -x * x).Scaled(halvings).WithPrecision(precision);
    }

    /// <summary>The angle of the point (x, y), above -π and up to π.</summary>
    public Ball Angle(Ball x, Ball y) =>
        x.CertainSign > 0 ? y.IsExactlyZero ? y : Arctangent(y / x)
        : y.CertainSign != 0 ? y.CertainSign * Pi.Scaled(-1) - Arctangent(x / y)
        : x.CertainSign < 0 && y.IsExactlyZero ? Pi
        : Ball.Unknown;

    /// <summary>On [1, 2) it is the integral up to n, by its series, and the rest of the integral is below 2n·e^(-n).</summary>
    public Ball Gamma(Ball x)
    {
        if (x.Center.Floor() is not { } whole || BigInteger.Abs(whole) > MaxGammaShift || x.ErrorBits > -4)
            return Ball.Unknown;

        var reduced = x - (long)(whole - 1);
        var n = precision * 7L / 10 + 20;
        var series = SumOf(One / reduced, (term, k) => term * n / (reduced + k), shrinksFrom: 2 * n);
        var value = (Exp(reduced * Log(One * n) - n) * series).Widened(Exp(One * -n) * (2 * n));
        for (var k = 1; k < whole; k++)
            value = Stepped(value * (x - k));
        for (var k = 0; k < 1 - whole; k++)
            value = Stepped(value / (x + k));
        return value;
    }

    public Ball Erf(Ball x)
    {
        var square = x * x;
        if ((square - precision).CertainSign > 0)
            return (One * x.CertainSign).Widened(One.Scaled(-precision));
        if (!x.IsKnown || square.UpperBits > BitOperations.Log2((uint)precision) + 2)
            return Ball.Unknown;

        var shrinksFrom = 2L << (int)Math.Max(0, square.UpperBits);
        return SumOf(x, (term, k) => term * square.Scaled(1) / (2 * k + 1), shrinksFrom) * Exp(-square).Scaled(1) / Pi.Sqrt();
    }

    private Ball ArctangentOfReciprocal(long n) =>
        SumOf(Ball.From(BigInteger.One, precision + 32) / n, (term, k) => -term * (2 * k - 1) / (n * n * (2 * k + 1)));

    /// <summary>x + xq/3 + xq²/5 + …, for a small q.</summary>
    private Ball OddSeries(Ball x, Ball q) =>
        q.UpperBits < 0 ? SumOf(x, (term, k) => term * q * (2 * k - 1) / (2 * k + 1)) : Ball.Unknown;

    /// <summary>A series whose terms at least halve from some index on, so that the last one bounds the rest.</summary>
    private Ball SumOf(Ball first, Func<Ball, long, Ball> next, long shrinksFrom = 0)
    {
        var (sum, term) = (first, first);
        for (long k = 1; term.IsKnown && !term.IsExactlyZero; k++)
        {
            term = Stepped(next(term, k));
            sum += term;
            if (k >= shrinksFrom && term.UpperBits < sum.UpperBits - sum.Precision)
                break;
        }

        return sum.Widened(term);
    }

    private Ball Stepped(Ball value)
    {
        budget?.Step();
        return value;
    }
}
