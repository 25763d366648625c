namespace Algebra.Parsing;

/// <summary>Parses LaTeX that a command supplies, in which <c>#1</c> to <c>#9</c> stand for nodes.</summary>
internal sealed class TemplateParser(ParseContext context)
{
    private HashSet<SyntaxNode>? _usedParts;
    private SyntaxNode[] _parts = [];
    private long _partWeight;

    public static RowNode AsRow(SyntaxNode node) =>
        node is RowNode { IsBraced: false } row ? row : new RowNode(node.Span, [node]);

    public static InlineMathNode AsInlineMath(SyntaxNode node) => new(node.Span, AsRow(node));

    /// <summary>Parses tokens, in the current mode, apart from the rest of the input.</summary>
    /// <param name="template">The tokens.</param>
    /// <param name="span">The place that answers for them.</param>
    /// <param name="nodes">What the parameters stand for.</param>
    /// <param name="weight">The number of tokens that a part may have been made from.</param>
    public RowNode Parse(
        ReadOnlySpan<TexToken> template, SourceSpan span, ReadOnlySpan<SyntaxNode> nodes = default, long weight = 0)
    {
        var (outerParts, outerWeight, last) = (_parts, _partWeight, context.Tokens.Last);
        (_parts, _partWeight) = (nodes.ToArray(), weight);
        context.Tokens.Isolate(template, span);
        var row = context.ParseRow(default);
        context.Tokens.EndIsolation(last);
        (_parts, _partWeight) = (outerParts, outerWeight);
        return new RowNode(span, row.Items);
    }

    /// <summary>The node that a parameter stands for, fit for the current mode, or null if there is none.</summary>
    public SyntaxNode? Part(in TexToken parameter)
    {
        if (parameter.ParameterNumber == 0 || parameter.ParameterNumber > _parts.Length)
            return null;

        // A node that is used twice is walked twice, so nested calls could double the work at each level.
        var part = _parts[parameter.ParameterNumber - 1];
        if (!(_usedParts ??= []).Add(part))
            context.Tokens.Charge(_partWeight, parameter.Span);

        if (part is RowNode row)
            part = row.AsGroup();
        return !context.Tokens.InText ? part
            : part is TextNode { Font: TextFont.Unchanged } text ? text.Body
            : AsInlineMath(part);
    }
}
