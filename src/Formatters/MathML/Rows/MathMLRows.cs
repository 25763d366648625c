using System.Runtime.InteropServices;
using Algebra.Parsing;

namespace Algebra.Formatters;

/// <summary>Writes rows, with each pair of brackets and what it holds as one element.</summary>
internal sealed class MathMLRows(MathMLWriter writer)
{
    // The items of all the rows that are being written, the innermost last.
    private readonly List<MathMLItem> _items = new(24);
    private readonly BracketPairs _brackets = new();
    private readonly MarkupBuffer _xml = writer.Xml;

    /// <summary>Writes a row as one element.</summary>
    public void Write(SyntaxNode row, MathMLContext context)
    {
        var start = Prepare(row, context, RowStart.Fresh);
        var isOneElement = _items.Count > start && _items[start] is { Kind: MathMLItemKind.Atom } first
            && start + first.PartnerDistance == _items.Count - 1;
        _xml.Raw(isOneElement ? "" : "<mrow>");
        WriteFrom(start, context);
        _xml.Raw(isOneElement ? "" : "</mrow>");
    }

    /// <summary>Writes the items of a row into the element that is open.</summary>
    public void WriteItems(SyntaxNode row, MathMLContext context, RowStart rowStart = RowStart.Fresh) =>
        WriteFrom(Prepare(row, context, rowStart), context);

    private int Prepare(SyntaxNode row, MathMLContext context, RowStart rowStart)
    {
        var start = _items.Count;
        AddItems(row, context.Inside);
        var added = CollectionsMarshal.AsSpan(_items)[start..];
        _brackets.Find(added);
        MathMLSpacing.Apply(added, rowStart);
        return start;
    }

    private void AddItems(SyntaxNode body, MathMLContext context)
    {
        OutputSize.Check(_xml.Output, body.Span);
        var nodes = body is RowNode row ? row.Items.AsSpan() : new ReadOnlySpan<SyntaxNode>(in body);
        for (int length; !nodes.IsEmpty; nodes = nodes[length..])
            Add(JoinedTokens.First(nodes, context.Variant, out length), context);
    }

    private void Add(SyntaxNode node, MathMLContext context)
    {
        switch (node)
        {
            case SymbolNode or NumberNode or FontNode { IsSwitch: false }:
                _items.Add(new(MathMLItemKind.Atom, node, context));
                break;
            case ScopeNode scope when MathMLScopes.HasElement(scope, context, writer.Options):
                _items.Add(new(MathMLItemKind.ScopeStart, scope, context));
                AddItems(scope.Body, MathMLScopes.Apply(scope, context));
                _items.Add(new(MathMLItemKind.ScopeEnd, scope, context));
                break;
            case ScopeNode scope:
                AddItems(scope.Body, MathMLScopes.Apply(scope, context));
                break;
            case CompositeNode composite:
                AddItems(composite.Body, context);
                break;
            case ChoiceNode choice:
                AddItems(choice.Choices[(int)context.Style], context);
                break;
            case BreakNode { Kind: BreakKind.Forced }:
                _items.Add(new(MathMLItemKind.LineBreak, node, context));
                break;
            case not BreakNode:
                _items.Add(new(node is SpaceNode or TagNode ? MathMLItemKind.Space : MathMLItemKind.Atom, node, context));
                break;
        }
    }

    private void WriteFrom(int start, MathMLContext context)
    {
        // MathML Core breaks no lines, so each becomes a row of a table.
        var end = _items.Count;
        var hasLines = _items.FindIndex(start, item => item.Kind == MathMLItemKind.LineBreak) >= 0;
        var scopes = hasLines ? new List<MathMLItem>() : null;
        if (scopes is not null)
        {
            _xml.Raw(context.IsDisplay ? "<mtable displaystyle=\"true\">" : "<mtable>");
            StartLine(scopes, context);
        }

        for (var index = start; index < end; index++)
        {
            var item = _items[index];
            switch (item.Kind)
            {
                case MathMLItemKind.ScopeStart:
                    MathMLScopes.Open(_xml, (ScopeNode)item.Node, item.Context);
                    scopes?.Add(item);
                    break;
                case MathMLItemKind.ScopeEnd:
                    _xml.Raw("</mrow>");
                    scopes?.RemoveAt(scopes.Count - 1);
                    break;
                case MathMLItemKind.LineBreak:
                    EndLine(scopes!, item.Node.Span);
                    StartLine(scopes!, context);
                    break;
                default:
                    WriteAtom(item, index);
                    break;
            }
        }

        _xml.Raw(hasLines ? "</mtd></mtr></mtable>" : "");
        CollectionsMarshal.SetCount(_items, start);
    }

    private void StartLine(List<MathMLItem> scopes, MathMLContext context)
    {
        var alignment = context.IsDisplay ? ColumnAlignment.Center : ColumnAlignment.Left;
        _xml.Raw("<mtr><mtd style=\"").Raw(MathMLTables.AlignmentStyle(alignment, writer.Options.RightToLeft))
            .Raw("padding-inline:0\">");
        foreach (var scope in scopes)
            MathMLScopes.Open(_xml, (ScopeNode)scope.Node, scope.Context);
    }

    private void EndLine(List<MathMLItem> scopes, SourceSpan span)
    {
        OutputSize.Check(_xml.Output, span);
        for (var i = 0; i < scopes.Count; i++)
            _xml.Raw("</mrow>");
        _xml.Raw("</mtd></mtr>");
    }

    private void WriteAtom(in MathMLItem item, int index)
    {
        if (item.PartnerDistance > 0)
        {
            if (_items[index + item.PartnerDistance].Node is ScriptsNode ofBracket)
                MathMLScripts.Begin(writer, ofBracket, item.Context);
            writer.Write("<mrow>", item.Node, item.Context, "");
        }
        else if (item.PartnerDistance < 0)
        {
            var scripts = item.Node as ScriptsNode;
            writer.Write("", scripts?.Base ?? item.Node, item.Context, "</mrow>");
            if (scripts is not null)
                MathMLScripts.End(writer, scripts, item.Context);
        }
        else
        {
            WritePadding(item.Padding.Before);
            writer.Write(item.Node, item.Context);
            if (item.AppliesFunction)
                MathMLTokens.ApplyFunction(_xml, item.Padding.After);
            else
                WritePadding(item.Padding.After);
        }
    }

    private void WritePadding(byte mu)
    {
        if (mu > 0)
            MathMLTokens.Space(_xml, mu / 18.0);
    }
}
