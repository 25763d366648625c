using System.Buffers;

namespace Algebra.Formatters;

/// <summary>What even a trusted formula may put in a page: nothing that runs a script, and no style that loads a file.</summary>
internal static class SafeMarkup
{
    private static readonly string[] Schemes = ["http", "https", "mailto", "ftp", "tel"];
    private static readonly string[] StyleFunctions = ["rgb", "rgba", "hsl", "hsla", "oklch", "calc", "min", "max", "var"];

    private static readonly SearchValues<char> NameCharacters =
        SearchValues.Create("abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-_");

    /// <summary>Whether an address is relative, or has one of the harmless schemes.</summary>
    public static bool IsSafeLink(string address)
    {
        // A browser skips spaces and control characters in a scheme. Here they just make it one that is not on the list.
        var end = address.AsSpan().IndexOfAny(":/?#");
        return !address.Any(char.IsControl)
            && (end < 0 || address[end] != ':' || Schemes.Contains(address[..end].TrimStart(), StringComparer.OrdinalIgnoreCase));
    }

    /// <summary>
    /// Whether CSS declarations have no escape, comment or at-rule, and call only functions that compute a value.
    /// </summary>
    public static bool IsSafeStyle(string css)
    {
        if (css.AsSpan().ContainsAny(@"\@{}<") || css.Contains("/*", StringComparison.Ordinal))
            return false;

        for (var open = css.IndexOf('('); open >= 0; open = css.IndexOf('(', open + 1))
        {
            var name = css[(css.AsSpan(0, open).LastIndexOfAnyExcept(NameCharacters) + 1)..open];
            if (name != "" && !StyleFunctions.Contains(name, StringComparer.OrdinalIgnoreCase))
                return false;
        }

        return true;
    }
}
