using System.Collections;

namespace Algebra.Parsing;

/// <summary>An immutable set of commands, symbols and environments.</summary>
public sealed class CommandRegistry : IEnumerable<CommandSpec>
{
    private const ArgumentKind Bracketed = ArgumentKind.Content | ArgumentKind.Raw | ArgumentKind.Length | ArgumentKind.Color;
    private readonly Dictionary<string, CommandSpec>? _added;

    private CommandRegistry(Dictionary<string, CommandSpec>? added) => _added = added;

    /// <summary>All that is built in.</summary>
    public static CommandRegistry BuiltIn { get; } = new(null);

    /// <summary>The spellings that <see cref="With"/> added.</summary>
    internal IEnumerable<string> AddedNames => _added?.Keys ?? Enumerable.Empty<string>();

    /// <summary>This registry with more commands, which shadow its own.</summary>
    /// <exception cref="ArgumentException">A command is malformed, or two of these commands share a spelling.</exception>
    internal CommandRegistry With(params IEnumerable<CommandSpec> commands)
    {
        ArgumentNullException.ThrowIfNull(commands);
        var all = new Dictionary<string, CommandSpec>(StringComparer.Ordinal);
        foreach (var command in commands)
        {
            ArgumentNullException.ThrowIfNull(command, nameof(commands));
            if (FaultOf(command) is { } fault)
                throw new ArgumentException(fault, nameof(commands));
            Register(all, command);
        }

        if (all.Count == 0)
            return this;
        foreach (var name in AddedNames)
            all.TryAdd(name, _added![name]);
        return new(all);
    }

    /// <summary>The command with a spelling such as <c>\le</c>, or the environment with a name, or null.</summary>
    public CommandSpec? Find(ReadOnlySpan<char> name) =>
        _added is not null && _added.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(name, out var command)
            ? command
            : BuiltInCommands.Find(name);

    /// <summary>Each command once, in the order of the primary spellings.</summary>
    public IEnumerator<CommandSpec> GetEnumerator() => AddedNames.Concat(BuiltInCommands.Names)
        .Select(name => Find(name)!)
        .Distinct<CommandSpec>(ReferenceEqualityComparer.Instance)
        .OrderBy(command => command.Name, StringComparer.Ordinal)
        .GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>Adds a command under each of its spellings, none of which may be taken.</summary>
    internal static void Register(Dictionary<string, CommandSpec> commands, CommandSpec command)
    {
        for (var i = -1; i < command.Aliases.Length; i++)
        {
            var name = i < 0 ? command.Name : command.Aliases[i];
            if (!commands.TryAdd(name, command))
                throw new ArgumentException($"{name} is declared twice.", nameof(commands));
        }
    }

    private static string? FaultOf(CommandSpec command)
    {
        var isEnvironment = command.IsEnvironment;
        if (command.Aliases.IsDefault)
            return $"The aliases of {command} are not set.";
        if (command.Aliases.Prepend(command.Name).FirstOrDefault(name => !IsSpelling(name, isEnvironment)) is { } wrong)
            return $"'{wrong}' cannot name {command}: a command is a backslash and letters, an environment has no backslash.";
        if (isEnvironment ? command.Build is null && command.Halves is null : command.Halves is not null)
            return $"{command} needs a backslash if it is a command or a symbol, and none if it is an environment.";
        return command.Arguments.All(IsKind) ? null : $"An argument of {command} combines kinds that do not go together.";
    }

    private static bool IsSpelling(string name, bool isEnvironment) => isEnvironment
        ? CommandSpec.IsEnvironmentName(name) && name.All(character => char.IsLetterOrDigit(character) || character is '*' or '-')
        : LatexTokenizer.DecimalPoint.ToTokens(name) is [{ Kind: TexTokenKind.Command } token]
            && token.Length == name.Length && name != @"\";

    private static bool IsKind(ArgumentKind kind) => kind.HasFlag(ArgumentKind.Optional)
        ? (kind & ~ArgumentKind.Optional) is var inner && (inner & ~Bracketed) == 0 && Enum.IsDefined(inner)
        : Enum.IsDefined(kind);
}
