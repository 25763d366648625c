using System.Text.RegularExpressions;

namespace Algebra.Docs.Tests;

public partial class LinkTests
{
    public static TheoryData<string> Pages => [.. Manual.Pages];

    [Theory]
    [MemberData(nameof(Pages))]
    public void Each_link_leads_to_a_file(string page)
    {
        var folder = Path.GetDirectoryName(Path.Combine(Manual.Root, page))!;
        var targets = Link().Matches(Code().Replace(Manual.Read(page), "")).Select(link => link.Groups[1].Value);

        targets.Where(target => !Path.Exists(Path.Combine(folder, target))).ShouldBeEmpty();
    }

    [Fact]
    public void The_readme_lists_every_page() =>
        Manual.Pages.Skip(1).Where(page => !Manual.Read("README.md").Contains($"({page})", StringComparison.Ordinal))
            .ShouldBeEmpty();

    [GeneratedRegex(@"\]\(([^)#:]+)[)#]")]
    private static partial Regex Link();

    [GeneratedRegex("(`+).*?\\1", RegexOptions.Singleline)]
    private static partial Regex Code();
}
