using System.Text;
using Algebra.Parsing;

namespace Algebra.Formatters;

/// <summary>
/// Joins what TeX sees as several atoms and a reader as one: <c>1{,}250</c>, and the word of <c>\mathrm{cm}</c>.
/// </summary>
internal static class JoinedTokens
{
    /// <summary>
    /// The first token of some nodes, and how many of them it takes. Scripts on its end become scripts on all of it.
    /// </summary>
    public static SyntaxNode First(ReadOnlySpan<SyntaxNode> nodes, MathVariant variant, out int length)
    {
        length = nodes[0] is NumberNode ? NumberLength(nodes) : variant == MathVariant.Upright ? WordLength(nodes) : 1;
        if (length == 1)
            return nodes[0];

        var text = new StringBuilder();
        foreach (var node in nodes[..length])
        {
            text.Append(BaseOf(node) switch
            {
                NumberNode number => number.Text,
                SymbolNode letter => letter.Spelling,
                SpaceNode => "\u2009",
                _ => ",",
            });
        }

        var span = nodes[0].Span.Cover(nodes[length - 1].Span);
        SyntaxNode token = nodes[0] is NumberNode ? new NumberNode(span, text.ToString()) : new WordNode(span, text.ToString());
        return nodes[length - 1] is ScriptsNode last
            ? new ScriptsNode(span, token, last.Subscript, last.Superscript) { Primes = last.Primes }
            : token;
    }

    private static SyntaxNode? BaseOf(SyntaxNode node) => node is ScriptsNode scripts ? scripts.Base : node;

    private static int NumberLength(ReadOnlySpan<SyntaxNode> nodes)
    {
        var length = 1;
        while (nodes[(length - 1)..] is [NumberNode, var mark, var next, ..] && BaseOf(next) is NumberNode digits
            && (mark is RowNode { Items: [SymbolNode { CodePoint: ',' }] }
                || (mark is SpaceNode { Spelling: @"\," } && digits.Text is [_, _, _] or [_, _, _, '.' or ',', ..])))
        {
            length += 2;
        }

        return length;
    }

    private static int WordLength(ReadOnlySpan<SyntaxNode> nodes)
    {
        var length = 1;
        while (length < nodes.Length && IsLetter(nodes[length - 1]) && IsLetter(BaseOf(nodes[length])))
            length++;
        return length;
    }

    private static bool IsLetter(SyntaxNode? node) =>
        node is SymbolNode { CodePoint: (>= 'a' and <= 'z') or (>= 'A' and <= 'Z') };
}

/// <summary>Two or more upright letters, which are one identifier.</summary>
internal sealed class WordNode(SourceSpan span, string letters) : SyntaxNode(span)
{
    public string Letters { get; } = letters;
}
