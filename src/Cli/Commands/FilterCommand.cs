using System.CommandLine;
using System.Globalization;
using System.Text;

namespace Algebra.Cli;

/// <summary>Copies a document to standard output with its formulas replaced.</summary>
internal sealed class FilterCommand
{
    private const string GuessedEncoding =
        "The document is not UTF-8, so its formulas were read as Windows-1252. If that is wrong, give --encoding.";

    private readonly Terminal _terminal;
    private readonly Command _command = new("filter", "Replace the formulas of HTML, Markdown or text with MathML or SVG.");
    private readonly FindingOptions _finding;
    private readonly ReadingOptions _reading;

    private readonly Argument<string> _file = new("file")
    {
        Description = "The document. Without it, standard input is read.",
        Arity = ArgumentArity.ZeroOrOne,
    };

    private readonly Option<string> _target = ReadingOptions.One("--to", "mathml|svg", "What a formula becomes.");
    private readonly Option<string> _encoding = ReadingOptions.One("--encoding", "name", "The code page, if it is not Unicode.");
    private readonly Option<bool> _ascii = new("--ascii") { Description = "Write formulas in ASCII, with character references." };
    private readonly Option<bool> _trust = new("--trust") { Description = "Let links, classes, ids and styles take effect." };

    private FilterCommand(Terminal terminal)
    {
        _terminal = terminal;
        _command.Add(_file);
        _command.Add(_target);
        _finding = new FindingOptions(_command);
        _command.Add(_encoding);
        _command.Add(_ascii);
        _command.Add(_trust);
        _reading = new ReadingOptions(_command, computes: false);
        _command.SetAction(Run);
    }

    public static Command Create(Terminal terminal) => new FilterCommand(terminal)._command;

    private static FilteredDocument ToSvg(DocumentFilter filter, string document, MathMLOptions markup, LatexAlgebra algebra)
    {
        var options = new RenderOptions { SvgInEm = true, Trust = markup.Trust };
        var (inline, block) = (RendererOf(display: false), RendererOf(display: true));
        return filter.Replace(document, math =>
        {
            var svg = (math.IsDisplay ? block : inline).Layout(math.Latex).ToSvg().TrimEnd();
            svg = markup.AsciiOnly ? string.Concat(svg.EnumerateRunes().Select(InAscii)) : svg;
            return math.IsDisplay ? $"<span style=\"display:block;text-align:center;margin:1em 0\">{svg}</span>" : svg;
        });

        MathRenderer RendererOf(bool display) => new(algebra, options with { Display = display });
    }

    private static string InAscii(Rune character) =>
        character.IsAscii ? character.ToString() : string.Create(CultureInfo.InvariantCulture, $"&#x{character.Value:X};");

    private int Run(System.CommandLine.ParseResult parsed)
    {
        var (path, target) = (Arguments.NoOption(parsed.GetValue(_file)), parsed.GetValue(_target));
        if (target is not (null or "mathml" or "svg"))
            throw new UsageException($"--to is mathml or svg, not '{target}'.");
        if (path is null && _terminal.IsInputTyped())
            throw new UsageException($"The document is missing. See {Tool.Name} filter --help.");

        var algebra = _reading.ToAlgebra(parsed);
        var form = new SavedForm(InputFiles.Read(path, _terminal), parsed.GetValue(_encoding));
        var (document, filter) = (form.Document, _finding.FilterFor(form.Document, parsed));
        var asciiOnly = parsed.GetValue(_ascii) || form.NeedsReferences;
        var markup = new MathMLOptions { AsciiOnly = asciiOnly, Trust = parsed.GetValue(_trust) };
        try
        {
            var result = target == "svg"
                ? ToSvg(filter, document.Text, markup, algebra)
                : filter.ToMathML(document.Text, markup, algebra);
            _terminal.OutputBytes.Write(form.Encode(result.Text));
            Reports.Write(_terminal.Error, result.Diagnostics, document);
            if (form.IsGuessed && filter.Find(document.Text).Any(math => !Ascii.IsValid(math.Latex)))
                _terminal.Error.WriteLine($"{Tool.Name}: warning: {GuessedEncoding}");

            var isRefused = result.HasErrors || (algebra.Options.Strict && !result.Diagnostics.IsEmpty);
            return isRefused ? ExitCodes.BadFormula : ExitCodes.Success;
        }
        catch (LatexAlgebraException unreadable)
        {
            throw new UsageException($"{document.Origin ?? "Standard input"} cannot be read: {unreadable.Error.Message}");
        }
    }
}
