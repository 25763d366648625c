using System.Text;
using Algebra.Documents;
using Algebra.Parsing;

namespace Algebra;

/// <summary>Finds and replaces the formulas of a document, and leaves all else in it as it is.</summary>
/// <param name="Format">The language of the documents.</param>
public sealed record DocumentFilter(DocumentFormat Format)
{
    /// <summary>The delimiters and environments that mark a formula.</summary>
    public MathFinder Finder { get; init; } = new();

    /// <summary>
    /// The HTML elements that are not searched. The default is script, noscript, style, textarea, pre and code.
    /// </summary>
    public ImmutableArray<string> IgnoredTags { get; init => field = value.IsDefault ? [] : value; } =
        ["script", "noscript", "style", "textarea", "pre", "code"];

    /// <summary>The formulas of a document, in order, with character references such as <c>&amp;lt;</c> decoded.</summary>
    /// <exception cref="LatexAlgebraException">The Markdown is nested too deeply to be read.</exception>
    public ImmutableArray<FoundMath> Find(string document) => [.. Scan(document).Formulas.Select(formula => formula.Math)];

    /// <summary>Replaces each formula with MathML. A bad one is left in place and reported.</summary>
    /// <param name="document">The document.</param>
    /// <param name="options">How the MathML is written. Unless it says otherwise, the delimiters choose inline or block.</param>
    /// <param name="algebra">The instance whose macros, commands and limits hold.</param>
    /// <exception cref="LatexAlgebraException">The Markdown is nested too deeply to be read.</exception>
    public FilteredDocument ToMathML(string document, MathMLOptions? options = null, LatexAlgebra? algebra = null)
    {
        algebra ??= new LatexAlgebra();
        options ??= new MathMLOptions();
        return Replace(document, (math, warnings) =>
        {
            var mathml =
                algebra.ToMathML(math.Latex, options with { Display = options.Display ?? math.IsDisplay }, out var found);
            warnings.AddRange(found);
            return mathml;
        });
    }

    /// <summary>Replaces each formula with what a function makes of it, such as SVG.</summary>
    /// <param name="document">The document.</param>
    /// <param name="replace">
    /// Gives the new text, or null to keep the formula. If it throws a <see cref="LatexAlgebraException"/>, the formula is
    /// kept and the error reported. In Markdown, a result that is an HTML element is kept from being read as Markdown.
    /// </param>
    /// <exception cref="LatexAlgebraException">The Markdown is nested too deeply to be read.</exception>
    public FilteredDocument Replace(string document, Func<FoundMath, string?> replace)
    {
        ArgumentNullException.ThrowIfNull(replace);
        return Replace(document, (math, _) => replace(math));
    }

    private FilteredDocument Replace(string document, Func<FoundMath, List<Diagnostic>, string?> replace)
    {
        var (formulas, diagnostics) = Scan(document);
        var output = new StringBuilder(document.Length);
        var (copied, replaced) = (0, 0);
        List<Diagnostic> faults = [];
        foreach (var formula in formulas)
        {
            if (Attempt(replace, formula.Math, faults) is { } replacement)
            {
                output.Append(document, copied, formula.Math.Span.Start - copied);
                output.Append(Format == DocumentFormat.Markdown ? MarkdownShield.Protect(replacement) : replacement);
                (copied, replaced) = (formula.Math.Span.End, replaced + 1);
            }

            diagnostics.AddRange(faults.Select(formula.PlaceInDocument));
            faults.Clear();
        }

        var located = Diagnostic.Locate([.. diagnostics.OrderBy(diagnostic => diagnostic.Offset)], document);
        return new FilteredDocument(output.Append(document.AsSpan(copied)).ToString(), replaced, located);
    }

    private static string? Attempt(Func<FoundMath, List<Diagnostic>, string?> replace, FoundMath math, List<Diagnostic> faults)
    {
        try
        {
            return replace(math, faults);
        }
        catch (LatexAlgebraException exception)
        {
            faults.AddRange(exception.Diagnostics);
            return null;
        }
    }

    private (IEnumerable<DocumentFormula> Formulas, List<Diagnostic> Warnings) Scan(string document)
    {
        ArgumentNullException.ThrowIfNull(document);
        var prose = Format switch
        {
            DocumentFormat.Markdown => MarkdownProse.Read(document, IgnoredTags),
            DocumentFormat.Html => HtmlProse.Read(document, IgnoredTags),
            _ => null,
        };
        var scanner = new ProseScanner(prose?.Searchable ?? document, Finder);
        var content = prose?.Content ?? document;
        return (scanner.Scan().Select(match => new DocumentFormula(content, match, Format)), scanner.Warnings);
    }
}
