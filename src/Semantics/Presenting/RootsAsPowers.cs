using System.Numerics;
using Algebra.Semantics.Expressions;
using Algebra.Semantics.Numbers;
using Algebra.Semantics.Polynomials;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Presenting;

/// <summary>
/// Undoes what canonical form does to a power of a number with an odd-looking exponent, where the radical would take more digits:
/// 10^-5.4 is not shown as 0.000001 times the fifth root of 1000.
/// </summary>
internal static class RootsAsPowers
{
    private const int MaxUsualIndex = 4, MaxBits = 256;

    /// <summary>Takes the roots of numbers out of a product, as one power; or leaves them and returns null.</summary>
    public static Power? Take(ref Rational coefficient, List<Expr> factors, PresentationStyle style)
    {
        if (!factors.Exists(Radicals.IsRoot))
            return null;

        var roots = factors.FindAll(Radicals.IsRoot).ConvertAll(root => (Power)root);
        var index = roots.Select(root => root.Exponent.Coefficient.Denominator).Aggregate(Integers.Lcm);
        if ((index <= MaxUsualIndex && !style.UsesDecimals) || coefficient.BitLength > MaxBits)
            return null;

        var primes = PrimePower.Multiply(
            [.. roots.SelectMany(root => PrimePower.FactorsOf(root.Base.Coefficient, root.Exponent.Coefficient))]);
        var whole = PrimePower.Multiply([.. primes, .. PrimePower.FactorsOf(coefficient, 1)]);

        // Either all of the coefficient goes into the power, or just what brings each exponent nearest to zero.
        var nearest = primes.ConvertAll(each => each with { Exponent = each.Exponent - each.Exponent.Round() });
        var rest = primes.Aggregate(coefficient, (all, each) => all * ((Rational)each.Prime).Pow((int)each.Exponent.Round()));
        (Rational Coefficient, Power? Power)[] choices = [(1, AsPower(whole)), (rest, AsPower(nearest))];
        var (scale, power) = choices.MinBy(choice => Digits(choice.Coefficient, style) + Digits(choice.Power, style));
        var asRadicals = Digits(coefficient, style) + roots.Sum(root => Digits(root, style)) - (index > 2 ? 0 : 2);
        var isAsAsked = style.UsesDecimalExponents && index > MaxUsualIndex;
        if (power is null || (!isAsAsked && Digits(scale, style) + Digits(power, style) >= asRadicals))
        {
            return null;
        }

        coefficient = scale;
        factors.RemoveAll(Radicals.IsRoot);
        return power;
    }

    private static Power? AsPower(List<PrimePower> primes)
    {
        var unit = primes.Select(each => each.Exponent).Aggregate(Rational.Zero, PolynomialParts.CommonMeasure);
        if (primes.Sum(each => (each.Exponent / unit).Abs().ToDouble() * each.Prime.GetBitLength()) > MaxBits)
            return null;

        var @base = primes.Aggregate(
            Rational.One, (all, each) => all * ((Rational)each.Prime).Pow((int)(each.Exponent / unit).Numerator));
        return @base < 1 ? new Power(Num(@base.Reciprocal()), Num(-unit)) : new Power(Num(@base), Num(unit));
    }

    private static int Digits(Power? power, PresentationStyle style) =>
        power is null ? MaxBits : Digits(power.Base.Coefficient, style) + Digits(power.Exponent.Coefficient, style);

    private static int Digits(Rational value, PresentationStyle style) =>
        value.IsOne ? 0
        : style.UsesDecimals && Decimals.Places(value) is { } places ? Digits(value.Abs().Floor()) + places
        : Digits(value.Numerator) + (value.IsInteger ? 0 : Digits(value.Denominator));

    private static int Digits(BigInteger value) => value.IsZero ? 1 : 1 + (int)BigInteger.Log10(BigInteger.Abs(value));
}
