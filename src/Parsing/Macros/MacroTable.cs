namespace Algebra.Parsing;

/// <summary>The macros in force at a place of one formula: its own definitions, then those of the settings.</summary>
internal sealed class MacroTable(SyntaxSettings settings)
{
    // A null value notes that the settings have no macro of that name.
    private Dictionary<string, Macro?>? macros = settings.Macros is { Count: > 0 } ? new(StringComparer.Ordinal) : null;
    private Stack<(string Name, Macro? Previous)>? replaced;

    /// <summary>A mark to give to <see cref="EndGroup"/> when the group that starts here ends.</summary>
    public int GroupMark => replaced?.Count ?? 0;

    /// <summary>The names of the formula's and the settings' macros, for suggestions.</summary>
    public IEnumerable<string> Names => macros is null ? [] : macros
        .Where(entry => entry.Value is not null)
        .Select(entry => entry.Key)
        .Concat(settings.Macros?.Keys.Select(name => name.StartsWith('\\') ? name : '\\' + name) ?? []);

    public Macro? Find(ReadOnlySpan<char> name)
    {
        if (macros is null)
            return null;
        if (macros.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(name, out var macro) || settings.Macros is not { } given)
            return macro;

        var key = name.ToString();
        var body = given.GetValueOrDefault(key) ?? (key.StartsWith('\\') ? given.GetValueOrDefault(key[1..]) : null);
        return macros[key] = body is null ? null : Macro.FromText(body, LatexTokenizer.For(settings));
    }

    public void Define(string name, Macro macro)
    {
        if (!macro.IsGlobal)
            (replaced ??= new()).Push((name, Find(name)));
        (macros ??= new(StringComparer.Ordinal))[name] = macro;
    }

    /// <summary>Undoes the local definitions made since the mark.</summary>
    public void EndGroup(int mark)
    {
        while (GroupMark > mark)
        {
            var (name, previous) = replaced!.Pop();
            if (macros![name] is not { IsGlobal: true })
                macros[name] = previous;
        }
    }
}
