using Algebra.Rendering;

namespace Algebra.Tests.Rendering;

public class MathFontTests
{
    [Fact]
    public void A_math_font_loads_from_a_stream()
    {
        using var stream = new MemoryStream(Embedded("NewCMMath-Regular.otf"));

        MathFont.Load(stream).Name.ShouldStartWith("NewComputerModern");
    }

    [Theory]
    [InlineData(0)]
    [InlineData(11)]
    [InlineData(5_000)]
    [InlineData(600_000)]
    public void A_file_cut_short_is_refused(int length)
    {
        var data = Embedded("NewCMMath-Regular.otf")[..length];

        Should.Throw<LatexAlgebraException>(() => MathFont.Load(data)).Error.Code.ShouldBe("invalid-font");
    }

    [Fact]
    public void A_font_without_a_MATH_table_is_refused()
    {
        var data = Embedded("NewCM10-Regular.otf");
        "MATX"u8.CopyTo(data.AsSpan(data.AsSpan().IndexOf("MATH"u8)));

        Should.Throw<LatexAlgebraException>(() => MathFont.Load(data)).Message.ShouldContain("MATH table");
    }

    private static byte[] Embedded(string name)
    {
        using var stream = typeof(MathFont).Assembly.GetManifestResourceStream(name)!;
        var data = new byte[stream.Length];
        stream.ReadExactly(data);
        return data;
    }
}
