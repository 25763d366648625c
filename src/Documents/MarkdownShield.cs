using System.Globalization;
using System.Text;

namespace Algebra.Documents;

/// <summary>Keeps Markdown from reading the inside of an HTML element, where <c>*</c> would start emphasis.</summary>
internal static class MarkdownShield
{
    /// <summary>The same element on one line, with Markdown's marks as character references. Other text is not changed.</summary>
    public static string Protect(string markup)
    {
        if (markup.AsSpan().Trim() is not ['<', .., '>'] element)
            return markup;

        var output = new StringBuilder(element.Length + 32);
        var (inTag, quote) = (false, '\0');
        foreach (var character in element)
        {
            if (quote != '\0')
                quote = character == quote ? '\0' : quote;
            else if (character is '<' or '>')
                inTag = character == '<';
            else if (inTag && character is ('"' or '\''))
                quote = character;

            if (inTag && quote == '\0')
                output.Append(character is '\n' or '\r' ? ' ' : character);
            else if (IsMark(character, inTag))
                output.Append(CultureInfo.InvariantCulture, $"&#{(int)character};");
            else
                output.Append(character);
        }

        return output.ToString();
    }

    // A table is split at its bars, and a paragraph at its line breaks, before tags are seen.
    private static bool IsMark(char character, bool inTag) =>
        character is '|' or '\n' or '\r' or '`'
            || (!inTag && character is ('\\' or '*' or '_' or '[' or ']' or '~' or '^' or '$'));
}
