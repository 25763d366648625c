namespace Algebra.Parsing;

/// <summary>All that decides how a string becomes a syntax tree.</summary>
internal sealed record SyntaxSettings
{
    public static readonly SyntaxSettings Default = new();

    public Limits Limits { get; init; } = Limits.Default;

    /// <summary>Whether <c>2,3</c> is one number.</summary>
    public bool DecimalComma { get; init; }

    /// <summary>
    /// Macros by name, with or without the backslash. A body takes as many arguments as its highest <c>#n</c>. A macro
    /// shadows a command of the same name.
    /// </summary>
    public IReadOnlyDictionary<string, string>? Macros { get; init; }

    /// <summary>Whether <c>\newcommand</c> may replace a command, and <c>\renewcommand</c> make a new one.</summary>
    public bool AllowRedefinition { get; init; }

    /// <summary>The commands, symbols and environments: <c>CommandRegistry.BuiltIn.With(…)</c> adds the user's.</summary>
    public CommandRegistry Commands { get; init; } = CommandRegistry.BuiltIn;
}
