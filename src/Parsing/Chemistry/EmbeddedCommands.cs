using System.Text;

namespace Algebra.Parsing.Chemistry;

/// <summary>Copies a LaTeX command out of an equation, with as many arguments as the registry says that it has.</summary>
internal static class EmbeddedCommands
{
    private static readonly string[] GreekNames =
    [
        "alpha", "beta", "gamma", "delta", "epsilon", "zeta", "eta", "theta", "iota", "kappa", "lambda", "mu", "nu", "xi",
        "omicron", "pi", "rho", "sigma", "tau", "upsilon", "phi", "chi", "psi", "omega",
    ];

    public static bool IsGreek(string command) => command is ['\\', .. var name]
        && GreekNames.Contains(name is ['v', 'a', 'r', .. var letter] ? letter : name, StringComparer.OrdinalIgnoreCase);

    public static bool IsSwitch(ChemistryReader reader, string command) =>
        ArgumentsOf(reader, command) is [.., ArgumentKind.Rest];

    /// <summary>Whether it is a space, a sign or a switch, so that a number after it is an amount and no count.</summary>
    public static bool TakesNoScripts(ChemistryReader reader, string command) => command switch
    {
        @"\left" or @"\begin" or @"\bond" or @"\ca" => true,
        @"\right" or @"\}" => false,
        _ => !IsGreek(command) && ArgumentsOf(reader, command) is [] or [.., ArgumentKind.Rest or ArgumentKind.Length],
    };

    /// <summary>Takes the arguments of a command whose name has been taken, and gives the LaTeX of the whole call.</summary>
    public static string Take(ChemistryReader reader, string command)
    {
        if (IsGreek(command))
            return $@"\mathrm{{{command}}}";

        var latex = new StringBuilder(command);
        var arguments = command switch
        {
            @"\left" or @"\right" or @"\middle" => [ArgumentKind.Delimiter],
            @"\begin" when reader.Rest.TrimStart().StartsWith("{array}", StringComparison.Ordinal) =>
                [ArgumentKind.Raw, ArgumentKind.Raw],
            @"\begin" or @"\end" => [ArgumentKind.Raw],
            _ => ArgumentsOf(reader, command),
        };
        foreach (var kind in arguments ?? [])
            latex.Append(TakeArgument(reader, command, kind));

        // A macro of the user's has the groups that touch it.
        while (arguments is null && reader.Next == '{')
            latex.Append('{').Append(reader.TakeGroup().TakeLatex()).Append('}');

        // To mhchem, \color{red}{H2O} colours the group alone.
        return command == @"\color" && latex[^1] == '}' ? $"{{{latex}}}" : latex.Append(' ').ToString();
    }

    private static ImmutableArray<ArgumentKind>? ArgumentsOf(ChemistryReader reader, string command) =>
        reader.Commands.Find(command)?.Arguments;

    // These only arrange or mark what they are given, so their arguments are chemistry too.
    private static bool HoldsChemistry(string command) => command
        is @"\frac" or @"\dfrac" or @"\tfrac" or @"\overset" or @"\underset"
        or @"\overbrace" or @"\underbrace" or @"\color" or @"\textcolor" or @"\boxed" or @"\cancel" or @"\phantom";

    private static string TakeArgument(ChemistryReader reader, string command, ArgumentKind kind)
    {
        if (kind == ArgumentKind.Star)
            return reader.TryTake("*") ? "*" : "";
        if (kind.HasFlag(ArgumentKind.Optional))
            return TakeOption(reader);

        reader.SkipSpace();
        var model = kind == ArgumentKind.Color ? TakeOption(reader) : "";
        if (reader.Next == '{')
        {
            var group = reader.TakeGroup();
            var isChemistry = kind is ArgumentKind.Math or ArgumentKind.Content or ArgumentKind.Rest
                && (HoldsChemistry(command) || ReactionArrows.AreIn(group.Rest));
            return $"{model}{{{(isChemistry ? EquationWriter.Write(group) : group.TakeLatex())}}}";
        }

        return " " + kind switch
        {
            ArgumentKind.Rest => "",
            ArgumentKind.Length => reader.TakeWhile(next => next is '-' or '.' || char.IsAsciiDigit(next)) + reader.Take(2),
            _ => reader.Next == '\\' ? reader.TakeCommand() : reader.TakeCharacter(),
        };
    }

    private static string TakeOption(ChemistryReader reader) =>
        reader.TakeBracket() is { } option ? $"[{option.TakeLatex()}]" : "";
}
