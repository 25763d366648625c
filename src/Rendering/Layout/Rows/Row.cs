using Algebra.Parsing;
using Algebra.Semantics.Expressions;

namespace Algebra.Rendering;

/// <summary>
/// A horizontal list that is being built. Text, colours and other declarations join the list around them, so that they
/// are spaced with it and lines can break inside them.
/// </summary>
internal readonly struct Row(LayoutContext outer)
{
    private readonly ScratchList<RowItem> _items = outer.Session.RowItems;
    private readonly int _start = outer.Session.RowItems.Count;

    /// <summary>The items so far. Adding one, or laying out a node, makes the span stale.</summary>
    public Span<RowItem> Items => _items.From(_start);

    public int Count => _items.Count - _start;

    public static Box Layout(SyntaxNode node, LayoutContext context)
    {
        var row = new Row(context);
        row.AppendContent(node, context);
        return row.Pack(node.Span);
    }

    public void Add(RowItem item) => _items.Add(item);

    public void AddAtom(Box? box, AtomClass atomClass, LayoutContext context) =>
        _items.Add(new(box, context) { Class = atomClass, IsCharacter = IsMathCharacter(box, context) });

    public static bool IsMathCharacter(Box? box, LayoutContext context) =>
        box is GlyphBox glyph && glyph.Glyph.Font == context.Font;

    /// <summary>Appends the items of a row, braced or not, or else the one node.</summary>
    public void AppendContent(SyntaxNode node, LayoutContext context)
    {
        if (node is not RowNode row)
        {
            Append(node, context);
            return;
        }

        var nodes = row.Items.AsSpan();
        while (!nodes.IsEmpty)
        {
            var taken = MathWords.AreWords(context) ? MathWords.Append(this, nodes, context) : 0;
            if (taken == 0)
                Append(nodes[taken++], context);
            nodes = nodes[taken..];
        }
    }

    public void Append(SyntaxNode node, LayoutContext context)
    {
        context.Session.Enter(node);
        switch (node)
        {
            case SymbolNode { CodePoint: '−' } when context.IsName:
                AddAtom(SymbolLayout.Character('‐', node.Span, context), AtomClass.Ordinary, context);
                break;
            case SymbolNode symbol:
                AddAtom(SymbolLayout.Layout(symbol, context), symbol.Class, context);
                if (symbol.Class == AtomClass.Operator)
                    Items[^1].IsCharacter = true;
                break;
            case NumberNode number:
                SymbolLayout.AppendDigits(this, number, context);
                break;
            case ScriptsNode scripts:
                ScriptsLayout.Append(this, scripts, context);
                break;
            case SpaceNode space:
                AddSpace(space, context);
                break;
            case BreakNode lineBreak:
                AddBreak(lineBreak, context);
                break;
            case CompositeNode composite:
                AppendContent(composite.Body, context);
                break;
            case ChoiceNode choice:
                AppendContent(choice.Choices[(int)context.Style], context);
                break;
            case ScopeNode scope when scope is not FontNode { IsSwitch: false }:
                AppendContent(scope.Body, ScopeLayout.Apply(scope, context));
                break;
            case TextNode text:
                TextLayout.Append(this, text, context);
                break;
            case TextRunNode run:
                TextRunLayout.Append(this, run.Text, run.Span, context);
                break;
            case InlineMathNode math:
                TextLayout.AppendMath(math, context);
                break;
            case RowNode when context.IsText:
                AppendContent(node, context);
                break;
            default:
                AddAtom(context.Layout(node), node.Class, context);
                break;
        }
    }

    /// <summary>Spaces the atoms, and ends the row with one box of as many lines as it has forced breaks.</summary>
    public Box Pack(SourceSpan span) => Pack(span, Measure.Unbounded);

    /// <summary>Spaces the atoms, and ends the row with one box whose lines keep to a measure.</summary>
    public Box Pack(SourceSpan span, Measure measure)
    {
        AtomSpacing.Apply(Items);
        var box = Paragraph.Set(Items, measure, span, outer);
        _items.Truncate(_start);
        return box;
    }

    private void AddSpace(SpaceNode space, LayoutContext context)
    {
        var width = context.Length(space.Width, space.Span);
        var isWide = width >= context.TextSize / 4 && space.Spelling is not ("~" or @"\kern" or @"\mkern");
        var opening = context.IsText ? LineBreak.Allowed : LineBreak.Reluctant;
        Add(new(null, context) { Kern = width, Break = isWide ? opening : LineBreak.Forbidden });
    }

    private void AddBreak(BreakNode node, LayoutContext context)
    {
        if (node.Kind == BreakKind.Forced)
            Add(new(null, context) { Break = LineBreak.Forced, Kern = context.Length(node.Gap ?? default, node.Span) });
        else if (Count > 0 && Items[^1].Break != LineBreak.Forced)
            Items[^1].Break = node.Kind == BreakKind.Allowed ? LineBreak.Allowed : LineBreak.Forbidden;
    }
}
