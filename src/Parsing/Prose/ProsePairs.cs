using System.Runtime.InteropServices;

namespace Algebra.Parsing;

/// <summary>
/// The partner of each brace and each <c>\begin</c> of a text. With them found in one pass, the search for the end of a
/// formula jumps over groups, and so no text is searched again for each opener that is never closed.
/// </summary>
internal sealed class ProsePairs
{
    private const int MaxNameLength = 32;
    private readonly Dictionary<int, int> _partners = [];

    public ProsePairs(string text)
    {
        Stack<int> braces = [];
        Dictionary<string, Stack<int>> environments = [];
        for (var i = 0; i < text.Length; i++)
        {
            switch (text[i])
            {
                case '\\' when EnvironmentAt(text, i, @"\begin") is { } begin:
                    (CollectionsMarshal.GetValueRefOrAddDefault(environments, begin.Name, out _) ??= []).Push(i);
                    break;
                case '\\' when EnvironmentAt(text, i, @"\end") is { } end:
                    if (environments.TryGetValue(end.Name, out var begins) && begins.TryPop(out var start))
                        _partners[start] = end.End - 1;
                    break;
                case '\\' when i + 1 < text.Length && text[i + 1] is ('\\' or '{' or '}'):
                    i++;
                    break;
                case '{':
                    braces.Push(i);
                    break;
                case '}' when braces.TryPop(out var open):
                    (_partners[open], _partners[i]) = (i, open);
                    break;
                case '\n' or '\r' when EndsParagraph(text, i):
                    braces.Clear();
                    break;
                case ProseScanner.Barrier:
                    braces.Clear();
                    environments = environments.Count == 0 ? environments : [];
                    break;
            }
        }
    }

    /// <summary>The name in the <c>\begin{…}</c> or <c>\end{…}</c> at a place, and the offset after its closing brace.</summary>
    public static (string Name, int End)? EnvironmentAt(string text, int index, string command)
    {
        if (!text.AsSpan(index).StartsWith(command, StringComparison.Ordinal))
            return null;

        var rest = text.AsSpan(index + command.Length).TrimStart(' ');
        return rest is ['{', ..] && rest[..Math.Min(rest.Length, MaxNameLength)].IndexOf('}') is > 1 and var close
            ? (rest[1..close].ToString(), text.Length - rest.Length + close + 1)
            : null;
    }

    /// <summary>Whether the line break at a place is followed by a blank line.</summary>
    public static bool EndsParagraph(string text, int index) =>
        text.AsSpan(index) is not ['\r', '\n', ..] && text.AsSpan(index + 1).TrimStart(" \t") is ['\n' or '\r', ..];

    /// <summary>The offset of a brace's partner, or of the last character of an environment; or null if it has none.</summary>
    public int? PartnerOf(int index) => _partners.TryGetValue(index, out var partner) ? partner : null;
}
