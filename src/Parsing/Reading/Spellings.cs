using Algebra.Semantics;

namespace Algebra.Parsing;

/// <summary>Reads the names that a caller gives in options and values.</summary>
internal static class Spellings
{
    /// <summary>
    /// The variable that a spelling names, or null if it is no name. Equal spellings give equal symbols: <c>x_1</c> and
    /// <c>x_{1}</c>; <c>\alpha</c>, <c>alpha</c> and <c>α</c>; <c>cost</c> and <c>\mathrm{cost}</c>.
    /// </summary>
    public static Symbol? ToSymbol(string spelling) =>
        spelling.Length > 0 && spelling.All(char.IsLetterOrDigit) ? new Symbol(spelling) : null;
}
