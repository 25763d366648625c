using Algebra.Semantics.Expressions;
using Algebra.Semantics.Facts;
using Algebra.Semantics.Polynomials;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Calculus;

/// <summary>
/// Sums of simple fractions c/(k+a) from k = 1 on, through the digamma function. Each diverges alone, unless its sign alternates.
/// </summary>
internal static class HarmonicSeries
{
    private const int MaxShift = 200;

    /// <summary>Whether a part is such a fraction, perhaps times (-1)ᵏ.</summary>
    public static bool Fits(Expr part, Symbol index, AlgebraContext context) => Read(part, index, context) is not null;

    /// <summary>The sum of parts that all fit; null if it diverges or has no short form.</summary>
    public static Expr? SumOf(IEnumerable<Expr> parts, Symbol index, AlgebraContext context)
    {
        var fractions = parts.Select(part => Read(part, index, context)!.Value).ToList();
        if (!Add(fractions.Where(fraction => !fraction.Alternates).Select(fraction => fraction.Scale)).IsZero)
            return null;

        return Integrator.SumOf(fractions, fraction => ShareOf(fraction.Shift, fraction.Alternates) is { } share
            ? Expander.Expand(fraction.Scale * share, context)
            : null);
    }

    /// <summary>What 1/(k+shift) adds to the sum. Without a changing sign, that leaves out the part that diverges.</summary>
    private static Expr? ShareOf(Rational shift, bool alternates)
    {
        if (!alternates)
            return Digamma(1 + shift) is { } value ? -value : null;

        return (Digamma((1 + shift) / 2), Digamma(1 + shift / 2)) is ({ } odd, { } even) ? (odd - even) / 2 : null;
    }

    private static (Expr Scale, Rational Shift, bool Alternates)? Read(Expr part, Symbol index, AlgebraContext context) =>
        GeometricTerm.From(part, index, context) is (var constant, Number ratio, var rest) && ratio.Value.Abs().IsOne
        && (1 / rest).AsLinear(index, context) is (Number { Value: var slope }, Number { Value: var offset })
            ? (constant / slope, offset / slope, ratio.Value.Sign < 0)
            : null;

    /// <summary>
    /// ψ(z) plus Euler's constant, which cancels in every sum here. These are the short cases of Gauss's theorem.
    /// </summary>
    private static Expr? Digamma(Rational z)
    {
        if (z.Sign <= 0 || z > MaxShift || z.Denominator > 6 || z.Denominator == 5)
            return null;

        var start = z - z.Ceiling() + 1;
        var (two, three) = (2 * Ln(Two), new Rational(3, 2) * Ln(Num(3)));
        var logarithms = (int)z.Denominator switch { 1 => Zero, 2 => two, 3 => three, 4 => 3 * Ln(Two), _ => two + three };
        var steps = Enumerable.Range(0, (int)(z - start).Numerator).Select(step => Num((start + step).Reciprocal()));
        return Add(steps) - logarithms - (start.IsOne ? Zero : Pi / 2 * Functions.Cot.Of(start * Pi));
    }
}
