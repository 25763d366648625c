namespace Algebra.Semantics;

/// <summary>The ≈ sign in an answer.</summary>
internal static class Roundings
{
    /// <summary>"≈ 1.41" is 1.41 and "x ≈ 1.41" is x = 1.41, but after an exact value the rounded one is only a remark.</summary>
    public static Expr Drop(Expr answer)
    {
        if (answer is not Relation relation)
            return answer;
        if (relation is { Left: Constant { Kind: ConstantKind.Omitted }, Kinds: [RelationKind.Equal or RelationKind.Approximately] })
            return relation.Right;

        var place = relation.Kinds.IndexOf(RelationKind.Approximately);
        return place < 0 ? answer
            : relation.Operands[place].SymbolMask != 0
                ? Drop(new Relation(relation.Operands, relation.Kinds.SetItem(place, RelationKind.Equal)))
            : relation.Operands.Skip(place).Any(side => side.SymbolMask != 0) ? answer
            : place == 0 ? relation.Left
            : new Relation(relation.Operands[..(place + 1)], relation.Kinds[..place]);
    }
}
