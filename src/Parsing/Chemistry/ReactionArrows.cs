namespace Algebra.Parsing.Chemistry;

/// <summary>Reaction arrows, with their labels above and below.</summary>
internal static class ReactionArrows
{
    // An arrow comes before those that it starts with.
    private static readonly (string Written, string Command)[] Arrows =
    [
        ("->", @"\xrightarrow"), ("<-->", @"\xrightleftarrows"), ("<->", @"\xleftrightarrow"), ("<-", @"\xleftarrow"),
        ("<=>>", @"\xrightequilibrium"), ("<<=>", @"\xleftequilibrium"), ("<=>", @"\xrightleftharpoons"),
        ("→", @"\xrightarrow"), ("⟶", @"\xrightarrow"), ("←", @"\xleftarrow"), ("⟵", @"\xleftarrow"),
        ("↔", @"\xleftrightarrow"), ("⟷", @"\xleftrightarrow"), ("⇄", @"\xrightleftarrows"), ("⇌", @"\xrightleftharpoons"),
    ];

    public static bool Starts(ReadOnlySpan<char> text) => Find(text) is not null;

    public static bool AreIn(ReadOnlySpan<char> text) =>
        text.Contains("->", StringComparison.Ordinal) || text.Contains("<=>", StringComparison.Ordinal);

    /// <summary>Takes the arrow that is next, if there is one, and gives its LaTeX.</summary>
    public static string? Take(ChemistryReader reader)
    {
        if (Find(reader.Rest) is not var (written, command))
            return null;

        reader.Position += written.Length;
        var over = TakeLabel(reader);
        var under = over is null ? null : TakeLabel(reader);

        // mhchem's arrows are about 2 em long, however short their labels are.
        var padding = over?.Length > 0 || under?.Length > 0 ? @"\mkern5mu" : @"\mkern14mu";
        return $"{command}{(under?.Length > 0 ? $"[{{{under}}}]" : "")}{{{padding} {over}{padding}}}";
    }

    private static (string Written, string Command)? Find(ReadOnlySpan<char> text)
    {
        if (text is not ['-' or '<' or > '~', ..])
            return null;

        foreach (var arrow in Arrows)
        {
            if (text.StartsWith(arrow.Written, StringComparison.Ordinal))
                return arrow;
        }

        return null;
    }

    // Earlier versions of mhchem mark a label as text, math or chemistry with a letter before its bracket.
    private static string? TakeLabel(ChemistryReader reader)
    {
        var start = reader.Position;
        var mode = reader.Rest is ['T' or 'M' or 'C', '[', ..] ? reader.Take(1) : "C";
        if (reader.TakeBracket() is not { } label)
        {
            reader.Position = start;
            return null;
        }

        return mode switch
        {
            "T" => $@"\text{{{label.TakeLatex()}}}",
            "M" => label.TakeLatex(),
            _ => EquationWriter.Write(label),
        };
    }
}
