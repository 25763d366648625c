namespace Algebra.Cli;

/// <summary>
/// Splits a file into formulas, one to a line. A formula goes on to the next line while a brace, an environment or a display
/// is open, after a line that ends in an operator, and before one that starts with a sign that needs a left side. In a file
/// with a line of only <c>%</c>, the comment lines part the formulas instead.
/// </summary>
internal static class FormulaLines
{
    private static readonly string[] Infixes = ["+", "=", "*", "/", @"\cdot", @"\times", @"\div"];
    private static readonly string[] Endings = [.. Infixes, "-", @"\\"];

    public static IEnumerable<SourceText> Split(SourceText file)
    {
        var lines = file.Text.Split(["\r\n", "\r", "\n"], StringSplitOptions.None);
        var ranges = lines.Any(line => line.Trim() is ['%', ..] marks && !marks.AsSpan().ContainsAnyExcept('%'))
            ? BetweenComments(lines)
            : ByLines(lines);
        return ranges.Select(range => new SourceText(string.Join('\n', lines[range]), file.Origin, range.Start.Value + 1));
    }

    private static IEnumerable<Range> BetweenComments(string[] lines)
    {
        for (var first = 0; first < lines.Length; first++)
        {
            if (Code(lines[first]).IsEmpty)
                continue;

            var next = Array.FindIndex(lines, first, line => line.AsSpan().TrimStart().StartsWith('%'));
            var last = Array.FindLastIndex(lines, (next < 0 ? lines.Length : next) - 1, line => !string.IsNullOrWhiteSpace(line));
            yield return first..(last + 1);
            first = last;
        }
    }

    private static IEnumerable<Range> ByLines(string[] lines)
    {
        // The lines after a brace that is never closed stand alone, so that one bad formula does not swallow them.
        var aloneUntil = -1;
        for (var first = 0; first < lines.Length; first++)
        {
            if (Code(lines[first]).IsEmpty)
                continue;

            var (last, isClosed) = first <= aloneUntil ? (first, true) : LastLine(lines, first);
            if (!isClosed)
                (aloneUntil, last) = (last, first);

            yield return first..(last + 1);
            first = last;
        }
    }

    /// <summary>A blank line ends any formula.</summary>
    private static (int Last, bool IsClosed) LastLine(string[] lines, int first)
    {
        var (depth, dollars) = (0, 0);
        for (var last = first; ; last++)
        {
            var code = Code(lines[last]).ToString().Replace(@"\\[", "[", StringComparison.Ordinal);
            depth += Balance(code, "{", "}") - Balance(code, @"\{", @"\}")
                + Balance(code, @"\begin{", @"\end{") + Balance(code, @"\[", @"\]");
            dollars += code.AsSpan().Count("$$");
            if (last + 1 == lines.Length || string.IsNullOrWhiteSpace(lines[last + 1]))
                return (last, depth <= 0);

            var next = lines[last + 1].TrimStart();
            var goesOn = depth > 0 || dollars % 2 == 1 || IsMacroDefinition(code)
                || Endings.Any(ending => code.EndsWith(ending, StringComparison.Ordinal))
                || Infixes.Any(infix => next.StartsWith(infix, StringComparison.Ordinal));
            if (!goesOn)
                return (last, true);
        }
    }

    private static bool IsMacroDefinition(string code) => code.EndsWith('}')
        && code.AsSpan().IndexOfAny('{', '*') is > 0 and var end
        && code[..end] is @"\newcommand" or @"\renewcommand" or @"\providecommand" or @"\DeclareMathOperator"
        && !new LatexAlgebra().TryParse(code).Success;

    private static int Balance(ReadOnlySpan<char> code, string opener, string closer) => code.Count(opener) - code.Count(closer);

    /// <summary>The line without its comment and the spaces around it.</summary>
    private static ReadOnlySpan<char> Code(string line)
    {
        var end = 0;
        while (end < line.Length && line[end] != '%')
            end += line[end] == '\\' ? 2 : 1;
        return line.AsSpan(0, Math.Min(end, line.Length)).Trim();
    }
}
