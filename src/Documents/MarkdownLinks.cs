using System.Buffers;

namespace Algebra.Documents;

/// <summary>
/// Finds the addresses in a text, and whole images. Markdig's own link parser nests one level deeper at each <c>[</c> that is
/// not closed, and so gives up on a text that is full of intervals such as [0,1).
/// </summary>
internal static class MarkdownLinks
{
    private static readonly SearchValues<char> AddressEnds = SearchValues.Create(" \t\r\n<>[]{}\\\"");

    public static IEnumerable<SourceSpan> AddressesAndImages(string markdown)
    {
        Stack<int> brackets = [];
        var (start, depth) = (0, 0);
        for (var index = 0; index < markdown.Length; index++)
        {
            switch (markdown[index])
            {
                case '\\':
                    index++;
                    break;
                case '\n' or '\r':
                    depth = 0;
                    break;
                case '(' when depth > 0:
                    depth++;
                    break;
                case ')' when depth > 0 && --depth == 0:
                    yield return SourceSpan.Between(start, index + 1);
                    break;
                case ':' when depth == 0 && markdown.AsSpan(index) is [_, '/', '/', ..]:
                    var length = markdown.AsSpan(index).IndexOfAny(AddressEnds) is >= 0 and var end
                        ? end
                        : markdown.Length - index;
                    yield return new SourceSpan(index, length);
                    index += length - 1;
                    break;
                case '[':
                    brackets.Push(index);
                    break;
                case ']' when brackets.TryPop(out var open) && depth == 0 && markdown.AsSpan(index) is [_, '(', ..]:
                    // The ! of a factorial starts no image.
                    var isImage = markdown.AsSpan(0, open) is ['!'] or [.., ' ' or '\t' or '\n' or '\r' or '[' or '|', '!'];
                    (start, depth) = (isImage ? Math.Max(open, start) : index, 1);
                    index++;
                    break;
            }
        }
    }
}
