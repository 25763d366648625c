using System.Numerics;

namespace Algebra.Parsing;

/// <summary>Finds what the author of an unknown command or environment may have meant.</summary>
internal static class Suggestions
{
    public const int MaxLength = 40;

    // Of names that are equally near, one of these is the likeliest.
    private const string Common = @" \frac \sqrt \left \right \sin \cos \tan \log \ln \lim \sum \int \cdot \times \alpha \beta \theta \pi \infty \text ";

    /// <summary>The built-in spellings by length, each with its set of letters.</summary>
    private static readonly (string Name, uint Letters)[][] ByLength = [.. Enumerable.Range(0, MaxLength + 3).Select(
        length => BuiltInCommands.Names.Where(name => name.Length == length).Order(StringComparer.Ordinal).Select(WithLetters).ToArray())];

    /// <summary>The nearest known name, or a known command and the letters that ran into it, as in <c>\sinx</c>.</summary>
    public static string? For(ReadOnlySpan<char> unknown, CommandRegistry commands, IEnumerable<string> macros)
    {
        if (unknown.Length is < 3 or > MaxLength)
            return null;

        var search = new Search(unknown);
        foreach (var name in macros)
            search.Consider(name);
        foreach (var name in commands.AddedNames)
            search.Consider(name);
        if (search.Best is null && unknown[0] == '\\' && unknown.Length > 3 && commands.Find(unknown[..^1]) is { } command && IsCommon(command.Name))
            return $"{unknown[..^1]} {unknown[^1]}";

        for (var edits = 1; edits <= search.MaxEdits && search.Best is null; edits++)
            search.ConsiderBuiltIn(edits);
        return search.Best ?? Split(unknown, commands);
    }

    private static bool IsCommon(string name) =>
        Common.IndexOf(name, StringComparison.Ordinal) is > 0 and var at && Common[at - 1] == ' ' && Common[at + name.Length] == ' ';

    private static string? Split(ReadOnlySpan<char> unknown, CommandRegistry commands)
    {
        for (var end = unknown.Length - 1; unknown[0] == '\\' && end >= Math.Max(3, unknown.Length - 2); end--)
        {
            if (commands.Find(unknown[..end]) is not null)
                return $"{unknown[..end]} {unknown[end..]}";
        }

        return null;
    }

    private static (string Name, uint Letters) WithLetters(string name) => (name, LettersOf(name));

    // Capital and small letters share a bit.
    private static uint LettersOf(ReadOnlySpan<char> name)
    {
        var letters = 0u;
        foreach (var letter in name)
            letters |= 1u << letter;
        return letters;
    }

    /// <summary>Whether so many insertions, deletions, replacements and swaps of neighbours make the two equal.</summary>
    private static bool AreWithin(int edits, ReadOnlySpan<char> first, ReadOnlySpan<char> second)
    {
        var same = first.CommonPrefixLength(second);
        first = first[same..];
        second = second[same..];
        if (edits == 0 || first.IsEmpty || second.IsEmpty || Math.Abs(first.Length - second.Length) > edits)
            return Math.Max(first.Length, second.Length) <= edits;

        var isSwap = first.Length > 1 && second.Length > 1 && first[0] == second[1] && first[1] == second[0];
        return (isSwap && AreWithin(edits - 1, first[2..], second[2..]))
            || AreWithin(edits - 1, first[1..], second[1..])
            || AreWithin(edits - 1, first[1..], second)
            || AreWithin(edits - 1, first, second[1..]);
    }

    private ref struct Search(ReadOnlySpan<char> unknown)
    {
        private readonly ReadOnlySpan<char> unknown = unknown;
        private readonly uint letters = LettersOf(unknown);
        private int bestCost = int.MaxValue;

        public string? Best { get; private set; }

        public readonly int MaxEdits => unknown.Length > 6 ? 2 : 1;

        public void ConsiderBuiltIn(int edits)
        {
            for (var length = unknown.Length - edits; length <= unknown.Length + edits; length++)
            {
                foreach (var (name, own) in ByLength[length])
                {
                    if (BitOperations.PopCount(own & ~letters) <= edits && BitOperations.PopCount(letters & ~own) <= edits
                        && AreWithin(edits, unknown, name))
                    {
                        Rank(name, BitOperations.PopCount(own ^ letters) + (IsCommon(name) ? 0 : 2));
                    }
                }
            }
        }

        public void Consider(string name)
        {
            if (!unknown.SequenceEqual(name) && AreWithin(MaxEdits, unknown, name))
                Rank(name, AreWithin(1, unknown, name) ? 0 : 1);
        }

        private void Rank(string name, int cost)
        {
            if (cost < bestCost && (name[0] == '\\') == (unknown[0] == '\\'))
                (Best, bestCost) = (name, cost);
        }
    }
}
