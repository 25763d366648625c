using System.Text;
using System.Text.Json;

namespace Algebra.Cli.Tests;

/// <summary>One run of the tool, in this process.</summary>
internal sealed record ToolRun(int ExitCode, byte[] OutputBytes, string Error)
{
    public string Output => Encoding.UTF8.GetString(OutputBytes);

    public JsonElement[] Replies =>
        [.. Output.Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(line => JsonElement.Parse(line))];

    public static ToolRun Of(params string[] arguments) => WithInput([], arguments);

    public static ToolRun WithInput(string input, params string[] arguments) =>
        WithInput(Encoding.UTF8.GetBytes(input), arguments);

    public static ToolRun WithInput(byte[] input, params string[] arguments)
    {
        using MemoryStream output = new(), error = new();
        var exitCode = Tool.Run(arguments, new Terminal(() => new MemoryStream(input), output, error));
        return new ToolRun(exitCode, output.ToArray(), Encoding.UTF8.GetString(error.ToArray()));
    }

    /// <summary>The reply to one line of a batch.</summary>
    public static JsonElement Ask(string request) => WithInput(request, "batch").Replies.Single();
}
