using System.Text;
using Algebra.Parsing;
using Algebra.Semantics.Diagnostics;

namespace Algebra.Formatters;

/// <summary>Bounds what is written from a syntax tree, in which one part can stand in very many places.</summary>
internal static class OutputSize
{
    private const int MaxCharacters = 40_000_000;

    /// <summary>Checks that there is room, in the text and on the stack, to write a node.</summary>
    public static void Check(StringBuilder output, SourceSpan span)
    {
        StackGuard.Check(span);
        if (output.Length > MaxCharacters)
        {
            var message = FormattableString.Invariant($"The output would have more than {MaxCharacters:N0} characters.");
            throw new LatexAlgebraException(SyntaxCodes.LimitExceeded, message, span);
        }
    }
}
