using Algebra.Semantics.Numbers;

namespace Algebra.Semantics.Calculus;

/// <summary>Sums slowly converging series.</summary>
internal static class Acceleration
{
    private const int Terms = 48;

    /// <summary>
    /// Euler's transformation, as repeated averaging of the partial sums. The terms carry their alternating signs.
    /// </summary>
    public static Estimate Alternating(Func<int, Estimate> term)
    {
        var (sums, total) = (new double[Terms], default(Estimate));
        for (var k = 0; k < Terms; k++)
        {
            total += term(k);
            sums[k] = total.Value.Real;
        }

        for (var count = Terms - 1; count > 1; count--)
        {
            for (var k = 0; k < count; k++)
                sums[k] = (sums[k] + sums[k + 1]) / 2;
        }

        return total.IsReal
            ? new Estimate((sums[0] + sums[1]) / 2, total.Error + Math.Abs(sums[0] - sums[1]))
            : Estimate.Unknown;
    }
}
