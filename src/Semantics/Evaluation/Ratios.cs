using System.Numerics;

namespace Algebra.Semantics;

internal static class Ratios
{
    /// <summary>A ratio of rationals in its smallest whole parts: 1.5:6 is 1:4. Any other stays as it is.</summary>
    public static Expr Reduce(ImmutableArray<Expr> parts)
    {
        if (!parts.All(part => part is Number) || parts.All(part => part.IsZero))
            return new Collection(CollectionKind.Ratio, parts);

        var unit = new Rational(
            parts.Select(part => part.Coefficient.Numerator).Aggregate(BigInteger.GreatestCommonDivisor),
            parts.Select(part => part.Coefficient.Denominator).Aggregate(Integers.Lcm));
        return new Collection(CollectionKind.Ratio, [.. parts.Select(part => part / unit)]);
    }
}
