using System.Text;

namespace Algebra.Tests.Rendering;

/// <summary>Builds a tiny TrueType font in which each character is a square, so that no test needs an installed font.</summary>
internal static class BoxFont
{
    private const int UnitsPerEm = 1000;

    /// <summary>A font file whose glyph n is the nth of <paramref name="characters"/>, counted from 1.</summary>
    public static byte[] With(string characters, int advance = 600, int weight = 400)
    {
        var count = characters.Length + 1;
        byte[] square = [.. Words(1, 50, 0, 550, 500, 3, 0), 1, 1, 1, 1, .. Words(50, 0, 500, 0, 0, 500, 0, -500)];
        return Assemble(new(StringComparer.Ordinal)
        {
            ["OS/2"] = [.. Words(0, advance, weight, 5), .. new byte[70]],
            ["cmap"] = CharacterMap(characters),
            ["glyf"] = [.. Enumerable.Repeat(square, count).SelectMany(bytes => bytes)],
            ["head"] = [.. Words(1, 0, 1, 0, 0, 0, 0x5F0F, 0x3CF5, 0, UnitsPerEm), .. new byte[16], .. Words(0, 0, 600, 500, 0, 8, 2, 0, 0)],
            ["hhea"] = Words(1, 0, 800, -200, 0, advance, 0, 0, 550, 1, 0, 0, 0, 0, 0, 0, 0, count),
            ["hmtx"] = [.. Enumerable.Repeat(Words(advance, 50), count).SelectMany(bytes => bytes)],
            ["loca"] = Words([.. Enumerable.Range(0, count + 1).Select(glyph => glyph * square.Length / 2)]),
            ["maxp"] = [.. Words(1, 0, count, 4, 1, 0, 0, 1), .. new byte[16]],
        });
    }

    private static byte[] CharacterMap(string characters)
    {
        var groups = characters.Select((character, index) => (character, Glyph: index + 1)).OrderBy(group => group.character);
        return
        [
            .. Words(0, 1, 3, 10), .. Longs(12), .. Words(12, 0), .. Longs(16 + 12 * characters.Length, 0, characters.Length),
            .. groups.SelectMany(group => Longs(group.character, group.character, group.Glyph)),
        ];
    }

    private static byte[] Assemble(SortedDictionary<string, byte[]> tables)
    {
        List<byte> directory = [.. Words(1, 0, tables.Count, 128, 3, 0)], body = [];
        foreach (var (tag, table) in tables)
        {
            directory.AddRange([.. Encoding.ASCII.GetBytes(tag), .. Longs(0, 12 + 16 * tables.Count + body.Count, table.Length)]);
            body.AddRange([.. table, .. new byte[-table.Length & 3]]);
        }

        return [.. directory, .. body];
    }

    private static byte[] Words(params int[] values) =>
        [.. values.SelectMany(value => new[] { (byte)(value >> 8), (byte)value })];

    private static byte[] Longs(params int[] values) => [.. values.SelectMany(value => Words(value >> 16, value))];
}
