namespace Algebra.Tests.Rendering;

/// <summary>Keeps the manual's pictures in step with the renderer. With UPDATE_DOCS=1 the tests draw them anew.</summary>
public class GalleryTests
{
    private const string Introduction = """
        # Gallery

        The library drew each of these pictures from the LaTeX below it. [Rendering](rendering.md) explains the options.
        To draw them anew, run `UPDATE_DOCS=1 dotnet test tests/Rendering --filter Gallery`.

        """;

    [Fact]
    public void The_banner_is_current() => ShouldBeCurrent("images/banner.svg", Exhibits.Banner.ToSvg());

    [Fact]
    public void The_pictures_are_current()
    {
        foreach (var exhibit in Exhibits.Gallery)
            ShouldBeCurrent(PathOf(exhibit), exhibit.ToSvg());
    }

    [Fact]
    public void The_page_shows_each_picture() => ShouldBeCurrent(
        "gallery.md",
        Introduction + string.Concat(Exhibits.Gallery.Select(exhibit =>
            $"\n## {exhibit.Title}\n\n![{exhibit.Title}]({PathOf(exhibit)})\n\n```latex\n{exhibit.Latex}\n```\n")));

    private static string PathOf(Exhibit exhibit) => $"images/gallery/{exhibit.Name}.svg";

    private static void ShouldBeCurrent(string name, string content)
    {
        var root = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(root.FullName, "Algebra.sln")))
            root = root.Parent.ShouldNotBeNull();

        var file = new FileInfo(Path.Combine(root.FullName, "docs", name));
        if (Environment.GetEnvironmentVariable("UPDATE_DOCS") == "1")
        {
            file.Directory!.Create();
            File.WriteAllText(file.FullName, content);
        }

        (File.ReadAllText(file.FullName).ReplaceLineEndings() == content.ReplaceLineEndings())
            .ShouldBeTrue($"docs/{name} is stale. Run this test with UPDATE_DOCS=1.");
    }
}
