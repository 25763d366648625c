namespace Algebra.Semantics;

/// <summary>The signs that relate two values.</summary>
public enum RelationKind
{
    /// <summary>=</summary>
    Equal,

    /// <summary>≠</summary>
    NotEqual,

    /// <summary>&lt;</summary>
    Less,

    /// <summary>≤</summary>
    LessOrEqual,

    /// <summary>&gt;</summary>
    Greater,

    /// <summary>≥</summary>
    GreaterOrEqual,

    /// <summary>≈</summary>
    Approximately,

    /// <summary>≡</summary>
    Identical,

    /// <summary>:=</summary>
    DefinedAs,

    /// <summary>∈</summary>
    In,

    /// <summary>∉</summary>
    NotIn,

    /// <summary>⊂</summary>
    Subset,

    /// <summary>⊆</summary>
    SubsetOrEqual,

    /// <summary>⊃</summary>
    Superset,

    /// <summary>⊇</summary>
    SupersetOrEqual,

    /// <summary>∣</summary>
    Divides,

    /// <summary>∼</summary>
    Similar,

    /// <summary>≅</summary>
    Congruent,

    /// <summary>∝</summary>
    Proportional,

    /// <summary>∥</summary>
    Parallel,

    /// <summary>⊥</summary>
    Perpendicular,

    /// <summary>→</summary>
    TendsTo,

    /// <summary>↦</summary>
    MapsTo,
}

/// <summary>An equation, an inequality or a chain such as <c>a&lt;b\le c</c>. The operands are its sides.</summary>
public sealed class Relation : Expr
{
    /// <summary>Relates two sides.</summary>
    public Relation(Expr left, RelationKind kind, Expr right) : this([left, right], [kind])
    {
    }

    /// <summary>Makes a chain, with one sign between each two sides.</summary>
    public Relation(ImmutableArray<Expr> sides, ImmutableArray<RelationKind> kinds) : base(0x3100, AtLeast(2, sides)) =>
        Kinds = kinds.Length == sides.Length - 1
            ? kinds
            : throw new ArgumentException("One sign stands between each two sides.", nameof(kinds));

    /// <summary>The signs, from left to right.</summary>
    public ImmutableArray<RelationKind> Kinds { get; }

    /// <summary>The first side.</summary>
    public Expr Left => Operands[0];

    /// <summary>The last side.</summary>
    public Expr Right => Operands[^1];

    internal override string Label => string.Join("-", Kinds);

    internal override int CompareLabels(Expr other)
    {
        var others = ((Relation)other).Kinds;
        for (var i = 0; i < Math.Min(Kinds.Length, others.Length); i++)
        {
            if (Kinds[i] != others[i])
                return Kinds[i] - others[i];
        }

        return Kinds.Length - others.Length;
    }

    internal override Expr Rebuild(ImmutableArray<Expr> operands, SourceSpan span) =>
        new Relation(operands, Kinds) { Span = span };
}
