namespace Algebra.Parsing;

/// <summary>
/// Commands of one family, kept as text and searched in place, so that a formula pays only for the rows that it uses.
/// A row is a primary spelling, its aliases, and perhaps <c> = </c> and a value. Rows are parted by a line end or by two
/// spaces. A line such as <c># amssymb</c> names the package of the rows below it.
/// </summary>
/// <param name="rows">The text.</param>
/// <param name="declare">Makes the command from a row's primary spelling and its value.</param>
internal sealed class CommandTable(string rows, Func<string, string, CommandSpec> declare)
{
    private const string Equal = " = ", Gap = "  ", Heading = "# ";

    /// <summary>The command of the row with this spelling.</summary>
    public CommandSpec? Find(string name)
    {
        for (var at = 0; (at = IndexOfWord(name, at)) >= 0; at++)
        {
            var start = StartOfRow(at);
            if (rows[start] != '#' && rows.IndexOf(Equal, start, at - start, StringComparison.Ordinal) < 0)
                return Declare(start);
        }

        return null;
    }

    /// <summary>The primary spelling of the first row with this value.</summary>
    public string? NameOf(string value)
    {
        var at = IndexOfWord(value, 0);
        if (at < 0)
            return null;
        var start = StartOfRow(at);
        return rows[start..rows.IndexOf(' ', start)];
    }

    public IEnumerable<CommandSpec> All()
    {
        for (var at = 0; at < rows.Length; at++)
        {
            if (char.IsWhiteSpace(rows[at]))
                continue;
            if (rows[at] != '#')
                yield return Declare(at);
            at = EndOfRow(at);
        }
    }

    private int IndexOfWord(string word, int from)
    {
        for (var at = from; (at = rows.IndexOf(word, at, StringComparison.Ordinal)) >= 0; at++)
        {
            if (IsBlank(at - 1) && IsBlank(at + word.Length))
                return at;
        }

        return -1;
    }

    private bool IsBlank(int index) => (uint)index >= (uint)rows.Length || rows[index] <= ' ';

    private int StartOfRow(int at)
    {
        while (at > 0 && rows[at - 1] != '\n' && !(IsBlank(at - 1) && IsBlank(at - 2)))
            at--;
        return at;
    }

    private int EndOfRow(int at)
    {
        while (at < rows.Length && rows[at] >= ' ' && !rows.AsSpan(at).StartsWith(Gap))
            at++;
        return at;
    }

    private CommandSpec Declare(int start)
    {
        var parts = rows[start..EndOfRow(start)].Split(Equal, 2);
        var names = parts[0].Split(' ');
        var command = declare(names[0], parts.Length > 1 ? parts[1] : "");

        // The string's own LastIndexOf loads the tables for comparing by culture, which takes milliseconds.
        var heading = rows.AsSpan(0, start).LastIndexOf('\n' + Heading) + 1;
        var package = rows[heading] == '#' ? rows[(heading + Heading.Length)..EndOfRow(heading)] : null;
        return command with { Aliases = ImmutableArray.Create(names, 1, names.Length - 1), Package = package ?? command.Package };
    }
}
