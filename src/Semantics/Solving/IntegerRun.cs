using Algebra.Semantics.Expressions;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Solving;

/// <summary>Consecutive integers, less single gaps. A missing end means that they go on for ever.</summary>
internal sealed record IntegerRun(Rational? First, Rational? Last, ImmutableList<Rational> Gaps)
{
    /// <summary>The integers in a set, or null if an end is no constant.</summary>
    public static List<IntegerRun>? In(RealSet set, AlgebraContext context)
    {
        var runs = new List<IntegerRun>();
        foreach (var (lower, upper, includesLower, includesUpper) in set.Pieces)
        {
            var first = lower.IsInfinite ? null : -FiniteSets.LastBelow(-lower, includesLower, context);
            var last = upper.IsInfinite ? null : FiniteSets.LastBelow(upper, includesUpper, context);
            if ((first is null && !lower.IsInfinite) || (last is null && !upper.IsInfinite))
                return null;

            if (runs is [.., { Last: { } end } previous] && first - end <= 2)
                runs[^1] = previous with { Last = last, Gaps = first - end == 2 ? previous.Gaps.Add(end + 1) : previous.Gaps };
            else
                runs.Add(new IntegerRun(first, last, []));
        }

        return runs;
    }

    /// <summary>The members, or null if they are endless.</summary>
    public List<Expr>? Members(AlgebraContext context)
    {
        if (First is not { } first || Last is not { } last)
            return null;

        context.CheckTerms((last - first).ToDouble());
        var members = new List<Expr>();
        for (var member = first; member <= last; member += 1)
        {
            if (!Gaps.Contains(member))
                members.Add(Num(member));
        }

        return members;
    }

    /// <summary>The relations that keep an integer within the run.</summary>
    public IEnumerable<Expr> LimitsOn(Symbol index)
    {
        var bounds = Piece.Closed(First is { } first ? Num(first) : NegativeInfinity, Last is { } last ? Num(last) : Infinity);
        var gaps = Gaps.Select(gap => new Relation(index, RelationKind.NotEqual, Num(gap)));
        return gaps.Prepend(bounds.ToStatement(index)).Where(limit => limit != True);
    }
}
