using System.Numerics;
using Algebra.Semantics.Diagnostics;

namespace Algebra.Semantics.Numbers;

/// <summary>A prime, or a number too large to factor, to a rational power.</summary>
internal readonly record struct PrimePower(BigInteger Prime, Rational Exponent)
{
    /// <summary>The factors of a power of a positive rational, by rising prime.</summary>
    public static List<PrimePower> FactorsOf(Rational @base, Rational exponent)
    {
        var powers = new List<PrimePower>();
        foreach (var (prime, count) in Integers.SplitIntoPowers(@base.Numerator))
            powers.Add(new(prime, exponent * count));
        foreach (var (prime, count) in Integers.SplitIntoPowers(@base.Denominator))
            powers.Add(new(prime, -exponent * count));
        return Multiply(powers);
    }

    /// <summary>The same product with each prime once, by rising prime.</summary>
    public static List<PrimePower> Multiply(List<PrimePower> powers, Budget? budget = null)
    {
        powers.Sort((left, right) => left.Prime.CompareTo(right.Prime));
        var product = new List<PrimePower>(powers.Count);
        foreach (var power in powers)
        {
            if (product is [.., var last] && last.Prime == power.Prime)
                product[^1] = new(last.Prime, last.Exponent + power.Exponent);
            else
                product.Add(power);
            budget?.CheckNumber(product[^1].Exponent);
        }

        return product;
    }
}
