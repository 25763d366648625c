using Algebra.Parsing;

namespace Algebra.Formatters;

/// <summary>Writes a syntax tree as MathML Core. Each node becomes exactly one element.</summary>
internal sealed class MathMLWriter
{
    private MathMLWriter(MathMLOptions options, int sourceLength)
    {
        Options = options;
        Xml = new MarkupBuffer(192 + (8 * sourceLength), options.AsciiOnly);
        Rows = new MathMLRows(this);
    }

    public MathMLOptions Options { get; }

    public MarkupBuffer Xml { get; }

    public MathMLRows Rows { get; }

    public static string Write(SyntaxResult syntax, string source, MathMLOptions options)
    {
        var isBlock = options.Display ?? syntax.IsDisplay ?? MathMLTables.IsDisplayEnvironment(syntax.Root);
        var writer = new MathMLWriter(options, source.Length);
        var xml = writer.Xml.Raw("<math xmlns=\"http://www.w3.org/1998/Math/MathML\"")
            .Raw(isBlock ? " display=\"block\"" : "")
            .Raw(options.RightToLeft ? " dir=\"rtl\">" : ">");
        var context = new MathMLContext(isBlock ? MathStyle.Display : MathStyle.Text);
        if (options.IncludeSource)
        {
            writer.Write("<semantics>", syntax.Root, context, "<annotation encoding=\"application/x-tex\">");
            xml.Text(source).Raw("</annotation></semantics>");
        }
        else
        {
            writer.Rows.WriteItems(syntax.Root, context);
        }

        return xml.Raw("</math>").Output.ToString();
    }

    /// <summary>Writes a node between two pieces of markup.</summary>
    public void Write(string before, SyntaxNode node, MathMLContext context, string after)
    {
        Xml.Raw(before);
        Write(node, context);
        Xml.Raw(after);
    }

    /// <summary>Writes a node, or an empty row for a part that is left out.</summary>
    public void Write(SyntaxNode? node, MathMLContext context)
    {
        OutputSize.Check(Xml.Output, node?.Span ?? default);
        switch (node)
        {
            case null: Xml.Raw("<mrow></mrow>"); break;
            case SymbolNode symbol: MathMLTokens.Symbol(Xml, symbol.Symbol, context); break;
            case NumberNode number: MathMLTokens.Number(Xml, number.Text, context); break;
            case RowNode { Items: [var only] }: Write(only, context); break;
            case ScriptsNode scripts: MathMLScripts.Write(this, scripts, context); break;
            case FractionNode fraction: MathMLStructures.Fraction(this, fraction, context); break;
            case DelimitedNode delimited: MathMLStructures.Delimited(this, delimited, context); break;
            case RadicalNode radical: MathMLStructures.Radical(this, radical, context); break;
            case WordNode word: Xml.Raw("<mi>").Text(word.Letters).Raw("</mi>"); break;
            case OperatorNameNode name: MathMLTokens.OperatorName(this, name, context); break;
            case FontNode { IsSwitch: false } font: Write(font.Body, MathMLScopes.Apply(font, context)); break;
            case TextNode text: MathMLText.Write(this, text, context); break;
            case TextRunNode run: MathMLText.Run(Xml, run.Text, context); break;
            case InlineMathNode math: MathMLText.InlineMath(this, math, context); break;
            case TagNode tag: MathMLText.Tag(this, tag, context); break;
            case SpaceNode space: MathMLTokens.Space(Xml, space, context); break;
            case ClassNode atom: Write(atom.Body, context); break;
            case NegationNode negation: MathMLBoxes.Negation(this, negation, context); break;
            case SizedDelimiterNode sized: MathMLTokens.SizedDelimiter(Xml, sized, context); break;
            case MiddleNode middle: MathMLTokens.Middle(Xml, middle); break;
            case AccentNode accent: MathMLAccents.Write(this, accent, context); break;
            case StackNode stack: MathMLScripts.Stack(this, stack, context); break;
            case ArrowNode arrow: MathMLArrows.Write(this, arrow, context); break;
            case DiagramArrowNode arrow: MathMLArrows.InDiagram(this, arrow, context); break;
            case SideScriptsNode sides: MathMLScripts.BothSides(this, sides, context); break;
            case TableNode table: MathMLTables.Write(this, table, context); break;
            case BoxNode box: MathMLBoxes.Box(this, box, context); break;
            case EncloseNode enclose: MathMLBoxes.Enclosure(this, enclose, context); break;
            case RuleNode rule: MathMLBoxes.Rule(Xml, rule, context); break;
            case ImageNode image: MathMLText.Run(Xml, image.AlternativeText ?? image.Source, context); break;
            case ErrorNode error: MathMLTokens.Error(Xml, error); break;
            case PlaceholderNode: MathMLTokens.Placeholder(Xml); break;
            case RowNode or ScopeNode or CompositeNode or ChoiceNode or BreakNode: Rows.Write(node, context); break;
            default: throw new LatexAlgebraException(SyntaxCodes.Misplaced, "This cannot be written as MathML here.", node.Span);
        }
    }
}
