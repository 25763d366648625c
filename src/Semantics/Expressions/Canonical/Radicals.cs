using System.Numerics;
using Algebra.Semantics.Diagnostics;
using Algebra.Semantics.Numbers;

namespace Algebra.Semantics.Expressions;

/// <summary>
/// Rational powers of positive rationals, as a rational times one root of an integer for each index: √12 is 2√3, 1/√2 is √2/2.
/// </summary>
internal static class Radicals
{
    // Above this index, one radicand for all primes would be huge: 12^0.654321 is kept as a power of 2 times a power of 3.
    private const int MaxSharedIndex = 24;

    /// <summary>A power too big for the budget stays a power.</summary>
    public static Expr Raise(Rational @base, Rational exponent, AlgebraContext? context)
    {
        if (@base.IsOne)
            return Canonical.One;

        var bitsOfBase = BigInteger.Log(BigInteger.Max(@base.Numerator, @base.Denominator), 2);
        if (exponent != -1 && bitsOfBase * Math.Abs(exponent.ToDouble()) > Budget.MaxBits(context))
            return new Power(Canonical.Num(@base), Canonical.Num(exponent));
        if (exponent.TryGetInt32(out var integer))
            return Canonical.Num(@base.Pow(integer));

        var roots = new List<Expr>();
        return ProductBuilder.Assemble(Extract(PrimePower.FactorsOf(@base, exponent), roots), roots);
    }

    /// <summary>
    /// Multiplies the roots of integers among the factors, in place, and returns the rational that comes out of them.
    /// </summary>
    public static Rational Combine(List<Expr> factors, AlgebraContext? context)
    {
        if (factors.FindIndex(IsRoot) == factors.FindLastIndex(IsRoot))
            return Rational.One;

        var powers = new List<PrimePower>();
        var bits = 0L;
        foreach (var root in factors.Where(IsRoot).Cast<Power>())
        {
            context?.Step();
            context?.CheckBits(bits += root.Base.Coefficient.BitLength / 2);
            powers.AddRange(PrimePower.FactorsOf(root.Base.Coefficient, root.Exponent.Coefficient));
        }

        factors.RemoveAll(IsRoot);
        return Extract(PrimePower.Multiply(powers, context), factors);
    }

    /// <summary>Whether it is a positive integer to a power between 0 and 1.</summary>
    public static bool IsRoot(Expr factor) =>
        factor is Power
        {
            Base: Number { Value: { IsInteger: true, Sign: > 0 } },
            Exponent: Number { Value: { Sign: > 0 } exponent }
        } && exponent < 1;

    private static Rational Extract(List<PrimePower> powers, List<Expr> roots)
    {
        var coefficient = Rational.One;
        var fractions = new List<PrimePower>();
        foreach (var (prime, exponent) in powers)
        {
            coefficient *= ((Rational)prime).Pow((int)exponent.Floor());
            if (!exponent.IsInteger)
                fractions.Add(new(prime, exponent.Mod(1)));
        }

        foreach (var group in fractions.GroupBy(power => Canonical.Num(SharedPart(power.Exponent))))
        {
            var (common, radicand) = (BigInteger.Zero, BigInteger.One);
            foreach (var power in group)
                common = BigInteger.GreatestCommonDivisor(common, power.Exponent.Numerator);
            foreach (var power in group)
                radicand *= BigInteger.Pow(power.Prime, (int)(power.Exponent.Numerator / common));
            roots.Add(new Power(Canonical.Num(radicand), Canonical.Num(new Rational(common, group.Key.Value.Denominator))));
        }

        return coefficient;
    }

    private static Rational SharedPart(Rational exponent) =>
        exponent.Denominator <= MaxSharedIndex ? new Rational(1, exponent.Denominator) : exponent;
}
