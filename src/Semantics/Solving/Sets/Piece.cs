using Algebra.Semantics.Expressions;

namespace Algebra.Semantics.Solving;

/// <summary>An interval of the real line, or with equal ends a point.</summary>
internal readonly record struct Piece(Expr Lower, Expr Upper, bool IncludesLower, bool IncludesUpper)
{
    public static Piece Line => Closed(Canonical.NegativeInfinity, Canonical.Infinity);

    public bool IsPoint => Lower == Upper;

    public bool IsBounded => !Lower.IsInfinite && !Upper.IsInfinite;

    public static Piece Closed(Expr lower, Expr upper) => new(lower, upper, !lower.IsInfinite, !upper.IsInfinite);

    public Piece Shift(Expr distance) => this with { Lower = Lower + distance, Upper = Upper + distance };

    public Interval ToInterval() => new(Lower, Upper, IncludesLower, IncludesUpper);

    /// <summary>The relation that says that a value lies in it, as a person would write it.</summary>
    public Expr ToStatement(Expr value)
    {
        var fromBelow = IncludesLower ? RelationKind.LessOrEqual : RelationKind.Less;
        var fromAbove = IncludesUpper ? RelationKind.LessOrEqual : RelationKind.Less;
        return (Lower.IsInfinite, Upper.IsInfinite) switch
        {
            (true, true) => Canonical.True,
            (true, false) => new Relation(value, fromAbove, Upper),
            (false, true) => new Relation(value, IncludesLower ? RelationKind.GreaterOrEqual : RelationKind.Greater, Lower),
            _ => IsPoint
                ? new Relation(value, RelationKind.Equal, Lower)
                : new Relation([Lower, value, Upper], [fromBelow, fromAbove]),
        };
    }
}
