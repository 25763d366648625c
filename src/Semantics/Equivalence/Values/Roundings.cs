using System.Numerics;

namespace Algebra.Semantics;

/// <summary>The ≈ sign in an answer.</summary>
internal static class Roundings
{
    // How far a value rounded to two digits may be off.
    private const double MaxError = 0.05;

    /// <summary>"≈ 1.41" is 1.41 and "x ≈ 1.41" is x = 1.41, but after an exact value a rounded one is only a remark.</summary>
    public static Expr Drop(Expr answer, AlgebraContext context)
    {
        if (answer is not Relation { Operands: var sides } relation)
            return answer;
        if (relation is
            {
                Left: Constant { Kind: ConstantKind.Omitted },
                Kinds: [RelationKind.Equal or RelationKind.Approximately]
            })
        {
            return relation.Right;
        }

        if (relation.Kinds.IndexOf(RelationKind.Approximately) is not (>= 0 and var place))
            return answer;

        return sides[place..].Any(side => side.SymbolMask != 0 || IsFarOff(side, sides[place], context))
            ? Drop(new Relation(sides, relation.Kinds.SetItem(place, RelationKind.Equal)), context)
            : place == 0 ? relation.Left : new Relation(sides[..(place + 1)], relation.Kinds[..place]);
    }

    private static bool IsFarOff(Expr rounded, Expr exact, AlgebraContext context)
    {
        return (ValueOf(rounded) - ValueOf(exact)).Magnitude > MaxError * ValueOf(exact).Magnitude;

        Complex ValueOf(Expr side) =>
            SamplePoint.Empty.Evaluate(side, context) is { } value ? Estimator.Constants.Of(value).Value : Complex.NaN;
    }
}
