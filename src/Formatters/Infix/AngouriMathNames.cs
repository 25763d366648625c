using System.Globalization;
using Algebra.Semantics;
using Algebra.Semantics.Expressions;

namespace Algebra.Formatters;

/// <summary>Gives each variable and function of a formula a name that AngouriMath takes, and no two the same.</summary>
internal sealed class AngouriMathNames
{
    private readonly Dictionary<string, string> _theirs = new(StringComparer.Ordinal);
    private readonly HashSet<string> _taken = new(StringComparer.Ordinal);
    private readonly Dictionary<string, int> _counts = new(StringComparer.Ordinal);

    /// <summary>Names that are good as they stand are settled first, so that no renaming takes one.</summary>
    public AngouriMathNames(Expr formula)
    {
        foreach (var symbol in formula.DescendantsAndSelf().OfType<Symbol>()
            .Where(symbol => Preferred(symbol.Parts) == symbol.Name))
            Of(symbol.Parts);
    }

    public IReadOnlyDictionary<string, string> Renamings =>
        _theirs.Where(name => name.Key != name.Value).ToImmutableSortedDictionary(StringComparer.Ordinal);

    public string Of(SymbolParts name)
    {
        if (_theirs.TryGetValue(name.Name, out var known))
            return known;

        var preferred = Preferred(name);
        var theirs = preferred;
        while (IsReserved(theirs) || !_taken.Add(theirs))
        {
            var count = _counts[preferred] = _counts.GetValueOrDefault(preferred) + 1;
            theirs = preferred + (preferred.Contains('_', StringComparison.Ordinal) ? "" : "_")
                + count.ToString(CultureInfo.InvariantCulture);
        }

        return _theirs[name.Name] = theirs;
    }

    /// <summary>Letters, then at most one underscore with letters and digits. A digit in the stem would be an exponent.</summary>
    private static string Preferred(SymbolParts name)
    {
        var stem = string.Concat(name.Stem.Where(IsLetter));
        var rest = string.Concat(name.Stem.Where(char.IsAsciiDigit)) + string.Concat(name.Marks)
            + name.Subscript?.Replace("+", "plus", StringComparison.Ordinal).Replace("-", "minus", StringComparison.Ordinal)
            + string.Concat(Enumerable.Repeat("prime", name.Primes));
        var subscript = string.Concat(rest.Where(character => IsLetter(character) || char.IsAsciiDigit(character)));

        // After a sign, oo is infinity.
        return (stem == "" || stem.StartsWith("oo", StringComparison.Ordinal) ? "v" : "") + stem
            + (subscript == "" ? "" : "_" + subscript);
    }

    private static bool IsLetter(char character) =>
        char.IsAsciiLetter(character) || character is (>= 'Α' and <= 'Ω') or (>= 'α' and <= 'ω') or (>= 'А' and <= 'я');

    private static bool IsReserved(string name) => name is "e" or "i" or "pi" or "true" or "false" or "True" or "False"
        or "RR" or "CC" or "QQ" or "ZZ" or "BB" or "in" or "not" or "and" or "xor" or "or" or "implies" or "provided"
        or "intersect" or "unite" or "setsubtract";
}
