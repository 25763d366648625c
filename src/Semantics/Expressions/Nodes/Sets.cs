namespace Algebra.Semantics;

/// <summary>The real numbers between two ends.</summary>
/// <param name="lower">The lower end.</param>
/// <param name="upper">The upper end.</param>
/// <param name="includesLower">Whether the lower end belongs to it.</param>
/// <param name="includesUpper">Whether the upper end belongs to it.</param>
public sealed class Interval(Expr lower, Expr upper, bool includesLower, bool includesUpper) : Expr(0x4300, [lower, upper])
{
    /// <summary>The lower end.</summary>
    public Expr Lower => Operands[0];

    /// <summary>The upper end.</summary>
    public Expr Upper => Operands[1];

    /// <summary>Whether the lower end belongs to it.</summary>
    public bool IncludesLower { get; } = includesLower;

    /// <summary>Whether the upper end belongs to it.</summary>
    public bool IncludesUpper { get; } = includesUpper;

    internal override string Label => $"Interval{(IncludesLower ? '[' : '(')}{(IncludesUpper ? ']' : ')')}";

    private int Ends => (IncludesLower ? 2 : 0) + (IncludesUpper ? 1 : 0);

    internal override int CompareLabels(Expr other) => Ends - ((Interval)other).Ends;

    internal override Expr Rebuild(ImmutableArray<Expr> operands, SourceSpan span) =>
        new Interval(operands[0], operands[1], IncludesLower, IncludesUpper) { Span = span };
}

/// <summary>
/// A set given by a condition: <c>\{x\mid x&gt;0\}</c>, <c>\{x\in\mathbb{Z}: x&gt;0\}</c>, <c>\{2k\mid k\in\mathbb{Z}\}</c>.
/// </summary>
/// <param name="element">What stands before the bar: a variable, a membership or an expression.</param>
/// <param name="condition">What stands after it. Several conditions are joined by <see cref="LogicKind.And"/>.</param>
public sealed class SetBuilder(Expr element, Expr condition) : Expr(0x4400, [element, condition])
{
    /// <summary>What stands before the bar: a variable, a membership or an expression.</summary>
    public Expr Element => Operands[0];

    /// <summary>What stands after the bar.</summary>
    public Expr Condition => Operands[1];

    internal override string Label => nameof(SetBuilder);

    internal override Expr Rebuild(ImmutableArray<Expr> operands, SourceSpan span) =>
        new SetBuilder(operands[0], operands[1]) { Span = span };
}

/// <summary>The ways to build a set from sets.</summary>
public enum SetOperationKind
{
    /// <summary>∪</summary>
    Union,

    /// <summary>∩</summary>
    Intersection,

    /// <summary>The first set without the others.</summary>
    Difference,
}

/// <summary>A union, intersection or difference of two or more sets.</summary>
/// <param name="kind">The operation.</param>
/// <param name="sets">The sets, which are the operands.</param>
public sealed class SetOperation(
    SetOperationKind kind, params ImmutableArray<Expr> sets) : Expr(0x4500 + (int)kind, AtLeast(2, sets))
{
    /// <summary>The operation.</summary>
    public SetOperationKind Kind { get; } = kind;

    internal override string Label => Kind.ToString();

    internal override int CompareLabels(Expr other) => Kind - ((SetOperation)other).Kind;

    internal override Expr Rebuild(ImmutableArray<Expr> operands, SourceSpan span) =>
        new SetOperation(Kind, operands) { Span = span };
}
