using System.Buffers;

namespace Algebra.Parsing;

/// <summary>Where a formula is in a text, with its delimiters and without.</summary>
internal readonly record struct ProseMatch(SourceSpan Whole, SourceSpan Body, bool IsDisplay);

/// <summary>One search of a text for formulas, in linear time.</summary>
internal sealed class ProseScanner(string text, MathFinder finder)
{
    /// <summary>No formula reaches across this character. Documents write it over their code and tags.</summary>
    public const char Barrier = '\0';

    private const string UnclosedCode = "unclosed-math";
    private static readonly MathDelimiter Dollar = new("$", "$");

    // The longest come first, so that $$ is not taken for $.
    private readonly MathDelimiter[] _delimiters =
        [.. finder.Delimiters.Concat(finder.SingleDollar ? [Dollar] : []).OrderByDescending(delimiter => delimiter.Open.Length)];

    /// <summary>A warning for each opener that was never closed. A lone <c>$</c> is just a dollar sign.</summary>
    public List<Diagnostic> Warnings { get; } = [];

    private ProsePairs Pairs => field ??= new(text);

    public List<ProseMatch> Scan()
    {
        List<ProseMatch> matches = [];
        var starts = SearchValues.Create([.. _delimiters.Select(delimiter => delimiter.Open[0]), '\\']);
        for (var index = 0; index < text.Length && text.AsSpan(index).IndexOfAny(starts) is >= 0 and var distance;)
        {
            index += distance;
            if (MatchAt(index, out var next) is { } match && match.Body.Length > 0)
                matches.Add(match);
            index = next;
        }

        return matches;
    }

    private ProseMatch? MatchAt(int start, out int next)
    {
        foreach (var delimiter in _delimiters)
        {
            if (IsAt(start, delimiter.Open))
                return MatchDelimited(start, delimiter, out next);
        }

        if (ProsePairs.EnvironmentAt(text, start, @"\begin") is var (name, end)
            && finder.Environments.Contains(name.TrimEnd('*')))
        {
            if (Pairs.PartnerOf(start) is { } last)
            {
                next = last + 1;
                return new ProseMatch(SourceSpan.Between(start, next), SourceSpan.Between(start, next), IsDisplay: true);
            }

            WarnUnclosed(SourceSpan.Between(start, end), $@"\end{{{name}}}");
        }

        next = After(start);
        return null;
    }

    private ProseMatch? MatchDelimited(int start, MathDelimiter delimiter, out int next)
    {
        var bodyStart = next = start + delimiter.Open.Length;
        var close = FindClose(start, delimiter);
        if (delimiter.Open == Dollar.Open && (close is null || !SingleDollars.HoldMath(text, start, close.Value)))
            return null;

        if (close is null)
        {
            WarnUnclosed(SourceSpan.Between(start, bodyStart), delimiter.Close);
            return null;
        }

        next = close.Value + delimiter.Close.Length;
        return new ProseMatch(SourceSpan.Between(start, next), Trim(bodyStart, close.Value), delimiter.IsDisplay);
    }

    private int? FindClose(int start, MathDelimiter delimiter)
    {
        // A stray $$ must not swallow paragraphs, but one on a line of its own is no accident.
        var endsWithParagraph = delimiter.Open == delimiter.Close
            && !(delimiter.IsDisplay && EndsLine(start + delimiter.Open.Length));
        for (var index = start + delimiter.Open.Length; index < text.Length; index = After(index))
        {
            if (IsAt(index, delimiter.Close))
                return index;

            var character = text[index];
            if (character == Barrier || IsAt(index, delimiter.Open)
                || (character is '\n' or '\r' && endsWithParagraph && ProsePairs.EndsParagraph(text, index)))
            {
                return null;
            }

            // A group may hold delimiters of its own, as in \text{if $x$}, and no formula outlasts the group around it.
            if (character is '{' or '}' && Pairs.PartnerOf(index) is { } partner)
            {
                if (partner < start)
                    return null;
                index = Math.Max(index, partner);
            }
        }

        return null;
    }

    private bool IsAt(int index, string mark) =>
        text[index] == mark[0] && text.AsSpan(index).StartsWith(mark, StringComparison.Ordinal);

    private int After(int index) => index + (text.AsSpan(index) is ['\\', > ' ', ..] ? 2 : 1);

    private bool EndsLine(int index) => text.AsSpan(index).TrimStart(" \t") is ['\n' or '\r', ..];

    private SourceSpan Trim(int start, int end)
    {
        var body = text.AsSpan(start, end - start).TrimStart();
        var trimmed = body.TrimEnd();

        // The space of a closing "\ " is part of that command.
        var keepsSpace = trimmed.Length < body.Length && trimmed.EndsWith('\\');
        return new SourceSpan(end - body.Length, trimmed.Length + (keepsSpace ? 1 : 0));
    }

    private void WarnUnclosed(SourceSpan opener, string close) => Warnings.Add(Diagnostic.Warning(
        UnclosedCode, $"This {text[opener.Start..opener.End]} has no {close} after it, so it was left as text.", opener));
}
