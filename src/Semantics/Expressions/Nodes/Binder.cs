namespace Algebra.Semantics;

/// <summary>An operator that lets a variable run through its body: a sum, an integral, a limit or a derivative.</summary>
public abstract class Binder : Expr
{
    private protected Binder(int labelHash, Symbol? variable, ImmutableArray<Expr> operands)
        : base(labelHash + (variable?.GetHashCode() ?? 0), operands, variable?.SymbolMask ?? 0) => Variable = variable;

    /// <summary>What the operator applies to. It is the first operand; bounds follow it.</summary>
    public Expr Body => Operands[0];

    /// <summary>The variable. Null where the notation leaves it out, as <c>(x^2)'</c> and <c>[x^2]_1^3</c> do.</summary>
    public Symbol? Variable { get; }

    /// <summary>Whether the result is still a function of the variable, as a derivative and an antiderivative are.</summary>
    internal virtual bool KeepsVariable => false;

    internal sealed override string Label => $"{Operator}[{Variable}]";

    /// <summary>The kind of node, with whatever it holds beside the variable and the operands.</summary>
    private protected abstract string Operator { get; }

    internal sealed override int CompareLabels(Expr other) => string.CompareOrdinal(Label, other.Label);

    internal sealed override Expr Rebuild(ImmutableArray<Expr> operands, SourceSpan span) => Rebuild(Variable, operands, span);

    internal abstract Binder Rebuild(Symbol? variable, ImmutableArray<Expr> operands, SourceSpan span);

    private protected static Expr? Optional(ImmutableArray<Expr> operands, int index) =>
        index < operands.Length ? operands[index] : null;
}

/// <summary>The operators that repeat an operation over an index.</summary>
public enum BigOperatorKind
{
    /// <summary>∑</summary>
    Sum,

    /// <summary>∏</summary>
    Product,

    /// <summary>⋃</summary>
    Union,

    /// <summary>⋂</summary>
    Intersection,
}

/// <summary>A sum, product, union or intersection over an index.</summary>
public sealed class BigOperator : Binder
{
    /// <summary>Runs over the integers from one bound to the other.</summary>
    public BigOperator(
        BigOperatorKind kind, Expr body, Symbol index, Expr lower, Expr upper) : this(kind, index, [body, lower, upper])
    {
    }

    /// <summary>Runs over a set, as <c>\sum_{k\in A}</c> does, or with null over a range that is not stated.</summary>
    public BigOperator(
        BigOperatorKind kind,
        Expr body,
        Symbol? index,
        Expr? domain) : this(kind, index, domain is null ? [body] : [body, domain])
    {
    }

    private BigOperator(
        BigOperatorKind kind, Symbol? index, ImmutableArray<Expr> operands) : base(0x5100 + (int)kind, index, operands) =>
        Kind = kind;

    /// <summary>The operation.</summary>
    public BigOperatorKind Kind { get; }

    /// <summary>The first value of the index, or null if there are no bounds.</summary>
    public Expr? Lower => Operands.Length == 3 ? Operands[1] : null;

    /// <summary>The last value of the index, or null if there are no bounds.</summary>
    public Expr? Upper => Optional(Operands, 2);

    /// <summary>The set that the index runs over, or null.</summary>
    public Expr? Domain => Operands.Length == 2 ? Operands[1] : null;

    private protected override string Operator => "Big" + Kind;

    internal override Binder Rebuild(Symbol? variable, ImmutableArray<Expr> operands, SourceSpan span) =>
        new BigOperator(Kind, variable, operands) { Span = span };
}
