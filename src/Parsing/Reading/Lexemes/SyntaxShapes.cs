using System.Text;

namespace Algebra.Parsing;

/// <summary>Looks at a piece of syntax without reading it.</summary>
internal static class SyntaxShapes
{
    /// <summary>The node inside any braces, styles and colours that hold nothing else.</summary>
    public static SyntaxNode Unwrap(SyntaxNode node)
    {
        while (true)
        {
            switch (node)
            {
                case RowNode row when OnlyItem(row) is { } only:
                    node = only;
                    break;
                case ScopeNode scope and not FontNode:
                    node = scope.Body;
                    break;
                case ClassNode { Class: AtomClass.Operator } classed when OnlyItem(
                    classed.Body as RowNode) is { Class: AtomClass.Operator } name:
                    return name;
                default:
                    return node;
            }
        }
    }

    /// <summary>The character of a node that is one symbol, or zero.</summary>
    public static int SymbolOf(SyntaxNode? node) => node is not null && Unwrap(node) is SymbolNode symbol ? symbol.CodePoint : 0;

    /// <summary>The digits of a node that is an integer without a sign, in any font, or null.</summary>
    public static string? DigitsOf(SyntaxNode? node)
    {
        if (node is null)
            return null;

        for (node = Unwrap(node); node is FontNode font;)
            node = Unwrap(font.Body);
        if (node is NumberNode number)
            return number.Text.AsSpan().ContainsAny('.', ',') ? null : number.Text;
        if (node is not RowNode { Items: [NumberNode, ..] } row)
            return null;

        var digits = new StringBuilder();
        foreach (var item in row.Items)
        {
            if (item is not NumberNode piece || piece.Text.AsSpan().ContainsAny('.', ','))
                return null;
            digits.Append(piece.Text);
        }

        return digits.ToString();
    }

    /// <summary>The text of a node that is an integer with or without a minus, such as <c>-1</c>, or null.</summary>
    public static string? SignedDigitsOf(SyntaxNode? node) =>
        node is not null && Unwrap(node) is RowNode { Items: [SymbolNode { CodePoint: '−' }, var rest] }
            ? DigitsOf(rest) is { } digits ? "-" + digits : null
            : DigitsOf(node);

    /// <summary>What a node holds that is one item in round brackets, or null.</summary>
    public static SyntaxNode? InsideBrackets(SyntaxNode? node) => (node is null ? null : Unwrap(node)) switch
    {
        RowNode { Items: [SymbolNode { CodePoint: '(' }, var inner, SymbolNode { CodePoint: ')' }] } => inner,
        DelimitedNode { Open.CodePoint: '(', Close.CodePoint: ')' } bracket => Unwrap(bracket.Body),
        _ => null,
    };

    /// <summary>Whether the name of a function stands within the first few levels of a node, other than in a subscript.</summary>
    public static bool HoldsFunction(SyntaxNode? node, int levels = 6) => levels > 0 && node switch
    {
        OperatorNameNode => true,
        RowNode row => AnyHoldsFunction(row.Items, levels - 1),
        ScriptsNode scripts => HoldsFunction(scripts.Base, levels - 1) || HoldsFunction(scripts.Superscript, levels - 1),
        FractionNode fraction => HoldsFunction(fraction.Numerator, levels - 1) || HoldsFunction(fraction.Denominator, levels - 1),
        RadicalNode radical => HoldsFunction(radical.Body, levels - 1),
        DelimitedNode bracket => HoldsFunction(bracket.Body, levels - 1),
        _ => false,
    };

    /// <summary>The first thing that a node draws, and whether that is in an upright font.</summary>
    public static (SyntaxNode Leaf, bool IsUpright) FirstLeaf(SyntaxNode node)
    {
        for (var isUpright = false; ;)
        {
            isUpright |= node is FontNode { Variant: MathVariant.Upright } or TextNode or OperatorNameNode;
            var inner = node switch
            {
                RowNode row => FirstItem(row),
                ScriptsNode scripts => scripts.Base,
                ScopeNode scope => scope.Body,
                ClassNode classed => classed.Body,
                TextNode text => text.Body,
                _ => null,
            };
            if (inner is null)
                return (node, isUpright);
            node = inner;
        }
    }

    private static bool AnyHoldsFunction(ImmutableArray<SyntaxNode> items, int levels) =>
        items.Any(item => HoldsFunction(item, levels));

    private static SyntaxNode? FirstItem(RowNode row)
    {
        foreach (var item in row.Items)
        {
            if (item is not SpaceNode)
                return item;
        }

        return null;
    }

    private static SyntaxNode? OnlyItem(RowNode? row)
    {
        SyntaxNode? only = null;
        foreach (var item in row?.Items ?? [])
        {
            if (item is SpaceNode)
                continue;
            if (only is not null)
                return null;
            only = item;
        }

        return only;
    }
}
