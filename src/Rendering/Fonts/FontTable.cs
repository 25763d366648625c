using System.Buffers.Binary;

namespace Algebra.Rendering;

/// <summary>
/// A place in a big-endian OpenType table. What lies outside the table reads as zero, so no font can make a read fail.
/// </summary>
internal readonly struct FontTable(byte[]? data, int start = 0)
{
    public int Length => data is null ? 0 : Math.Max(0, data.Length - start);

    public ushort Unsigned(int offset) =>
        offset + 2 <= Length ? BinaryPrimitives.ReadUInt16BigEndian(data.AsSpan(start + offset)) : (ushort)0;

    public short Signed(int offset) => (short)Unsigned(offset);

    /// <summary>The subtable whose offset is stored at <paramref name="offset"/>.</summary>
    public FontTable Follow(int offset) => Unsigned(offset) is > 0 and var target ? new(data, start + target) : default;

    /// <summary>Reads this as a Coverage table: the index of a glyph in it, or -1.</summary>
    public int CoverageIndex(ushort glyph)
    {
        var hasRanges = Unsigned(0) == 2;
        int low = 0, high = Unsigned(2) - 1;
        while (low <= high)
        {
            var middle = (low + high) / 2;
            var record = 4 + (middle * (hasRanges ? 6 : 2));
            var first = Unsigned(record);
            if (glyph < first)
                high = middle - 1;
            else if (glyph > (hasRanges ? Unsigned(record + 2) : first))
                low = middle + 1;
            else
                return hasRanges ? Unsigned(record + 4) + glyph - first : middle;
        }

        return -1;
    }
}
