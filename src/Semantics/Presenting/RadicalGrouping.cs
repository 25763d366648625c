using System.Numerics;
using Algebra.Semantics.Expressions;
using Algebra.Semantics.Numbers;

namespace Algebra.Semantics.Presenting;

/// <summary>Decides which fractional powers of a product go under which radical sign: √2·x^(3/2) is written x√(2x).</summary>
internal static class RadicalGrouping
{
    private const int MaxIndex = 60;
    private const int MaxRadicandBits = 40;

    /// <summary>
    /// Removes from the factors what goes under radical signs, leaves the whole powers, and returns the radicals.
    /// </summary>
    public static (Expr Radicand, int Index)[] TakeRadicals(List<Expr> factors, PresentationStyle style)
    {
        List<(Expr Base, Rational Exponent)>? roots = null;
        for (var i = 0; i < factors.Count; i++)
        {
            if (factors[i] is not Power { Exponent: Number { Value: var exponent } } power
                || !SuitsRadical(power.Base, exponent, style))
            {
                continue;
            }

            (roots ??= []).Add((power.Base, exponent.Mod(1)));
            if (exponent < 1)
                factors.RemoveAt(i--);
            else
                factors[i] = RawPower(power.Base, exponent.Floor());
        }

        if (roots is null)
            return [];
        if (Join(roots) is { } all)
            return [all];
        return [.. roots.GroupBy(root => root.Exponent.Denominator).OrderBy(group => group.Key)
            .SelectMany(group =>
                Join([.. group]) is { } joined ? [joined] : group.Select(root => Under([root], (int)group.Key)))];
    }

    /// <summary>Moves the roots of positive letters under a like radical above the line: √(A/π) rather than √A/√π.</summary>
    public static void JoinAcrossLine(List<Expr> above, List<Expr> below)
    {
        var roots = above.FindAll(factor => factor is Power { Exponent: Number { Value.IsInteger: false } });
        if (roots is not [Power { Exponent: Number { Value.Numerator.IsOne: true } unit }, ..]
            || !roots.TrueForAll(root => root.AsPower.Exponent == unit && root.AsPower.Base.Operands.IsEmpty)
            || roots.Count(root => !root.AsPower.Base.IsNonNegative) > 1)
        {
            return;
        }

        above.AddRange(below.Where(Fits).Select(root => new Power(new Power(root.AsPower.Base, Canonical.MinusOne), unit)));
        below.RemoveAll(Fits);

        bool Fits(Expr factor) =>
            factor is Power { Base: Symbol or Constant, Base.IsPositive: true } && factor.AsPower.Exponent == unit;
    }

    private static bool SuitsRadical(Expr @base, Rational exponent, PresentationStyle style)
    {
        var usesRadicals = style.UsesRadicals;
        if (style.ShortensRoots && !exponent.Numerator.IsOne && exponent.Denominator > 2 && @base is Constant)
            return false;
        if (exponent.IsInteger || exponent.Denominator > MaxIndex || exponent.Sign < 0)
            return false;
        if (exponent.Numerator.IsOne)
            return usesRadicals || !@base.HasSymbols;
        if (@base is Number number)
            return exponent < 1 && number.Value.BitLength * exponent.Numerator <= MaxRadicandBits;

        // A power may move under the sign only where that keeps the branch.
        return usesRadicals && (@base is Symbol or Constant || exponent < 1)
            && (exponent.Mod(1).Numerator.IsOne || @base.IsNonNegative || (!exponent.Denominator.IsEven && @base.IsReal));
    }

    /// <summary>
    /// One sign for all, or null where that could change the value (√x√y is not √(xy) for negatives) or is unwieldy.
    /// </summary>
    private static (Expr Radicand, int Index)? Join(List<(Expr Base, Rational Exponent)> roots)
    {
        var index = roots.Select(root => root.Exponent.Denominator).Aggregate(Integers.Lcm);
        if (roots.Count == 1)
            return Under(roots, (int)index);

        var signed = roots.Where(root => !root.Base.IsNonNegative).ToList();
        var keepsValue = signed.Count == 0 || (signed is [var only] && only.Exponent == new Rational(1, index))
            || (!index.IsEven && signed.TrueForAll(root => root.Base.IsReal));
        var isReadable = index <= MaxIndex && roots.TrueForAll(root => root.Base is not Sum)
            && roots.Sum(root => root.Base is Number number ? BigInteger.Log(number.Value.Numerator, 2) * (root.Exponent * index)
                .ToDouble() : 0) <= MaxRadicandBits;
        return keepsValue && isReadable ? Under(roots, (int)index) : null;
    }

    private static (Expr Radicand, int Index) Under(List<(Expr Base, Rational Exponent)> roots, int index) =>
        (Canonical.Multiply(roots.Select(root => Canonical.Pow(root.Base, root.Exponent * index))), index);

    private static Expr RawPower(Expr @base, BigInteger exponent) =>
        exponent.IsOne ? @base : new Power(@base, Canonical.Num(exponent));
}
