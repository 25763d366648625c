namespace Algebra.Parsing;

/// <summary>The upright words that are units after a value even with no space before them.</summary>
internal static class KnownUnits
{
    private const string Prefixes = "pnµμumcdhkMGT";

    public static bool Contains(ReadOnlySpan<char> word) => TakesPrefix(word) || StandsAlone(word)
        || (word is [var prefix, _, ..] && Prefixes.Contains(prefix, StringComparison.Ordinal) && TakesPrefix(word[1..]))
        || (word is [_, _, .., 's'] && StandsAlone(word[..^1]));

    private static bool TakesPrefix(ReadOnlySpan<char> word) =>
        word is "m" or "g" or "s" or "A" or "K" or "mol" or "Hz" or "N" or "Pa" or "J"
        or "W" or "C" or "V" or "F" or "Ω" or "T" or "H" or "L" or "l" or "eV" or "Wh" or "cal" or "bar" or "rad" or "Wb" or "Bq"
        or "M";

    private static bool StandsAlone(ReadOnlySpan<char> word) =>
        word is "h" or "hr" or "min" or "sec" or "yr" or "day" or "week" or "month"
        or "year" or "hour" or "minute" or "second" or "in" or "ft" or "yd" or "mi" or "inch" or "inches" or "foot" or "feet"
        or "yard"
        or "mile" or "meter" or "metre" or "acre" or "ha" or "lb" or "lbf" or "oz" or "ton" or "slug" or "pound" or "gram"
        or "gal" or "qt"
        or "pt" or "cc" or "liter" or "litre" or "gallon" or "mph" or "kph" or "rpm" or "rev" or "deg" or "degree" or "radian"
        or "atm"
        or "psi" or "torr" or "mmHg" or "erg" or "dyn" or "dyne" or "hp" or "Btu" or "BTU" or "ohm" or "amu" or "mole" or "dB"
        or "Å"
        or "Nm" or "Js" or "kB" or "MB" or "GB" or "TB" or "bit" or "byte" or "AU" or "ly" or "pc" or "kpc" or "Mpc" or "ppm"
        or "unit"
        or "dollar" or "cent" or "USD" or "EUR";
}
