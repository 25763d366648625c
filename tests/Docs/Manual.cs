namespace Algebra.Docs.Tests;

/// <summary>The README and the pages of the manual.</summary>
internal static class Manual
{
    public static string Root { get; } = FindRoot(AppContext.BaseDirectory);

    /// <summary>The path of each page from the root.</summary>
    public static IEnumerable<string> Pages => Directory.GetFiles(Path.Combine(Root, "docs"), "*.md")
        .Select(path => "docs/" + Path.GetFileName(path))
        .Order(StringComparer.Ordinal)
        .Prepend("README.md");

    public static string Read(string page) => File.ReadAllText(Path.Combine(Root, page));

    private static string FindRoot(string folder) =>
        File.Exists(Path.Combine(folder, "Algebra.sln")) ? folder : FindRoot(Path.GetDirectoryName(folder)!);
}
