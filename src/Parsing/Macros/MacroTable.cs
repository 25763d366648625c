namespace Algebra.Parsing;

/// <summary>The macros in force at a place of one formula: its own definitions, then those of the settings.</summary>
internal sealed class MacroTable(SyntaxSettings settings)
{
    // A null value notes that the settings have no macro of that name.
    private Dictionary<string, Macro?>? _macros = settings.Macros is { Count: > 0 } ? new(StringComparer.Ordinal) : null;
    private Stack<(string Name, Macro? Previous)>? _replaced;

    /// <summary>A mark to give to <see cref="EndGroup"/> when the group that starts here ends.</summary>
    public int GroupMark => _replaced?.Count ?? 0;

    /// <summary>The names of the formula's and the settings' macros, for suggestions.</summary>
    public IEnumerable<string> Names => _macros is null ? [] : _macros
        .Where(entry => entry.Value is not null)
        .Select(entry => entry.Key)
        .Concat(settings.Macros?.Keys.Select(name => name.StartsWith('\\') ? name : '\\' + name) ?? []);

    public Macro? Find(ReadOnlySpan<char> name)
    {
        if (_macros is null)
            return null;
        if (_macros.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(name, out var macro) || settings.Macros is not { } given)
            return macro;

        var key = name.ToString();
        var body = given.GetValueOrDefault(key) ?? (key.StartsWith('\\') ? given.GetValueOrDefault(key[1..]) : null);
        return _macros[key] = body is null ? null : Macro.FromText(body, LatexTokenizer.For(settings));
    }

    public void Define(string name, Macro macro)
    {
        if (!macro.IsGlobal)
            (_replaced ??= new()).Push((name, Find(name)));
        (_macros ??= new(StringComparer.Ordinal))[name] = macro;
    }

    /// <summary>Undoes the local definitions made since the mark.</summary>
    public void EndGroup(int mark)
    {
        while (GroupMark > mark)
        {
            var (name, previous) = _replaced!.Pop();
            if (_macros![name] is not { IsGlobal: true })
                _macros[name] = previous;
        }
    }
}
