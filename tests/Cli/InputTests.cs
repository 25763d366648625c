using System.Text;

namespace Algebra.Cli.Tests;

public class InputTests
{
    public static TheoryData<string, bool> Encodings => new()
    {
        { "utf-8", false }, { "utf-8", true }, { "utf-16", false }, { "utf-16", true }, { "utf-16BE", false },
        { "utf-16BE", true }, { "utf-32", true }, { "windows-1252", false },
    };

    [Theory]
    [MemberData(nameof(Encodings))]
    public void Reads_formulas_as_people_save_them(string encoding, bool hasMark)
    {
        var run = ToolRun.WithInput(Saved("6×7\r\n\r\n\u00A0\r\n3²\u00A0+\u00A01\r\n", encoding, hasMark), "eval");

        (run.Output, run.Error).ShouldBe(("42\n10\n", ""));
    }

    [Theory]
    [MemberData(nameof(Encodings))]
    public void Reads_a_batch_as_people_save_it(string encoding, bool hasMark)
    {
        const string Lines = "{\"op\":\"eval\",\"tex\":\"6×7\"}\r\n\r\n\u00A0{\"op\":\u00A0\"eval\",\"tex\":\"3²\"}";

        var replies = ToolRun.WithInput(Saved(Lines, encoding, hasMark), "batch").Replies;

        replies.Select(reply => reply.GetProperty("latex").GetString()).ShouldBe(["42", "9"]);
    }

    [Theory]
    [InlineData("1+\n2\n-3", "3\n-3\n")]
    [InlineData("1\n+2", "3\n")]
    [InlineData("\\frac{1\n}{2}\n% a comment\n5", "\\frac{1}{2}\n5\n")]
    [InlineData("$$\n2^3\n$$\n\\[\n4\n\\]", "8\n4\n")]
    [InlineData("\\begin{vmatrix}1&2\\\\[2pt]\n3&4\n\\end{vmatrix}\n7", "-2\n7\n")]
    [InlineData("\\newcommand{\\two}{2}\n\\two+1", "3\n")]
    public void A_formula_goes_on_while_it_is_open(string file, string expected) =>
        ToolRun.WithInput(file, "eval").Output.ShouldBe(expected);

    [Fact]
    public void A_bad_formula_is_placed_in_its_file_and_the_rest_are_done()
    {
        var path = Path.Combine(Path.GetTempPath(), $"{Guid.NewGuid():N}.tex");
        File.WriteAllText(path, "1+1\n\n2+\\oops\n3+3\n");

        var run = ToolRun.Of("eval", path);
        File.Delete(path);

        (run.Output, run.ExitCode).ShouldBe(("2\n6\n", 1));
        run.Error.ShouldStartWith($"{path}:3:3: error unknown-command");
    }

    private static byte[] Saved(string text, string name, bool hasMark)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);
        return [.. hasMark ? encoding.GetPreamble() : [], .. encoding.GetBytes(text)];
    }
}
