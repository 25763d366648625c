using Algebra.Semantics.Diagnostics;

namespace Algebra.Semantics.Numbers;

/// <summary>The Bernoulli numbers.</summary>
internal static class Bernoulli
{
    /// <summary>The first few, with B₁ = -1/2.</summary>
    public static Rational[] Numbers(int count, Budget? budget = null)
    {
        var numbers = new Rational[count];
        numbers[0] = 1;
        for (var n = 1; n < count; n += n == 1 ? 1 : 2)
        {
            budget?.Step();
            Rational binomial = 1, sum = 0;
            for (var k = 0; k < n; k++)
            {
                sum += binomial * numbers[k];
                binomial = binomial * (n + 1 - k) / (k + 1);
            }

            numbers[n] = -sum / (n + 1);
        }

        return numbers;
    }
}
