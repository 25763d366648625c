using System.Text;
using Algebra.Semantics;

namespace Algebra.Formatters;

internal static class FormatErrors
{
    public const string NoFormCode = "no-form";

    /// <summary>Shared subtrees and templates that repeat an argument can make the text far larger than the tree in memory.</summary>
    private const int MaxLength = 20_000_000;

    /// <summary>The format cannot say this, or would take it for something else.</summary>
    public static LatexAlgebraException NoForm(string format, string what, SourceSpan span) =>
        new(NoFormCode, $"{format} has no form for {what}.", span);

    /// <summary>Every writer calls this once for each node.</summary>
    public static void Guard(Expr node, StringBuilder output)
    {
        if (!node.Operands.IsEmpty)
            StackGuard.Check(node.Span);
        if (output.Length > MaxLength)
            throw new LatexAlgebraException(AlgebraErrors.SizeLimitCode, "The text would have more than 20,000,000 characters.", node.Span);
    }
}
