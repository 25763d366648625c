namespace Algebra.Semantics;

/// <summary>The ways to build a statement from statements.</summary>
public enum LogicKind
{
    /// <summary>All operands hold.</summary>
    And,

    /// <summary>At least one operand holds.</summary>
    Or,

    /// <summary>An odd number of operands hold.</summary>
    Xor,

    /// <summary>The one operand does not hold.</summary>
    Not,

    /// <summary>Each operand implies the next.</summary>
    Implies,

    /// <summary>All operands hold, or none does.</summary>
    Iff,

    /// <summary>
    /// The second operand holds for all values of the first, which is a variable or a condition such as <c>x\in A</c>.
    /// </summary>
    ForAll,

    /// <summary>The second operand holds for some value of the first, which is a variable or a condition.</summary>
    Exists,
}

/// <summary>Statements joined by a connective or under a quantifier.</summary>
/// <param name="kind">The connective or quantifier.</param>
/// <param name="operands">The statements.</param>
public sealed class Logic(LogicKind kind, params ImmutableArray<Expr> operands)
    : Expr(0x3200 + (int)kind, AtLeast(kind == LogicKind.Not ? 1 : 2, operands))
{
    /// <summary>The connective or quantifier.</summary>
    public LogicKind Kind { get; } = kind;

    internal override string Label => Kind.ToString();

    internal override int CompareLabels(Expr other) => Kind - ((Logic)other).Kind;

    internal override Expr Rebuild(ImmutableArray<Expr> operands, SourceSpan span) => new Logic(Kind, operands) { Span = span };
}

/// <summary>
/// The value of the first case whose condition holds. A single case restricts a value, as in <c>x\text{ for }x&gt;0</c>.
/// </summary>
/// <param name="operands">Value, condition, value, condition and so on. A last value without a condition is "otherwise".</param>
public sealed class Piecewise(params ImmutableArray<Expr> operands) : Expr(0x3300, AtLeast(2, operands))
{
    /// <summary>The cases that have a condition, in order.</summary>
    public IEnumerable<(Expr Value, Expr Condition)> Cases =>
        Enumerable.Range(0, Operands.Length / 2).Select(i => (Operands[2 * i], Operands[2 * i + 1]));

    /// <summary>The value where no condition holds, or null if there is none.</summary>
    public Expr? Otherwise => Operands.Length % 2 == 1 ? Operands[^1] : null;

    internal override string Label => nameof(Piecewise);

    internal override Expr Rebuild(ImmutableArray<Expr> operands, SourceSpan span) => new Piecewise(operands) { Span = span };
}
