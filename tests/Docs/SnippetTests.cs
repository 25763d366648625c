using System.Reflection;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Algebra.Docs.Tests;

/// <summary>
/// Compiles and runs each C# block of the manual as a program. A comment after <c>Console.WriteLine(…);</c> is a line that it
/// must print, in which … stands for anything.
/// </summary>
public sealed partial class SnippetTests : IDisposable
{
    private const string ImplicitUsings = "global using System; global using System.Collections.Generic; global using System.IO; "
        + "global using System.Linq; global using System.Threading; global using System.Threading.Tasks;";

    private static readonly MetadataReference[] References =
    [
        .. ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!).Split(Path.PathSeparator)
            .Select(path => MetadataReference.CreateFromFile(path)),
    ];

    private readonly TextWriter _console = Console.Out;
    private readonly string _start = Environment.CurrentDirectory;
    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory();

    public static IEnumerable<object[]> Snippets =>
        Manual.Pages.SelectMany(page => Block().Matches(Manual.Read(page)).Select((_, index) => new object[] { page, index }));

    [Theory]
    [MemberData(nameof(Snippets))]
    public void Prints_what_its_comments_say(string page, int index)
    {
        var code = Block().Matches(Manual.Read(page))[index].Groups[1].Value;
        using var output = new StringWriter();
        Environment.CurrentDirectory = _folder.FullName;
        Console.SetOut(output);

        Compile(code).EntryPoint!.Invoke(null, [Array.Empty<string>()]);

        var printed = output.ToString().Split('\n', StringSplitOptions.TrimEntries);
        foreach (var promised in Promise().Matches(code).Select(match => match.Groups[1].Value.Trim()))
        {
            var pattern = $"^{Regex.Escape(promised).Replace("…", ".*", StringComparison.Ordinal)}$";
            printed.Any(line => Regex.IsMatch(line, pattern)).ShouldBeTrue($"It does not print {promised}, but:\n{output}");
        }
    }

    public void Dispose()
    {
        Console.SetOut(_console);
        Environment.CurrentDirectory = _start;
        _folder.Delete(recursive: true);
    }

    private static Assembly Compile(string code)
    {
        var compilation = CSharpCompilation.Create(
            "Snippet",
            [CSharpSyntaxTree.ParseText(code), CSharpSyntaxTree.ParseText(ImplicitUsings)],
            References,
            new CSharpCompilationOptions(OutputKind.ConsoleApplication, nullableContextOptions: NullableContextOptions.Enable));
        using var image = new MemoryStream();
        compilation.Emit(image).Diagnostics.Where(diagnostic => diagnostic.Severity >= DiagnosticSeverity.Warning)
            .ShouldBeEmpty();
        return Assembly.Load(image.ToArray());
    }

    [GeneratedRegex("^```csharp\n(.*?)^```", RegexOptions.Singleline | RegexOptions.Multiline)]
    private static partial Regex Block();

    [GeneratedRegex(@"Console\.WriteLine\(.*?\); +// (.*)")]
    private static partial Regex Promise();
}
