using Algebra.Parsing;

namespace Algebra.Rendering;

/// <summary>Sends each kind of node to the construct that makes its box.</summary>
internal static class NodeLayout
{
    public static Box Layout(SyntaxNode node, LayoutContext context)
    {
        context.Session.Enter(node);
        return node switch
        {
            SymbolNode symbol => SymbolLayout.Layout(symbol, context),
            RowNode { Items: [var only] } => Layout(only, context),
            RowNode or NumberNode => Row.Layout(node, context),
            FractionNode fraction => FractionLayout.Layout(fraction, context),
            DelimitedNode delimited => FenceLayout.Layout(delimited, context),
            OperatorNameNode name => OperatorLayout.Name(name, context),
            RadicalNode radical => RadicalLayout.Layout(radical, context),
            FontNode { IsSwitch: false } font => Layout(font.Body, ScopeLayout.Apply(font, context)),
            AccentNode accent => AccentLayout.Layout(accent, context),
            SizedDelimiterNode sized => FenceLayout.Sized(sized, context),
            MiddleNode middle => FenceLayout.Delimiter(middle.Delimiter, 0, middle.Span, context),
            TableNode table => TableLayout.Layout(table, Measure.Unbounded, context),
            ClassNode atom => OperatorLayout.WithClass(atom, context),
            NegationNode negation => SymbolLayout.Negate(negation, context),
            StackNode stack => LimitsLayout.Layout(stack, context),
            SideScriptsNode sides => ScriptsLayout.BothSides(sides, context),
            ArrowNode arrow => ArrowLayout.Layout(arrow, context),
            DiagramArrowNode arrow => DiagramArrowLayout.Layout(arrow, context),
            BoxNode box => BoxLayout.Layout(box, context),
            RuleNode rule => BoxLayout.Rule(rule, context),
            EncloseNode enclose => EnclosureLayout.Layout(enclose, context),
            ImageNode image => ImageLayout.Layout(image, context),
            TagNode tag => TagLayout.Layout(tag, context),
            ErrorNode error => FaultLayout.Error(error.Text, error.Span, context),
            PlaceholderNode => FaultLayout.Slot(node.Span, context),
            ScriptsNode or TextNode or TextRunNode or InlineMathNode or ScopeNode or CompositeNode or ChoiceNode or SpaceNode
                or BreakNode => Row.Layout(node, context),
            _ => throw LayoutErrors.Misplaced(node.Span),
        };
    }
}
