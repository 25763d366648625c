namespace Algebra.Cli;

/// <summary>What an operation answers: a line for a person, and fields for JSON.</summary>
/// <param name="text">What the command prints.</param>
/// <param name="warnings">The warnings about the formula.</param>
internal sealed class Reply(string text, ImmutableArray<Diagnostic> warnings)
{
    public string Text { get; set; } = text;

    public ImmutableArray<Diagnostic> Warnings { get; } = warnings;

    /// <summary>The warnings about the formula that it was compared with.</summary>
    public ImmutableArray<Diagnostic> OtherWarnings { get; init; } = [];

    /// <summary>A remark that the command prints on standard error, so that standard output holds the result alone.</summary>
    public string? Note { get; set; }

    public List<KeyValuePair<string, object?>> Fields { get; } = [];

    /// <summary>The reply with a formula's <c>latex</c>, and its <c>conditions</c> if it has any or they always belong.</summary>
    public static Reply From(Formula result, bool alwaysHasConditions = false)
    {
        var reply = new Reply(result.ToLatex(), result.Warnings);
        reply.With("latex", reply.Text);
        if (result.Conditions.IsEmpty)
            return alwaysHasConditions ? reply.With("conditions", Array.Empty<string>()) : reply;

        string[] conditions = [.. result.Conditions.Select(condition => condition.ToLatex())];
        reply.Note = "given " + string.Join(", ", conditions);
        return reply.With("conditions", conditions);
    }

    /// <summary>Adds a field: null, a string, bool, double, <see cref="RawJson"/>, strings, or pairs of strings.</summary>
    public Reply With(string name, object? value)
    {
        Fields.Add(new(name, value));
        return this;
    }
}

/// <summary>A field's value that is JSON already.</summary>
internal sealed record RawJson(string Json);
