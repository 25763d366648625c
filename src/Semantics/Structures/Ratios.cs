using Algebra.Semantics.Expressions;
using Algebra.Semantics.Polynomials;

namespace Algebra.Semantics.Structures;

internal static class Ratios
{
    /// <summary>A ratio of rationals in its smallest whole parts: 1.5:6 is 1:4. Any other stays as it is.</summary>
    public static Expr Reduce(ImmutableArray<Expr> parts, AlgebraContext context)
    {
        if (!parts.All(part => part is Number) || parts.All(part => part.IsZero))
            return new Collection(CollectionKind.Ratio, parts);

        var unit = parts.Select(part => part.Coefficient).CommonMeasure(context);
        return new Collection(CollectionKind.Ratio, [.. parts.Select(part => part / unit)]);
    }
}
