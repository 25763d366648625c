namespace Algebra.Parsing;

/// <summary>An immutable set of commands, symbols and environments.</summary>
public sealed class CommandRegistry
{
    /// <summary>All that is built in.</summary>
    public static CommandRegistry BuiltIn { get; } = new();

    /// <summary>This registry with more commands, which shadow its own.</summary>
    public CommandRegistry With(params IEnumerable<CommandSpec> commands) => throw new NotImplementedException();
}
