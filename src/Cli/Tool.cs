using System.CommandLine;

namespace Algebra.Cli;

/// <summary>The command line: which commands there are, and what becomes of a fault that none of them handles.</summary>
internal static class Tool
{
    public const string Name = "latex-algebra";

    public static int Run(string[] arguments, Terminal terminal)
    {
        try
        {
            return TryRunPlain(arguments, terminal) ?? Parse(arguments, terminal);
        }
        catch (Exception exception) when (exception is UsageException or IOException or UnauthorizedAccessException)
        {
            return Refuse(terminal, exception.Message);
        }
        catch (FieldException exception)
        {
            Reports.Write(terminal.Error, exception.Fault.Diagnostics, new SourceText(exception.Latex, exception.Field));
            return ExitCodes.BadUsage;
        }
    }

    /// <summary>An operation and one formula need no parser of options, which takes a tenth of the time to start.</summary>
    private static int? TryRunPlain(string[] arguments, Terminal terminal)
    {
        if (arguments is not [var name, [not ('-' or '/'), ..] formula] || InputFiles.IsPath(formula)
            || Operations.Find(name) is not { Summary: not null } operation || operation.Takes.HasFlag(Takes.Other))
        {
            return null;
        }

        var request = new Request(new LatexAlgebra(), formula) { WantsFields = false };
        return FormulaCommand.Show(operation, request, new SourceText(formula), terminal)
            ? ExitCodes.Success
            : ExitCodes.BadFormula;
    }

    private static int Parse(string[] arguments, Terminal terminal)
    {
        // A formula may start with @, and -xy is a formula rather than two flags.
        var parsed = Commands(terminal).Parse(arguments, new() { ResponseFileTokenReplacer = null, EnablePosixBundling = false });
        return parsed.Errors.Count > 0 && arguments.Length > 0
            ? Refuse(terminal, $"{Complaint(parsed, arguments[0])} See {Name} --help.")
            : parsed.Invoke(new() { Output = terminal.Output, Error = terminal.Error, EnableDefaultExceptionHandler = false });
    }

    private static RootCommand Commands(Terminal terminal)
    {
        var root = new RootCommand("Reads LaTeX, computes with it, writes it back and draws it.");
        foreach (var operation in Operations.All)
        {
            if (operation.Summary is not null)
                root.Add(FormulaCommand.For(operation, terminal));
        }

        root.Add(RenderCommand.Create(terminal));
        root.Add(FilterCommand.Create(terminal));
        root.Add(BatchCommand.Create(terminal));
        root.Add(InteractiveCommand.Create(terminal));
        HelpExamples.AddTo(root);
        return root;
    }

    private static string Complaint(System.CommandLine.ParseResult parsed, string first) =>
        parsed.CommandResult.Command is RootCommand && !first.StartsWith('-')
            ? $"There is no command '{first}'."
            : parsed.Errors[0].Message;

    private static int Refuse(Terminal terminal, string message)
    {
        terminal.Error.WriteLine($"{Name}: {message}");
        return ExitCodes.BadUsage;
    }
}
