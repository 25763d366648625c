using System.Collections.Concurrent;
using HarfBuzzSharp;

namespace Algebra.Rendering;

/// <summary>
/// Finds a font for a character among the files in some folders. Skia cannot do it on Linux without fontconfig, which a bare
/// container lacks. The folders are read once, when a character is first asked for.
/// </summary>
internal sealed class FontFolders(Func<IEnumerable<string>> folders)
{
    private const int RegularWeight = 400;

    private static readonly string[] Extensions = [".otf", ".ttf", ".ttc", ".otc"];

    // These suit Computer Modern better than a sans-serif does.
    private static readonly string[] SerifNames = ["serif", "naskh", "times", "song", "simsun", "mincho", "ming"];

    private readonly Lazy<Candidate[]> _candidates = new(() => Scan(folders()));
    private readonly ConcurrentDictionary<int, Candidate?> _choices = new();

    /// <summary>The folders where Linux, Windows, macOS and Android keep fonts.</summary>
    public static FontFolders System { get; } = new(SystemFolders);

    /// <summary>The best font that has the character, or null.</summary>
    public OpenTypeFont? Find(int codePoint) => _choices.GetOrAdd(codePoint, Choose, _candidates.Value)?.Font.Value;

    private static Candidate? Choose(int codePoint, Candidate[] candidates) =>
        Array.Find(candidates,
            candidate => candidate.Characters.TryGetNominalGlyph(codePoint, out _) && candidate.Font.Value is not null);

    private static IEnumerable<string> SystemFolders()
    {
        var local = Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData);
        string[] folders =
        [
            Environment.GetFolderPath(Environment.SpecialFolder.Fonts),
            Path.Combine(local, OperatingSystem.IsWindows() ? @"Microsoft\Windows\Fonts" : "fonts"),
            "/usr/share/fonts", "/usr/local/share/fonts", "/System/Library/Fonts", "/Library/Fonts", "/system/fonts",
        ];
        return folders.Where(Path.IsPathFullyQualified);
    }

    private static Candidate[] Scan(IEnumerable<string> folders)
    {
        var search = new EnumerationOptions { RecurseSubdirectories = true, MaxRecursionDepth = 6 };
        return
        [
            .. folders.Where(Directory.Exists)
                .SelectMany(folder => Directory.EnumerateFiles(folder, "*", search))
                .Where(path => Extensions.Contains(Path.GetExtension(path), StringComparer.OrdinalIgnoreCase))
                .Select(Inspect)
                .OfType<Candidate>()
                .OrderBy(candidate => candidate.Penalty)
                .ThenBy(candidate => candidate.Path, StringComparer.Ordinal),
        ];
    }

    // HarfBuzz maps the file into memory, so only the pages of the few tables that are looked at are read.
    private static Candidate? Inspect(string path)
    {
        if (!File.Exists(path) || IsNamed(path, "LastResort"))
            return null;

        using var file = Blob.FromFile(path);
        using var face = new Face(file, 0);
        var tables = face.Tables.Select(tag => tag.ToString()).ToArray();
        var hasOutlines = tables.Intersect(["glyf", "CFF ", "CFF2"]).Any() && !tables.Intersect(["sbix", "CBDT", "COLR"]).Any();
        return hasOutlines ? new(path, Penalty(path, face), new Font(face), new(() => Load(path))) : null;
    }

    private static int Penalty(string path, Face face)
    {
        using var blob = face.ReferenceTable(Tag.Parse("OS/2"));
        var metrics = new FontTable(blob.Length == 0 ? null : blob.AsSpan().ToArray());
        var (weight, isItalic) = (metrics.Unsigned(4), (metrics.Unsigned(62) & 1) != 0);
        var isSerif = SerifNames.Any(name => IsNamed(path, name));
        return Math.Abs(weight - RegularWeight) + (isItalic ? 1000 : 0) + (IsNamed(path, "mono") ? 20 : 0) + (isSerif ? 0 : 10);
    }

    private static bool IsNamed(string path, string part) =>
        Path.GetFileName(path).Contains(part, StringComparison.OrdinalIgnoreCase);

    private static OpenTypeFont? Load(string path)
    {
        try
        {
            return TextFont.Load(File.ReadAllBytes(path)).Face;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or LatexAlgebraException)
        {
            return null;
        }
    }

    private sealed record Candidate(string Path, int Penalty, Font Characters, Lazy<OpenTypeFont?> Font);
}
