using System.Globalization;

namespace Algebra.Formatters;

internal static class JsonText
{
    /// <summary>The inside of a string in JSON, JavaScript or Python. It is also safe within a page's script element.</summary>
    public static string Escape(string text) => string.Concat(text.Select(character => character switch
    {
        '"' or '\\' => @"\" + character,
        _ when character is '<' or '>' or '&' or '\u2028' or '\u2029' || char.IsControl(character)
            || char.IsSurrogate(character) =>
            @"\u" + ((int)character).ToString("X4", CultureInfo.InvariantCulture),
        _ => character.ToString(),
    }));
}
