using SkiaSharp;

namespace Algebra.Rendering;

/// <summary>A picture for <c>\includegraphics</c>: a PNG, JPEG, WebP or GIF file.</summary>
public sealed class EmbeddedImage
{
    private EmbeddedImage(ImmutableArray<byte> data, string mediaType, int width, int height) =>
        (Data, MediaType, Width, Height) = (data, mediaType, width, height);

    /// <summary>The bytes of the file.</summary>
    public ImmutableArray<byte> Data { get; }

    /// <summary>The type of the file, such as <c>image/png</c>.</summary>
    public string MediaType { get; }

    /// <summary>The width in pixels.</summary>
    public int Width { get; }

    /// <summary>The height in pixels.</summary>
    public int Height { get; }

    /// <summary>Copies the bytes of an image file.</summary>
    /// <exception cref="LatexAlgebraException">They are not such a file, or it has more than 64 megapixels.</exception>
    public static EmbeddedImage Load(ReadOnlySpan<byte> file)
    {
        using var data = SKData.CreateCopy(file);
        using var codec = SKCodec.Create(data);
        var mediaType = codec?.EncodedFormat switch
        {
            SKEncodedImageFormat.Png => "image/png",
            SKEncodedImageFormat.Jpeg => "image/jpeg",
            SKEncodedImageFormat.Webp => "image/webp",
            SKEncodedImageFormat.Gif => "image/gif",
            _ => throw new LatexAlgebraException(OutputErrors.InvalidImage, "The image is not a PNG, JPEG, WebP or GIF file."),
        };
        OutputErrors.CheckPixels(codec.Info.Width, codec.Info.Height);
        return new([.. file], mediaType, codec.Info.Width, codec.Info.Height);
    }
}
