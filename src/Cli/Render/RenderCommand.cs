using System.CommandLine;

namespace Algebra.Cli;

/// <summary>Draws one formula, or each formula of a file. One that is bad is reported, and the rest are still written.</summary>
internal sealed class RenderCommand
{
    private readonly Terminal _terminal;
    private readonly Command _command = new("render", "Draw formulas as SVG, PNG, JPEG, WebP or PDF.");
    private readonly FormulaSources _sources;
    private readonly PictureOptions _picture;
    private readonly OperationOptions _notation;
    private readonly ReadingOptions _reading;

    private readonly Option<string> _output = new("--output", "-o")
    {
        HelpName = "path",
        Description = "A file, whose extension gives the format, or a folder. Without it, the picture is printed.",
    };

    private readonly Option<string> _prefix = ReadingOptions.One("--prefix", "text", "The start of each name in the folder.");
    private readonly Option<string> _format = ReadingOptions.One("--format", "format", $"One of: {PictureFormat.Names}.");
    private readonly Option<bool> _inline = new("--inline") { Description = "Use the style of a formula in a line of text." };
    private readonly Option<bool> _display = new("--display") { Description = "Use display style, even for $…$." };
    private readonly Option<bool> _json = new("--json") { Description = "Print the reply of the batch protocol." };

    private RenderCommand(Terminal terminal)
    {
        _terminal = terminal;
        _sources = new FormulaSources(_command, terminal);
        foreach (var option in (Option[])[_output, _prefix, _format, _inline, _display, _json])
            _command.Add(option);

        _picture = new PictureOptions(_command);
        _notation = new OperationOptions(_command, Takes.Nothing);
        _reading = new ReadingOptions(_command, computes: false);
        _command.SetAction(Run);
    }

    public static Command Create(Terminal terminal) => new RenderCommand(terminal)._command;

    private int Run(System.CommandLine.ParseResult parsed)
    {
        var (output, prefix) = (parsed.GetValue(_output), parsed.GetValue(_prefix));
        var request = _notation.Read(parsed, _reading.Read(parsed)) with
        {
            Format = parsed.GetValue(_format),
            Picture = _picture.ReadSettings(parsed),
            Display = (parsed.GetValue(_display), parsed.GetValue(_inline)) switch
            {
                (true, true) => throw new UsageException("Give --display or --inline, not both."),
                (false, false) => null,
                var (display, _) => display,
            },
        };
        var renderer = Pictures.RendererFor(request, _picture.ReadFonts(parsed));
        var sources = _sources.Read(parsed);
        var asJson = parsed.GetValue(_json);
        if (asJson && (output ?? prefix) is not null)
            throw new UsageException("--json prints each picture, so it takes no --output or --prefix.");

        var failures = asJson
            ? sources.Count(source => !PrintReply(request with { Tex = source.Text }, renderer))
            : WriteAll(sources, request, renderer, new(output, prefix, request.Format, sources.Count));
        return failures == 0 ? ExitCodes.Success : ExitCodes.BadFormula;
    }

    private bool PrintReply(Request request, MathRenderer renderer)
    {
        var operation = new Operation(_command.Name, asked => Pictures.Render(asked, renderer));
        var (line, succeeded) = Replies.To(() => (operation, request), id: null);
        _terminal.OutputBytes.Write(line);
        return succeeded;
    }

    /// <summary>Gives the number of formulas that have errors.</summary>
    private int WriteAll(List<SourceText> sources, Request request, MathRenderer renderer, Destination destination)
    {
        if (destination.PathOf(1) is null && destination.Format.WriteText is null && _terminal.IsOutputShown())
            throw new UsageException(
                $"A {destination.Format.Name} file cannot be shown on a terminal. Name a file with --output.");

        var progress = new Progress(_terminal, sources.Count);
        var failures = 0;
        for (var done = 0; done < sources.Count; done++)
        {
            progress.Show(done);
            var (file, diagnostics) = Draw(request with { Tex = sources[done].Text }, renderer, destination.Format);
            progress.Clear();
            Reports.Write(_terminal.Error, diagnostics, sources[done]);
            if (file is not null)
                Save(file, destination, done + 1);

            if (diagnostics.Any(diagnostic => diagnostic.Severity == Severity.Error))
                failures++;
        }

        if (failures > 0 && sources.Count > 1)
            _terminal.Error.WriteLine(FormattableString.Invariant($"Errors in {failures} of {sources.Count} formulas."));

        return failures;
    }

    private static (byte[]? File, ImmutableArray<Diagnostic> Diagnostics) Draw(
        Request request, MathRenderer renderer, PictureFormat format)
    {
        try
        {
            var list = renderer.Layout(Pictures.LatexOf(request));
            return (format.ToFile(list), list.Diagnostics);
        }
        catch (LatexAlgebraException refusal)
        {
            return (null, refusal.Diagnostics);
        }
    }

    private void Save(byte[] file, Destination destination, int number)
    {
        if (destination.PathOf(number) is not { } path)
        {
            _terminal.OutputBytes.Write(file);
            return;
        }

        Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path))!);
        File.WriteAllBytes(path, file);
        if (destination.IsFolder)
            _terminal.Output.WriteLine(path);
    }
}
