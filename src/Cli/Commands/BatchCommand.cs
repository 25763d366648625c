using System.CommandLine;

namespace Algebra.Cli;

internal static class BatchCommand
{
    public static Command Create(Terminal terminal)
    {
        var file = new Argument<string>("file")
        {
            Description = "The requests. Without it, standard input is read.",
            Arity = ArgumentArity.ZeroOrOne,
        };
        var command = new Command("batch", "Answer one JSON request per line, with one JSON reply per line.") { file };
        command.SetAction(parsed =>
        {
            using var opened = Arguments.NoOption(parsed.GetValue(file)) is not (null or "-") and var path
                ? InputFiles.Open(path)
                : null;
            BatchServer.Serve(opened ?? terminal.Input, terminal.OutputBytes);
            return ExitCodes.Success;
        });
        return command;
    }
}
