using Algebra.Semantics.Diagnostics;

namespace Algebra.Semantics.Evaluation;

/// <summary>Writes out the values that ± stands for.</summary>
internal static class PlusMinusChoices
{
    // Beyond this many signs nobody means every combination.
    private const int MaxIndependentSigns = 4;

    /// <summary>
    /// ±2 becomes the sequence 2, -2, and x=±2 becomes x=2 or x=-2. Items of a sequence or set choose separately.
    /// </summary>
    public static Expr Expand(Expr written)
    {
        if (!written.Any(IsSign))
            return written;

        StackGuard.Check(written.Span);
        if (PairsStatements(written))
            return new Logic(LogicKind.Or, [.. Choices(written)]) { Span = written.Span };
        if (written is Collection { Kind: CollectionKind.Sequence or CollectionKind.Set } collection)
            return new Collection(collection.Kind, [.. written.Operands.SelectMany(Choices)]) { Span = written.Span };
        if (written is Logic or SetOperation or SetBuilder or Collection { Kind: CollectionKind.System }
            || written is Relation { Right: Collection { Kind: CollectionKind.Sequence or CollectionKind.Set } })
        {
            return written.Map(Expand);
        }

        return Join(written, [.. Choices(written)]);
    }

    /// <summary>The formulas that one written formula stands for, as one.</summary>
    public static Expr Join(Expr written, ImmutableArray<Expr> choices) =>
        written is Relation { Left: not Constant { Kind: ConstantKind.Omitted } } relation
            ? new Logic(
                relation.Kinds.Contains(RelationKind.NotEqual) ? LogicKind.And : LogicKind.Or, choices)
            { Span = written.Span }
            : new Collection(CollectionKind.Sequence, choices) { Span = written.Span };

    private static bool IsSign(Expr node) => node is PlusMinus;

    /// <summary>In x=±1, y=∓2 the second sign can only answer the first, so the statements choose together.</summary>
    private static bool PairsStatements(Expr written) =>
        written is Logic { Kind: LogicKind.And } or Collection { Kind: CollectionKind.Sequence or CollectionKind.System }
        && written.Operands.Count(item => item is Relation && item.Any(IsSign)) > 1
        && written.Any(static node => node is PlusMinus { IsReversed: true })
        && written.Any(static node => node is PlusMinus { IsReversed: false });

    /// <summary>Signs go together where there is a ∓, and on both sides of an identity; ±1±i has four values.</summary>
    public static IEnumerable<Expr> Choices(Expr written)
    {
        var signs = written.DescendantsAndSelf().OfType<PlusMinus>().ToList();
        var goTogether = signs.Count > MaxIndependentSigns
            || signs.Exists(sign => sign.IsReversed)
            || (written is Relation && written.Operands.Count(side => side.Any(IsSign)) > 1);
        if (goTogether)
            return [Choose(written, takesLower: _ => false), Choose(written, takesLower: _ => true)];

        return Enumerable.Range(0, 1 << signs.Count).Select(bits => Choose(written, place => (bits >> place & 1) == 1));
    }

    /// <summary>Takes the upper or the lower half of each sign, by its place among them.</summary>
    private static Expr Choose(Expr written, Func<int, bool> takesLower)
    {
        var place = 0;
        return written.Rewrite(node =>
        {
            if (node is not PlusMinus sign)
                return null;

            var isMinus = takesLower(place++) ? !sign.IsReversed : sign.IsReversed;
            return isMinus ? new Negation(sign.Operand) { Span = sign.Span } : sign.Operand;
        });
    }
}
