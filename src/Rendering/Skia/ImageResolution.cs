using System.Buffers.Binary;

namespace Algebra.Rendering;

/// <summary>Records the DPI in an image file, which Skia does not, so that a word processor shows it at the right size.</summary>
internal static class ImageResolution
{
    private const double MetresPerInch = 0.0254;

    /// <summary>Adds a <c>pHYs</c> chunk after the header.</summary>
    public static byte[] InPng(byte[] file, float dpi)
    {
        const int HeaderEnd = 33;
        const byte Metres = 1;
        Span<byte> chunk = [0, 0, 0, 9, .. "pHYs"u8, 0, 0, 0, 0, 0, 0, 0, 0, Metres, 0, 0, 0, 0];
        var density = (int)Math.Round(dpi / MetresPerInch);
        BinaryPrimitives.WriteInt32BigEndian(chunk[8..], density);
        BinaryPrimitives.WriteInt32BigEndian(chunk[12..], density);
        BinaryPrimitives.WriteUInt32BigEndian(chunk[^4..], Crc32(chunk[4..^4]));
        return [.. file.AsSpan(0, HeaderEnd), .. chunk, .. file.AsSpan(HeaderEnd)];
    }

    /// <summary>Fills in the density of the JFIF header.</summary>
    public static byte[] InJpeg(byte[] file, float dpi)
    {
        const byte Inches = 1;
        if (file.AsSpan(6).StartsWith("JFIF"u8))
        {
            var density = (ushort)Math.Clamp(Math.Round(dpi), 1, ushort.MaxValue);
            file[13] = Inches;
            BinaryPrimitives.WriteUInt16BigEndian(file.AsSpan(14), density);
            BinaryPrimitives.WriteUInt16BigEndian(file.AsSpan(16), density);
        }

        return file;
    }

    private static uint Crc32(ReadOnlySpan<byte> bytes)
    {
        var crc = uint.MaxValue;
        foreach (var next in bytes)
        {
            crc ^= next;
            for (var bit = 0; bit < 8; bit++)
                crc = (crc >> 1) ^ ((crc & 1) * 0xEDB88320);
        }

        return ~crc;
    }
}
