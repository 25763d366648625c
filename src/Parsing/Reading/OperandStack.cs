using Algebra.Semantics;
using Algebra.Semantics.Expressions;

namespace Algebra.Parsing;

/// <summary>The terms, factors and items that wait for their node. Each reader works above the mark where it started.</summary>
internal sealed class OperandStack
{
    private readonly ScratchList<Expr> _items = new(16);

    public int Count => _items.Count;

    public ReadOnlySpan<Expr> From(int mark) => _items.From(mark);

    public void Push(Expr operand) => _items.Add(operand);

    public void Clear() => _items.Clear();

    public Expr Pop()
    {
        var last = _items[Count - 1];
        _items.Truncate(Count - 1);
        return last;
    }

    public ImmutableArray<Expr> PopAll(int mark) => _items.PopFrom(mark);

    public Expr PopProduct(int mark, SourceSpan span) => Count == mark + 1 ? Pop() : new Product(PopAll(mark)) { Span = span };

    public Expr PopSum(int mark, SourceSpan span) => Count == mark + 1 ? Pop() : new Sum(PopAll(mark)) { Span = span };

    public Expr PopSequence(int mark, SourceSpan span) =>
        Count == mark + 1 ? Pop() : new Collection(CollectionKind.Sequence, PopAll(mark)) { Span = span };

    /// <summary>Statements that all hold, as one.</summary>
    public Expr PopConjunction(int mark, SourceSpan span) =>
        Count == mark + 1 ? Pop() : new Logic(LogicKind.And, PopAll(mark)) { Span = span };
}
