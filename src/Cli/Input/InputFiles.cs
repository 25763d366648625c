namespace Algebra.Cli;

/// <summary>Reads a whole file, or standard input, as text.</summary>
internal static class InputFiles
{
    private const int MaxMegabytes = 64;

    /// <param name="path">The file, or null or <c>-</c> for standard input.</param>
    /// <param name="terminal">The standard streams.</param>
    public static SourceText Read(string? path, Terminal terminal)
    {
        if (path is null or "-")
            return ReadAll(terminal.Input, "Standard input");

        using var file = Open(path);
        return ReadAll(file, path) with { Origin = path };
    }

    public static FileStream Open(string path) =>
        Directory.Exists(path) ? throw new UsageException($"{path} is a folder, not a file.")
        : File.Exists(path) ? File.OpenRead(path)
        : throw new UsageException($"There is no file {path}.");

    /// <summary>Whether an argument is a path such as <c>sums.tex</c>. No formula ends in a point and letters.</summary>
    public static bool IsPath(string argument) => argument == "-"
        || (Path.GetExtension(argument) is ['.', _, _, ..] extension && extension[1..].All(char.IsAsciiLetter)
            && (extension is ".tex" or ".txt" || File.Exists(argument)));

    private static SourceText ReadAll(Stream stream, string name)
    {
        using var bytes = new MemoryStream();
        var block = new byte[1 << 16];
        while (stream.Read(block) is > 0 and var count)
        {
            bytes.Write(block, 0, count);
            if (bytes.Length > MaxMegabytes << 20)
                throw new UsageException(
                    $"{name} is larger than {MaxMegabytes} MB. The batch command streams input of any size.");
        }

        var content = bytes.GetBuffer().AsMemory(0, (int)bytes.Length);
        var text = Encodings.Decode(content.Span);
        return text.Contains('\0', StringComparison.Ordinal)
            ? throw new UsageException($"{name} is not text: it holds zero bytes.")
            : new SourceText(text) { Bytes = content };
    }
}
