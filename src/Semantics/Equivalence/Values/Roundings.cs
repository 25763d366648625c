using System.Numerics;
using Algebra.Semantics.Expressions;

namespace Algebra.Semantics.Equivalence;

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

        if (!relation.Kinds.Contains(RelationKind.Approximately))
            return answer;

        var kinds = relation.Kinds.ToArray();
        for (var place = 0; place < kinds.Length; place++)
        {
            if (kinds[place] != RelationKind.Approximately)
                continue;

            context.Step();
            if (!sides.Skip(place).Any(side => side.HasSymbols || IsFarOff(side, sides[place], context)))
                return place == 0 ? relation.Left : new Relation(sides[..(place + 1)], [.. kinds[..place]]);
            kinds[place] = RelationKind.Equal;
        }

        return new Relation(sides, [.. kinds]);
    }

    private static bool IsFarOff(Expr rounded, Expr exact, AlgebraContext context)
    {
        context.Step();
        return (ValueOf(rounded) - ValueOf(exact)).Magnitude > MaxError * ValueOf(exact).Magnitude;

        Complex ValueOf(Expr side) =>
            SamplePoint.Empty.Evaluate(side, context) is { } value ? Estimator.Constants.Of(value).Value : Complex.NaN;
    }
}
