using System.CommandLine;

namespace Algebra.Cli;

/// <summary>The options that say where the formulas of a document are.</summary>
internal sealed class FindingOptions
{
    private readonly Option<string> _format =
        ReadingOptions.One("--from", "html|markdown|text", "What the document is in. By default its name or its start tells.");

    private readonly Option<bool> _singleDollar = new("--single-dollar") { Description = "Take $x$ for a formula too." };

    private readonly Option<string[]> _inline =
        ReadingOptions.Many("--inline", "'[m] [/m]'", "Delimiters of inline formulas, instead of the usual. Repeatable.");

    private readonly Option<string[]> _display =
        ReadingOptions.Many("--display", "'[M] [/M]'", "Delimiters of displayed formulas, instead of the usual. Repeatable.");

    private readonly Option<string[]> _ignoredTags =
        ReadingOptions.Many("--ignore-tags", "kbd,samp", "More HTML elements to leave alone.");

    public FindingOptions(Command command)
    {
        foreach (var option in new Option[] { _format, _singleDollar, _inline, _display, _ignoredTags })
            command.Add(option);
    }

    public DocumentFilter FilterFor(SourceText document, System.CommandLine.ParseResult parsed)
    {
        var usual = new DocumentFilter(parsed.GetValue(_format) switch
        {
            null => FormatOf(document),
            "html" => DocumentFormat.Html,
            "markdown" or "md" => DocumentFormat.Markdown,
            "text" => DocumentFormat.Text,
            var unknown => throw new UsageException($"--from is html, markdown or text, not '{unknown}'."),
        });
        return usual with
        {
            IgnoredTags = [.. usual.IgnoredTags, .. Arguments.Names(parsed.GetValue(_ignoredTags))],
            Finder = new MathFinder
            {
                SingleDollar = parsed.GetValue(_singleDollar),
                Delimiters = [.. DelimitersOf(_inline, isDisplay: false), .. DelimitersOf(_display, isDisplay: true)],
            },
        };

        IEnumerable<MathDelimiter> DelimitersOf(Option<string[]> option, bool isDisplay) =>
            parsed.GetValue(option) is { Length: > 0 } pairs
                ? pairs.Select(pair => ReadPair(option.Name, pair, isDisplay))
                : usual.Finder.Delimiters.Where(delimiter => delimiter.IsDisplay == isDisplay);
    }

    private static MathDelimiter ReadPair(string option, string pair, bool isDisplay) =>
        pair.Split(' ', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries) is [var open, var close]
            ? new MathDelimiter(open, close, isDisplay)
            : throw new UsageException($"{option} takes an opening mark, a space and a closing mark, not '{pair}'.");

    private static DocumentFormat FormatOf(SourceText document) => Path.GetExtension(document.Origin)?.ToUpperInvariant() switch
    {
        ".HTML" or ".HTM" or ".XHTML" => DocumentFormat.Html,
        ".MD" or ".MARKDOWN" => DocumentFormat.Markdown,
        ".TXT" or ".TEX" => DocumentFormat.Text,

        // Markdown may hold HTML, so only what starts and ends with a tag is taken for HTML.
        _ => document.Text.AsSpan().Trim() is ['<', .., '>'] ? DocumentFormat.Html : DocumentFormat.Markdown,
    };
}
