using System.Numerics;

namespace Algebra.Parsing;

/// <summary>Finds what the author of an unknown command or environment may have meant.</summary>
internal ref struct Suggestions
{
    private const int MaxLength = 40, Letters = 32;

    // Of names that are equally near, one of these is the likeliest.
    private const string CommonNames =
        @"\frac \sqrt \left \right \sin \cos \tan \log \ln \lim \sum \int \cdot \times \alpha \beta \theta \pi \infty \text";

    private static readonly Candidate[] Common = Array.ConvertAll(CommonNames.Split(' '), Candidate.For);

    // People seldom get the first letter wrong, and an editor asks on every keystroke, so only those names are tried.
    private static readonly Candidate[][] ByInitial = GroupByInitial();

    private readonly ReadOnlySpan<char> _unknown;
    private readonly uint _letters;
    private readonly int _maxEdits;
    private string? _best;
    private int _bestCost = int.MaxValue;

    private Suggestions(ReadOnlySpan<char> unknown)
    {
        _unknown = unknown;
        (_letters, _maxEdits) = (LettersOf(unknown), unknown.Length > 6 ? 2 : 1);
    }

    /// <summary>The nearest known name, or a known command and the letters that ran into it, as in <c>\sinx</c>.</summary>
    public static string? For(ReadOnlySpan<char> unknown, CommandRegistry commands, IEnumerable<string> macros)
    {
        if (unknown.Length is < 4 or > MaxLength)
            return Split(unknown, commands);

        var search = new Suggestions(unknown);
        foreach (var name in macros)
            search.Consider(Candidate.For(name), penalty: 0);
        foreach (var name in commands.AddedNames)
            search.Consider(Candidate.For(name), penalty: 0);
        foreach (var candidate in Common)
        {
            if (search._best is null && unknown[..^1].SequenceEqual(candidate.Name))
                return Split(unknown, commands);
            search.Consider(candidate, penalty: 1);
        }

        foreach (var candidate in ByInitial[InitialOf(unknown)])
            search.Consider(candidate, penalty: 4);
        return search._best ?? Split(unknown, commands);
    }

    private static Candidate[][] GroupByInitial()
    {
        var names = BuiltInCommands.Names.Where(name => name.Length > 2).Order(StringComparer.Ordinal)
            .ToLookup(name => InitialOf(name));
        return [.. Enumerable.Range(0, Letters).Select(initial => names[initial].Select(Candidate.For).ToArray())];
    }

    // Here and in a set of letters, a capital is the same as its small letter.
    private static int InitialOf(ReadOnlySpan<char> name) => name[name[0] == '\\' ? 1 : 0] % Letters;

    private static uint LettersOf(ReadOnlySpan<char> name)
    {
        var letters = 0u;
        foreach (var letter in name)
            letters |= 1u << (letter % Letters);
        return letters;
    }

    private static string? Split(ReadOnlySpan<char> unknown, CommandRegistry commands)
    {
        for (var end = unknown.Length - 1; end >= Math.Max(3, unknown.Length - 2) && unknown[0] == '\\'; end--)
        {
            if (commands.Find(unknown[..end]) is null)
                continue;

            var (name, isStutter) = (unknown[..end].ToString(), unknown[end..].SequenceEqual(unknown[(end - 1)..end]));
            return isStutter ? $"{name} or {name} {unknown[end..]}" : $"{name} {unknown[end..]}";
        }

        return null;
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

    private void Consider(Candidate candidate, int penalty)
    {
        var (name, own) = candidate;
        var (added, lost) = (BitOperations.PopCount(own & ~_letters), BitOperations.PopCount(_letters & ~own));
        var cost = penalty + added + lost;
        if (Math.Max(added, lost) > _maxEdits || cost >= _bestCost || (name[0] == '\\') != (_unknown[0] == '\\'))
            return;

        const int SecondEdit = 10;
        if (AreWithin(1, _unknown, name))
            (_best, _bestCost) = (name, cost);
        else if (_maxEdits == 2 && cost + SecondEdit < _bestCost && AreWithin(2, _unknown, name))
            (_best, _bestCost) = (name, cost + SecondEdit);
    }

    private readonly record struct Candidate(string Name, uint Letters)
    {
        public static Candidate For(string name) => new(name, LettersOf(name));
    }
}
