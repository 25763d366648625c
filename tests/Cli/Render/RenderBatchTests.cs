using System.Buffers.Binary;
using Algebra.Rendering;

namespace Algebra.Cli.Tests;

public class RenderBatchTests
{
    [Theory]
    [InlineData("true", 0.74, 1.343, 0.686)]
    [InlineData("false", 0.638, 0.859, 0.345)]
    public void The_reply_has_the_box_in_em_without_padding(string display, double width, double height, double depth)
    {
        var reply = ToolRun.Ask($$"""{"op":"render","tex":"\\frac12","picture":{"padding":9},"display":{{display}}}""");

        reply.GetProperty("text").GetString().ShouldStartWith("<svg");
        reply.GetProperty("width").GetDouble().ShouldBe(width, 0.002);
        reply.GetProperty("height").GetDouble().ShouldBe(height, 0.002);
        reply.GetProperty("depth").GetDouble().ShouldBe(depth, 0.002);
    }

    [Fact]
    public void A_binary_file_is_in_base64()
    {
        var reply = ToolRun.Ask("""{"op":"render","tex":"\\rule{3em}{1em}","format":"png","picture":{"size":10,"dpi":192}}""");

        const int WidthInHeader = 16;
        BinaryPrimitives.ReadInt32BigEndian(reply.GetProperty("text").GetBytesFromBase64().AsSpan(WidthInHeader)).ShouldBe(60);
    }

    [Fact]
    public void The_display_list_reads_back()
    {
        var reply = ToolRun.Ask("""{"op":"render","tex":"\\two","format":"json","options":{"macros":{"two":"ab"}}}""");

        DisplayList.FromJson(reply.GetProperty("text").GetString()!).Items.Length.ShouldBe(2);
    }

    [Theory]
    [InlineData("""{"op":"render","tex":"x+\\oops"}""", "unknown-command")]
    [InlineData("""{"op":"render","tex":"\\rule{999em}{999em}","format":"png"}""", "image-too-large")]
    [InlineData("""{"op":"render","tex":"x","format":"gif"}""", "bad-request")]
    [InlineData("""{"op":"render","tex":"x","picture":{"font":"a.otf"}}""", "bad-request")]
    [InlineData("""{"op":"render","tex":"x","picture":{"trust":1}}""", "bad-request")]
    public void A_failure_has_its_code(string request, string code) =>
        ToolRun.Ask(request).GetProperty("error").GetProperty("code").GetString().ShouldBe(code);

    [Fact]
    public void Every_setting_in_the_help_is_understood()
    {
        foreach (var setting in PictureSetting.All)
        {
            var reply = ToolRun.Ask($$"""{"op":"render","picture":{"{{setting.Name}}":"?"},"tex":"x"}""");

            reply.GetProperty("error").GetProperty("message").GetString()!.ShouldContain("'?'");
        }
    }
}
