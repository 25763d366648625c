using Algebra.Parsing;
using Algebra.Semantics;

namespace Algebra;

/// <summary>Reads the names that callers give.</summary>
internal static class Names
{
    public const string InvalidCode = "invalid-name";

    public static Symbol Read(string spelling)
    {
        ArgumentNullException.ThrowIfNull(spelling);
        return Spellings.ToSymbol(spelling) ?? throw new LatexAlgebraException(
            InvalidCode, $@"'{spelling}' is not a name. A name is spelt as in LaTeX: x, x_1, \alpha, cost.");
    }
}
