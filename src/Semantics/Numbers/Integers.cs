using System.Numerics;

namespace Algebra.Semantics.Numbers;

/// <summary>Number theory on big integers.</summary>
internal static class Integers
{
    public static BigInteger Lcm(BigInteger left, BigInteger right) =>
        left.IsZero || right.IsZero ? 0 : BigInteger.Abs(left / BigInteger.GreatestCommonDivisor(left, right) * right);

    /// <summary>The root of a non-negative number, rounded down.</summary>
    public static BigInteger Root(BigInteger value, int index)
    {
        if (value < 2)
            return value;

        // Newton's iteration falls monotonically from any start above the root; a double gives one that is close.
        var rootBits = BigInteger.Log(value, 2) / index;
        var shift = Math.Max(0, (int)rootBits - 48);
        var root = new BigInteger(Math.Pow(2, rootBits - shift) * (1 + 1e-9) + 1) << shift;
        while (true)
        {
            var next = ((index - 1) * root + value / BigInteger.Pow(root, index - 1)) / index;
            if (next >= root)
                return root;
            root = next;
        }
    }

    /// <summary>
    /// Splits a positive number into coprime powers. Small primes are found by trial; what remains is only tested for being a
    /// perfect power, so that the cost stays small for any size. The last base may therefore be composite.
    /// </summary>
    public static List<(BigInteger Base, int Exponent)> SplitIntoPowers(BigInteger value)
    {
        var powers = new List<(BigInteger, int)>();
        var trialLimit = value.GetBitLength() switch { <= 128 => 1 << 16, <= 4096 => 2000, _ => 100 };
        long divisor = 2;
        for (; divisor <= trialLimit && divisor * divisor <= value; divisor += divisor == 2 ? 1 : 2)
        {
            if (RemoveFactor(ref value, divisor) is > 0 and var exponent)
                powers.Add((divisor, exponent));
        }

        if (!value.IsOne)
            powers.Add(divisor * divisor > value ? (value, 1) : AsPerfectPower(value));
        return powers;
    }

    /// <summary>
    /// Divides out a factor as often as it goes, and returns how often. Squaring the factor keeps that logarithmic.
    /// </summary>
    public static int RemoveFactor(ref BigInteger value, BigInteger factor)
    {
        if (!(value % factor).IsZero)
            return 0;

        var count = 2 * RemoveFactor(ref value, factor * factor);
        if (!(value % factor).IsZero)
            return count;
        value /= factor;
        return count + 1;
    }

    /// <summary>The product of an arithmetic progression, split in halves so that the factors stay balanced.</summary>
    public static BigInteger Progression(BigInteger first, BigInteger step, int count) => count switch
    {
        0 => 1,
        1 => first,
        _ => Progression(first, step, count / 2) * Progression(first + step * (count / 2), step, count - count / 2),
    };

    public static BigInteger Factorial(int value) => Progression(1, 1, value);

    private static (BigInteger Base, int Exponent) AsPerfectPower(BigInteger value)
    {
        const int CostlyBits = 20_000;
        var exponent = 1;
        ReadOnlySpan<int> indices = value.GetBitLength() > CostlyBits ? [2] : [2, 3, 5, 7, 11, 13];
        foreach (var index in indices)
        {
            while (Root(value, index) is var root && BigInteger.Pow(root, index) == value)
                (value, exponent) = (root, exponent * index);
        }

        return (value, exponent);
    }
}
