using Algebra.Semantics.Enclosures;
using Algebra.Semantics.Expressions;
using Algebra.Semantics.Facts;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Solving;

/// <summary>Writes the solutions within one period as families, with the shortest periods that they have.</summary>
internal static class PeriodicSets
{
    /// <param name="set">The solutions from 0 up to the period.</param>
    /// <param name="period">The period.</param>
    /// <param name="index">The letter that counts periods.</param>
    /// <param name="context">The budget.</param>
    public static SolutionSet? Repeat(RealSet set, Expr period, Symbol index, AlgebraContext context)
    {
        if (set.IsEmpty)
            return SolutionSet.From(set);
        if (Window(period, context)?.Except(set, context) is not { } rest)
            return null;
        if (rest.IsEmpty)
            return SolutionSet.From(RealSet.All);

        if (!rest.IsFinite)
            return SolutionSet.From([], FamiliesOf(JoinEnds([.. set.Pieces], period, context), period, index, context));

        var excluded = SetExpressions.Union(FamiliesOf([.. rest.Pieces], period, index, context));
        return SolutionSet.From([], SetExpressions.Difference(SetExpressions.Reals, excluded));
    }

    private static RealSet? Window(Expr period, AlgebraContext context) =>
        RealSet.From(new Piece(Zero, period, true, false), context);

    /// <summary>An interval that runs out at the end of the period comes back in at its start.</summary>
    private static List<Piece> JoinEnds(List<Piece> pieces, Expr period, AlgebraContext context) =>
        pieces is [{ Lower.IsZero: true, IncludesLower: true } first, .., var last]
            && RealOrder.Compare(last.Upper, period, context) == 0
            ? first.IsPoint
                ? [.. pieces[1..^1], last with { IncludesUpper = true }]
                : [first with { Lower = last.Lower - period, IncludesLower = last.IncludesLower }, .. pieces[1..^1]]
            : pieces;

    /// <summary>
    /// Pieces that are evenly spread over the period form one family, and the largest such groups are taken first.
    /// </summary>
    private static List<Expr> FamiliesOf(List<Piece> pieces, Expr period, Symbol index, AlgebraContext context)
    {
        var length = NumericValues.ToDouble(period, context);
        var left = pieces.ConvertAll(piece => (Piece: piece, Start: NumericValues.ToDouble(piece.Lower, context)));
        var families = new List<(double Start, Expr Set)>();
        for (var count = left.Count; count >= 1; count--)
        {
            for (var i = 0; i + count <= left.Count; i++)
            {
                context.Step();
                var (first, start) = left[i];
                var copies = Enumerable.Range(0, count)
                    .Select(step => left.FindIndex(other => Math.Abs(other.Start - start - length * step / count) < 1e-9 * length
                        && AreEqual(other.Piece, first.Shift(period * step / count), context)))
                    .TakeWhile(found => found >= 0).ToHashSet();
                if (count > 1 && copies.Count < count)
                    continue;

                families.Add((start, Family(first, period / count, index, context)));
                left = [.. left.Where((_, j) => j != i && !copies.Contains(j))];
                i--;
            }
        }

        return [.. families.OrderBy(family => family.Start).Select(family => family.Set)];
    }

    private static bool AreEqual(Piece left, Piece right, AlgebraContext context) =>
        (left.IncludesLower, left.IncludesUpper) == (right.IncludesLower, right.IncludesUpper)
        && RealOrder.Compare(left.Lower, right.Lower, context) == 0 && RealOrder.Compare(left.Upper, right.Upper, context) == 0;

    private static Expr Family(Piece piece, Expr period, Symbol index, AlgebraContext context)
    {
        // -arccos a rather than 2π - arccos a.
        if (piece.IsPoint && piece.Lower.Terms.Length > 1 && piece.Lower.Terms.Contains(period))
            piece = piece.Shift(-period);

        var (lower, upper) = (Approximations.Fold(piece.Lower, context), Approximations.Fold(piece.Upper, context));
        var member = (piece with { Lower = lower, Upper = upper }).Shift(index * period);
        return member.IsPoint
            ? new SetBuilder(member.Lower, Families.OverIntegers(index))
            : new BigOperator(BigOperatorKind.Union, member.ToInterval(), index, NegativeInfinity, Infinity);
    }
}
