using System.Buffers;

namespace Algebra.Parsing;

/// <summary>Picks the final answer out of a worked solution.</summary>
internal static class BoxedAnswers
{
    private static readonly SearchValues<char> NumberCharacters = SearchValues.Create("-.0123456789");

    public static string? Last(string text) =>
        TryFindLast(text, @"\boxed", out var answer) || TryFindLast(text, @"\fbox", out answer) ? answer : null;

    private static bool TryFindLast(ReadOnlySpan<char> text, string command, out string? answer)
    {
        answer = null;
        while (text.IndexOf(command, StringComparison.Ordinal) is >= 0 and var start)
        {
            text = text[(start + command.Length)..].TrimStart();
            var length = text is ['{', ..] ? TexText.GroupLength(text) : NumberLength(text);

            // An earlier box is a step on the way, and must not pass for the answer that was cut off.
            if (length < 0)
            {
                answer = null;
                return true;
            }

            var content = (text is ['{', ..] ? text[1..(length - 1)] : text[..length]).Trim();
            if (!content.IsEmpty)
                answer = content.ToString();
            text = text[length..];
        }

        return answer is not null;
    }

    // TeX would box only the 4 of \boxed 42, but the whole number is meant. It counts only where the formula ends with it.
    private static int NumberLength(ReadOnlySpan<char> text)
    {
        var length = text.IndexOfAnyExcept(NumberCharacters) is >= 0 and var end ? end : text.Length;
        var endsFormula = text[length..].TrimStart(' ') is [] or ['$' or '\n' or '\r', ..] or ['\\', ')' or ']', ..];
        return endsFormula && text[..length].ContainsAnyInRange('0', '9') ? text[..length].TrimEnd('.').Length : 0;
    }
}
