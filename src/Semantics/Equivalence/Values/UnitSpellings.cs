using System.Collections.Frozen;
using Algebra.Semantics.Structures;

namespace Algebra.Semantics.Equivalence;

/// <summary>Tells whether two spellings name one unit, such as "square feet" and ft². Units are never converted.</summary>
internal static class UnitSpellings
{
    public const string Degree = "deg";

    // Each row is a symbol and its other spellings, in the singular.
    private static readonly FrozenDictionary<string, string> Symbols = new[]
    {
        "m meter metre", "g gram", "s sec second", "min minute", "h hr hour", "yr year", "L l liter litre", "in inch inches",
        "ft foot feet", "yd yard", "mi mile", "lb pound", "oz ounce", "gal gallon", "N newton", "J joule", "W watt", "V volt",
        "A amp ampere", "Ω ohm", "Hz hertz", "Pa pascal", "K kelvin", "mol mole", "cal calorie", "rad radian", "deg degree °",
        "$ dollar USD", "€ euro EUR", "¢ cent", "mi/h mph", "km/h kph", "cm^3 cc", "N·m Nm", "°C celsius", "°F fahrenheit",
    }.Select(row => row.Split(' ')).SelectMany(row => row.Select(name => KeyValuePair.Create(name, row[0])))
        .ToFrozenDictionary(StringComparer.Ordinal);

    private static readonly (string Word, string Symbol)[] Prefixes =
        [("kilo", "k"), ("centi", "c"), ("milli", "m"), ("micro", "μ"), ("nano", "n"), ("mega", "M"), ("", "")];

    public static bool AreSame(string left, string right) => left == right || PowersOf(left).SequenceEqual(PowersOf(right));

    private static IEnumerable<(string Name, Rational Exponent)> PowersOf(string unit) =>
        Quantities.PowersOf(InSymbols(unit)).GroupBy(power => power.Name, power => power.Exponent)
            .Select(group => (Name: group.Key, Exponent: group.Aggregate((total, next) => total + next)))
            .OrderBy(power => power.Name, StringComparer.Ordinal);

    private static string InSymbols(string unit) =>
        string.Join('/', unit.Replace(" per ", "/", StringComparison.Ordinal).Split('/').Select(ProductInSymbols));

    private static string ProductInSymbols(string product)
    {
        var factors = new List<string>();
        var pending = "";
        foreach (var word in product.Split([' ', '·', '-'], StringSplitOptions.RemoveEmptyEntries)
            .Select(word => word.TrimEnd('.')))
        {
            if (word is "square" or "sq" or "cubic" or "cu")
                pending = word[0] == 's' ? "^2" : "^3";
            else if (factors.Count > 0 && (word is "squared" or "cubed" || factors[^1].EndsWith('^')))
                factors[^1] += word == "squared" ? "^2" : word == "cubed" ? "^3" : "-" + word;
            else
                (pending, factors) = ("", [.. factors, FactorInSymbols(word) + pending]);
        }

        return string.Join('·', factors);
    }

    private static string FactorInSymbols(string factor)
    {
        var end = factor.IndexOf('^', StringComparison.Ordinal) is >= 0 and var caret ? caret : factor.Length;
        return SymbolOf(factor[..end].Replace('µ', 'μ')) + factor[end..];
    }

    private static string SymbolOf(string name)
    {
        if (Symbols.TryGetValue(name, out var known))
            return known;

        // Short names are symbols, in which case and a final s matter: mW, MW, ms.
        if (name.Length <= 3 && name is not ("hrs" or "lbs" or "yrs" or "yds"))
            return name is [var prefix, 'l'] ? prefix + "L" : name;

        var word = string.Concat(name.Select(char.ToLowerInvariant));
        foreach (var (spelled, symbol) in Prefixes.Where(prefix => word.StartsWith(prefix.Word, StringComparison.Ordinal)))
        {
            if (Symbols.TryGetValue(word[spelled.Length..], out known)
                || Symbols.TryGetValue(word[spelled.Length..].TrimEnd('s'), out known))
            {
                return symbol + known;
            }
        }

        return word.TrimEnd('s');
    }
}
