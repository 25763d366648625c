using System.Text;
using Algebra.Rendering;

namespace Algebra.Cli;

/// <summary>A kind of file that a picture is written as.</summary>
/// <param name="Name">Its name, which is also its extension.</param>
/// <param name="WriteText">Writes it, if it is text.</param>
/// <param name="WriteBytes">Writes it, if it is not.</param>
internal sealed record PictureFormat(
    string Name, Func<DisplayList, string>? WriteText = null, Func<DisplayList, byte[]>? WriteBytes = null)
{
    public const string Names = "svg, png, jpeg, webp, pdf, json";

    /// <summary>The format of a name, or SVG for none.</summary>
    public static PictureFormat Named(string? name) => name?.ToLowerInvariant() switch
    {
        null or "svg" => new("svg", list => list.ToSvg()),
        "json" => new("json", list => list.ToJson()),
        "png" => new("png", WriteBytes: list => list.ToPng()),
        "jpeg" or "jpg" => new("jpg", WriteBytes: list => list.ToJpeg()),
        "webp" => new("webp", WriteBytes: list => list.ToWebp()),
        "pdf" => new("pdf", WriteBytes: list => list.ToPdf()),
        _ => throw new UsageException($"There is no picture format '{name}'. There are: {Names}."),
    };

    public byte[] ToFile(DisplayList list) => WriteBytes?.Invoke(list) ?? Encoding.UTF8.GetBytes(WriteText!(list) + "\n");

    /// <summary>The file as a field of JSON holds it: in base64, unless it is text.</summary>
    public string ToField(DisplayList list) => WriteText?.Invoke(list) ?? Convert.ToBase64String(WriteBytes!(list));
}
