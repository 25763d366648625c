using System.Net;

namespace Algebra;

/// <summary>Reads MathML back.</summary>
public static class MathML
{
    /// <summary>
    /// The LaTeX in the first TeX annotation of some MathML, also as a browser serialises it; or null if it has none.
    /// </summary>
    public static string? GetSource(string mathml)
    {
        ArgumentNullException.ThrowIfNull(mathml);
        for (var rest = mathml.AsSpan(); rest.IndexOf("<annotation", StringComparison.Ordinal) is >= 0 and var start;)
        {
            rest = rest[start..];
            var tag = rest[..(rest.IndexOf('>') + 1)];
            rest = rest[tag.Length..];
            var length = rest.IndexOf('<');
            if (tag.IsEmpty || length < 0)
                return null;
            if (tag.Contains("application/x-tex", StringComparison.Ordinal))
                return tag.EndsWith("/>", StringComparison.Ordinal) ? "" : WebUtility.HtmlDecode(rest[..length].ToString());
        }

        return null;
    }
}
