using Algebra.Parsing;

namespace Algebra.Formatters;

/// <summary>
/// Pairs the plain brackets and bars of a row. Any opening bracket goes with any closing one, as in <c>[a,b)</c>.
/// </summary>
internal sealed class BracketPairs
{
    // The brackets that are still open, and below those of a scope its start: no pair reaches across the edge of an element.
    private readonly Stack<int> _open = [];

    public void Find(Span<MathMLItem> items)
    {
        _open.Clear();
        var afterOperand = false;
        for (var index = 0; index < items.Length; index++)
        {
            switch (items[index].Kind)
            {
                case MathMLItemKind.Atom:
                    afterOperand = Visit(items, index, afterOperand);
                    break;
                case MathMLItemKind.ScopeStart:
                    _open.Push(index);
                    break;
                case MathMLItemKind.ScopeEnd:
                    while (_open.TryPop(out var inner) && items[inner].Kind != MathMLItemKind.ScopeStart)
                    {
                    }

                    break;
                case MathMLItemKind.LineBreak:
                    _open.Clear();
                    break;
            }
        }
    }

    private static MathSymbol? DelimiterOf(SyntaxNode? node) => node switch
    {
        SymbolNode { CodePoint: not ('!' or '?') } symbol => symbol.Symbol,
        SizedDelimiterNode { Class: not AtomClass.Relation } sized => sized.Delimiter,
        _ => null,
    };

    private static bool IsBar(in MathMLItem item) =>
        item is { Kind: MathMLItemKind.Atom, Class: AtomClass.Ordinary } && DelimiterOf(item.Node)?.CodePoint is '|' or '‖';

    /// <summary>Notes a bracket, and tells whether the item ends an operand.</summary>
    private bool Visit(Span<MathMLItem> items, int index, bool afterOperand)
    {
        ref var item = ref items[index];
        var scripts = item.Node as ScriptsNode;
        var delimiter = DelimiterOf(scripts is null ? item.Node : scripts.Base);
        var role = item.Class == AtomClass.Ordinary && delimiter is not null ? delimiter.Class : item.Class;
        if (role == AtomClass.Ordinary && delimiter?.CodePoint is '|' or '‖')
        {
            var closes = afterOperand && _open.TryPeek(out var top) && IsBar(items[top])
                && DelimiterOf(items[top].Node)!.CodePoint == delimiter.CodePoint;
            role = closes ? AtomClass.Close : scripts is null ? AtomClass.Open : role;
        }
        else if (role == AtomClass.Close && delimiter is not null)
        {
            // A bar that is still open was a separator, as in P(A|B).
            while (_open.TryPeek(out var top) && IsBar(items[top]))
                _open.Pop();
        }

        if (role == AtomClass.Open && delimiter is not null && scripts is null)
        {
            _open.Push(index);
        }
        else if (role == AtomClass.Close && delimiter is not null && _open.TryPeek(out var start)
            && items[start].Kind == MathMLItemKind.Atom)
        {
            _open.Pop();
            (items[start].PartnerDistance, item.PartnerDistance) = (index - start, start - index);
            (items[start].Class, item.Class) = (AtomClass.Open, AtomClass.Close);
        }

        return role is AtomClass.Ordinary or AtomClass.Close or AtomClass.Inner;
    }
}
