using System.Runtime.InteropServices;
using Algebra.Parsing;

namespace Algebra.Formatters;

/// <summary>Writes rows, with each pair of brackets and what it holds as one element.</summary>
internal sealed class MathMLRows(MathMLWriter writer)
{
    // The items of all the rows that are being written, the innermost last.
    private readonly List<MathMLItem> items = new(24);
    private readonly BracketPairs brackets = new();
    private readonly MarkupBuffer xml = writer.Xml;

    /// <summary>Writes a row as one element.</summary>
    public void Write(SyntaxNode row, MathMLContext context)
    {
        var start = Prepare(row, context, RowStart.Fresh);
        var isOneElement = items.Count > start && items[start] is { Kind: MathMLItemKind.Atom } first
            && start + first.PartnerDistance == items.Count - 1;
        xml.Raw(isOneElement ? "" : "<mrow>");
        WriteFrom(start, context);
        xml.Raw(isOneElement ? "" : "</mrow>");
    }

    /// <summary>Writes the items of a row into the element that is open.</summary>
    public void WriteItems(SyntaxNode row, MathMLContext context, RowStart rowStart = RowStart.Fresh) =>
        WriteFrom(Prepare(row, context, rowStart), context);

    private int Prepare(SyntaxNode row, MathMLContext context, RowStart rowStart)
    {
        var start = items.Count;
        AddItems(row, context.Inside);
        var added = CollectionsMarshal.AsSpan(items)[start..];
        brackets.Find(added);
        MathMLSpacing.Apply(added, rowStart);
        return start;
    }

    private void AddItems(SyntaxNode body, MathMLContext context)
    {
        OutputSize.Check(xml.Output, body.Span);
        var nodes = body is RowNode row ? row.Items.AsSpan() : new ReadOnlySpan<SyntaxNode>(in body);
        for (int length; !nodes.IsEmpty; nodes = nodes[length..])
            Add(JoinedTokens.First(nodes, context.Variant, out length), context);
    }

    private void Add(SyntaxNode node, MathMLContext context)
    {
        switch (node)
        {
            case SymbolNode or NumberNode or FontNode { IsSwitch: false }:
                items.Add(new(MathMLItemKind.Atom, node, context));
                break;
            case ScopeNode scope when MathMLScopes.HasElement(scope, context, writer.Options):
                items.Add(new(MathMLItemKind.ScopeStart, scope, context));
                AddItems(scope.Body, MathMLScopes.Apply(scope, context));
                items.Add(new(MathMLItemKind.ScopeEnd, scope, context));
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
                items.Add(new(MathMLItemKind.LineBreak, node, context));
                break;
            case not BreakNode:
                items.Add(new(node is SpaceNode or TagNode ? MathMLItemKind.Space : MathMLItemKind.Atom, node, context));
                break;
        }
    }

    private void WriteFrom(int start, MathMLContext context)
    {
        // MathML Core breaks no lines, so each becomes a row of a table.
        var end = items.Count;
        var hasLines = items.FindIndex(start, item => item.Kind == MathMLItemKind.LineBreak) >= 0;
        var scopes = hasLines ? new List<MathMLItem>() : null;
        if (scopes is not null)
        {
            xml.Raw(context.IsDisplay ? "<mtable displaystyle=\"true\">" : "<mtable>");
            StartLine(scopes, context);
        }

        for (var index = start; index < end; index++)
        {
            var item = items[index];
            switch (item.Kind)
            {
                case MathMLItemKind.ScopeStart:
                    MathMLScopes.Open(xml, (ScopeNode)item.Node, item.Context);
                    scopes?.Add(item);
                    break;
                case MathMLItemKind.ScopeEnd:
                    xml.Raw("</mrow>");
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

        xml.Raw(hasLines ? "</mtd></mtr></mtable>" : "");
        CollectionsMarshal.SetCount(items, start);
    }

    private void StartLine(List<MathMLItem> scopes, MathMLContext context)
    {
        var alignment = context.IsDisplay ? ColumnAlignment.Center : ColumnAlignment.Left;
        xml.Raw("<mtr><mtd style=\"").Raw(MathMLTables.AlignmentStyle(alignment, writer.Options.RightToLeft))
            .Raw("padding-inline:0\">");
        foreach (var scope in scopes)
            MathMLScopes.Open(xml, (ScopeNode)scope.Node, scope.Context);
    }

    private void EndLine(List<MathMLItem> scopes, SourceSpan span)
    {
        OutputSize.Check(xml.Output, span);
        for (var i = 0; i < scopes.Count; i++)
            xml.Raw("</mrow>");
        xml.Raw("</mtd></mtr>");
    }

    private void WriteAtom(in MathMLItem item, int index)
    {
        if (item.PartnerDistance > 0)
        {
            if (items[index + item.PartnerDistance].Node is ScriptsNode ofBracket)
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
                MathMLTokens.ApplyFunction(xml, item.Padding.After);
            else
                WritePadding(item.Padding.After);
        }
    }

    private void WritePadding(byte mu)
    {
        if (mu > 0)
            MathMLTokens.Space(xml, mu / 18.0);
    }
}
