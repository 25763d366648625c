using System.Text;
using System.Text.Unicode;

namespace Algebra.Cli;

/// <summary>Tells the encodings that people save files in apart: UTF-8, UTF-16, UTF-32 and Windows-1252.</summary>
internal static class Encodings
{
    /// <summary>How many bytes <see cref="Wide"/> looks at.</summary>
    public const int SignatureLength = 4;

    /// <summary>UTF-16 or UTF-32, by the byte-order mark or the zero byte of a first ASCII character; otherwise null.</summary>
    public static Encoding? Wide(ReadOnlySpan<byte> start) => start switch
    {
        [0xFF, 0xFE, 0, 0, ..] or [not 0, 0, 0, 0, ..] => Encoding.UTF32,
        [0, 0, 0xFE, 0xFF, ..] or [0, 0, 0, not 0, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: false),
        [0xFF, 0xFE, ..] or [not 0, 0, ..] or [_, _, not 0, 0, ..] => Encoding.Unicode,
        [0xFE, 0xFF, ..] or [0, not 0, ..] or [_, _, 0, not 0, ..] => Encoding.BigEndianUnicode,
        _ => null,
    };

    /// <summary>The text without its byte-order mark.</summary>
    public static string Decode(ReadOnlySpan<byte> bytes) => (Wide(bytes) ?? Narrow(bytes)).GetString(bytes).TrimStart('\uFEFF');

    /// <summary>UTF-8 where the bytes are that, and otherwise Windows-1252.</summary>
    public static Encoding Narrow(ReadOnlySpan<byte> bytes) => Utf8.IsValid(bytes) ? Encoding.UTF8 : Windows1252();

    private static Encoding Windows1252() => CodePagesEncodingProvider.Instance.GetEncoding(1252)!;
}
