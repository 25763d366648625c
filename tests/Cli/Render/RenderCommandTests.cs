using System.Text;
using System.Xml.Linq;

namespace Algebra.Cli.Tests;

public sealed class RenderCommandTests : IDisposable
{
    private readonly string _folder = Directory.CreateTempSubdirectory("latex-algebra-").FullName;

    public void Dispose() => Directory.Delete(_folder, recursive: true);

    [Fact]
    public void One_formula_is_printed_as_svg()
    {
        var run = ToolRun.Of("render", @"\half", "--macro", @"half=\frac12");

        (run.ExitCode, run.Error).ShouldBe((0, ""));
        LabelOf(run.Output).ShouldBe(@"\half");
    }

    [Theory]
    [InlineData("a.svg", "<svg")]
    [InlineData("a.PNG", "PNG")]
    [InlineData("a.jpg", "JFIF")]
    [InlineData("a.webp", "WEBP")]
    [InlineData("new/a.pdf", "%PDF")]
    [InlineData("a.json", "\"format\"")]
    public void The_extension_chooses_the_format(string name, string signature)
    {
        var path = Path.Combine(_folder, name);

        ToolRun.Of("render", "x^2", "-o", path).ExitCode.ShouldBe(0);

        Encoding.Latin1.GetString(File.ReadAllBytes(path), 0, 16).ShouldContain(signature);
    }

    [Theory]
    [InlineData("a\nb\n\nc\n", "a|b|c")]
    [InlineData("% title\r\na\r\nb", "a|b")]
    [InlineData("a\nb\n%\nc\n\nd\n\n%%%\n% next\ne\n%", "a\nb|c\n\nd|e")]
    [InlineData("\\begin{matrix}\n1\n\\end{matrix}\nb", "\\begin{matrix}\n1\n\\end{matrix}|b")]
    public void A_file_is_split_into_formulas(string file, string formulas)
    {
        var run = ToolRun.WithInput(file, "render", "--output", _folder);

        var paths = run.Output.Split('\n', StringSplitOptions.RemoveEmptyEntries);
        string.Join('|', paths.Select(path => LabelOf(File.ReadAllText(path)))).ShouldBe(formulas);
    }

    [Theory]
    [InlineData(@"\oops")]
    [InlineData(@"\frac{1}{")]
    [InlineData(@"\rule{1000em}{1000em}")]
    public void A_bad_formula_does_not_stop_the_rest(string bad)
    {
        var run = ToolRun.WithInput($"a\n{bad}\nc\n", "render", "-o", _folder, "--prefix", "eq", "--format", "png");

        run.ExitCode.ShouldBe(1);
        run.Error.ShouldStartWith("2:");
        run.Error.ShouldEndWith("Errors in 1 of 3 formulas.\n");
        Directory.GetFiles(_folder).Select(Path.GetFileName).Order().ShouldBe(["eq001.png", "eq003.png"]);
    }

    [Fact]
    public void A_drawn_error_is_written_and_reported()
    {
        var run = ToolRun.Of("render", @"x+\oops", "--draw-errors");

        run.ExitCode.ShouldBe(1);
        run.Output.ShouldContain("#cc0000");
        run.Error.ShouldContain("unknown-command");
    }

    [Theory]
    [InlineData(true, "\r0/2\r   \r\r1/2\r   \r")]
    [InlineData(false, "")]
    public void Progress_shows_only_on_a_terminal(bool isShown, string progress)
    {
        using var error = new MemoryStream();
        var terminal = new Terminal(() => new MemoryStream("a\nb"u8.ToArray()), Stream.Null, error)
        {
            IsErrorShown = () => isShown,
        };

        Tool.Run(["render", "-o", _folder], terminal).ShouldBe(0);

        Encoding.UTF8.GetString(error.ToArray()).ShouldBe(progress);
    }

    [Theory]
    [InlineData("--size 10", "width=\"40px\"")]
    [InlineData("--padding 5", "width=\"90px\"")]
    [InlineData("--em", "width=\"4em\"")]
    [InlineData("--fit 40x100", "width=\"40px\"")]
    [InlineData("--fit 50x100 --size 1 --enlarge", "width=\"50px\"")]
    [InlineData("--max-width 200 --align right", "width=\"200px\"")]
    [InlineData("--color blue", "fill=\"#0000ff\"")]
    [InlineData("--background #abc", "fill=\"#aabbcc\"")]
    public void Options_change_the_picture(string options, string part) =>
        ToolRun.Of(["render", @"\rule{4em}{1em}", .. options.Split(' ')]).Output.ShouldContain(part);

    [Theory]
    [InlineData("--size 0", "FontSize")]
    [InlineData("--size big", "size takes a number")]
    [InlineData("--color nope", "no colour")]
    [InlineData("--fit 30", "300x80")]
    [InlineData("--align top", "left, center")]
    [InlineData("--format gif --prefix a", "svg, png")]
    [InlineData("--font missing.otf", "no file")]
    [InlineData("--prefix a/b", "--prefix")]
    [InlineData("--inline --display", "not both")]
    [InlineData("-o one.svg", "need a folder")]
    public void A_bad_option_is_refused(string options, string message)
    {
        var run = ToolRun.WithInput("a\nb", ["render", .. options.Split(' ')]);

        (run.ExitCode, run.Output).ShouldBe((2, ""));
        run.Error.ShouldContain(message);
    }

    private static string LabelOf(string svg) => XElement.Parse(svg).Attribute("aria-label")!.Value;
}
