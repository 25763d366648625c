namespace Algebra.Parsing;

/// <summary>Works on pieces of TeX that are skipped or copied, not parsed.</summary>
internal static class TexText
{
    /// <summary>The LaTeX with each percent sign meant as one, and not as a comment that hides the rest of its line.</summary>
    public static string EscapePercent(string latex) =>
        latex.Replace(@"\%", "%", StringComparison.Ordinal).Replace("%", @"\%", StringComparison.Ordinal);

    /// <summary>The length, with its braces, of the group that the text starts with; or -1 if it is never closed.</summary>
    public static int GroupLength(ReadOnlySpan<char> text)
    {
        for (int index = 0, depth = 0; index < text.Length; index += text[index] == '\\' ? 2 : 1)
        {
            depth += text[index] switch { '{' => 1, '}' => -1, _ => 0 };
            if (depth == 0)
                return index + 1;
        }

        return -1;
    }
}
