using System.Text;
using Algebra.Rendering;
using SkiaSharp;

namespace Algebra.Tests.Rendering;

public class SkiaOutputTests
{
    [Theory]
    [InlineData(20, 96, 0, 60, 20)]
    [InlineData(10, 96, 5, 40, 20)]
    [InlineData(20, 192, 5, 140, 60)]
    [InlineData(0.01, 1, 0, 1, 1)]
    public void The_size_follows_the_font_size_the_dpi_and_the_padding(
        float size, float dpi, float padding, int width, int height)
    {
        using var image = Samples.Rule(3, 1).ToPng(new() { FontSize = size, Dpi = dpi, Padding = padding }).Decode();

        (image.Width, image.Height).ShouldBe((width, height));
    }

    [Theory]
    [InlineData(12, 32, "#ff000000")]
    [InlineData(32, 15, "#ffff0000")]
    [InlineData(60, 32, "#ff7fbf7f")]
    [InlineData(101, 32, "#ff000000")]
    [InlineData(140, 32, "#ff0000ff")]
    [InlineData(1, 1, "#ffffffff")]
    public void Each_kind_of_item_is_painted_in_its_place(int x, int y, string argb)
    {
        using var image = Samples.Everything.ToPng().Decode();

        ShouldBeNear(image.GetPixel(x, y), SKColor.Parse(argb));
    }

    [Theory]
    [InlineData(SKEncodedImageFormat.Png, "#00000000")]
    [InlineData(SKEncodedImageFormat.Webp, "#00000000")]
    [InlineData(SKEncodedImageFormat.Jpeg, "#ffffffff")]
    public void The_background_is_transparent_where_the_format_allows(SKEncodedImageFormat format, string corner)
    {
        var (list, appearance) = (Samples.Rule(1, 1), new Appearance { Padding = 16, Color = Samples.Red });
        var file = format switch
        {
            SKEncodedImageFormat.Png => list.ToPng(appearance),
            SKEncodedImageFormat.Webp => list.ToWebp(appearance),
            _ => list.ToJpeg(appearance),
        };

        using var codec = SKCodec.Create(new MemoryStream(file));
        using var image = SKBitmap.Decode(codec);
        codec.EncodedFormat.ShouldBe(format);
        ShouldBeNear(image.GetPixel(0, 0), SKColor.Parse(corner));
        ShouldBeNear(image.GetPixel(26, 26), SKColors.Red);
    }

    [Fact]
    public void The_files_record_their_dpi()
    {
        var appearance = new Appearance { Dpi = 300 };

        Convert.ToHexString(Samples.Rule(1, 1).ToPng(appearance)[37..54]).ShouldBe("7048597300002E2300002E230178A53F76");
        Samples.Rule(1, 1).ToJpeg(appearance)[13..18].ShouldBe([1, 1, 44, 1, 44]);
    }

    [Fact]
    public void An_image_that_is_too_large_is_refused_but_its_svg_is_not()
    {
        var list = Samples.Rule(400, 401);

        Should.Throw<LatexAlgebraException>(() => list.ToPng()).Error.Message.ShouldContain("8000 × 8020 pixels");
        Samples.CodeOf(() => list.ToJpeg()).ShouldBe("image-too-large");
        Samples.CodeOf(() => Samples.Rule(1, 1).ToPng(new() { Dpi = 1e30f })).ShouldBe("image-too-large");
        Samples.CodeOf(() => Samples.Rule(1e9f, 1).ToPdf()).ShouldBe("image-too-large");
        Should.Throw<LatexAlgebraException>(() => Samples.Rule(1000, 1).ToWebp()).Error.Message.ShouldContain("16,383");
        list.ToSvg().ShouldContain("width=\"8000px\"");
    }

    [Fact]
    public void A_pdf_has_a_page_of_the_picture_s_size_and_its_links()
    {
        var pdf = Encoding.Latin1.GetString(Samples.Everything.ToPdf());

        pdf.ShouldStartWith("%PDF-");
        pdf.ShouldContain("/MediaBox [0 0 123 48]");
        pdf.ShouldContain("/URI (https://example.com/?a=1&b=2)");
    }

    [Fact]
    public void A_pdf_is_vector() => Encoding.Latin1.GetString(Samples.Rule(1, 1).ToPdf()).ShouldNotContain("/Subtype /Image");

    [Fact]
    public void Drawing_on_a_canvas_respects_and_keeps_its_state()
    {
        using var bitmap = new SKBitmap(100, 100);
        using var canvas = new SKCanvas(bitmap);
        canvas.Clear(SKColors.Yellow);
        canvas.Scale(2);

        Samples.Rule(1, 1).Draw(canvas, 10, 20, new() { FontSize = 10, Padding = 2, Background = Rgba.White });

        (canvas.SaveCount, canvas.TotalMatrix).ShouldBe((1, SKMatrix.CreateScale(2, 2)));
        new[] { 19, 20, 23, 24, 43, 44, 47, 48 }.Select(x => bitmap.GetPixel(x, 50)).ShouldBe(
            [SKColors.Yellow, SKColors.White, SKColors.White, SKColors.Black, SKColors.Black, SKColors.White, SKColors.White, SKColors.Yellow]);
    }

    [Theory]
    [InlineData("")]
    [InlineData("<svg onload='alert(1)'/>")]
    public void Only_raster_files_are_images(string file) =>
        Samples.CodeOf(() => EmbeddedImage.Load(Encoding.UTF8.GetBytes(file))).ShouldBe("invalid-image");

    private static void ShouldBeNear(SKColor actual, SKColor expected)
    {
        int[] differences =
            [actual.Red - expected.Red, actual.Green - expected.Green, actual.Blue - expected.Blue, actual.Alpha - expected.Alpha];
        differences.Max(Math.Abs).ShouldBeLessThan(40, $"{actual} is not {expected}");
    }
}
