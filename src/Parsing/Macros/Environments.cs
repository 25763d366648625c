namespace Algebra.Parsing;

/// <summary>Turns <c>\begin{name}</c> and <c>\end{name}</c> into one token each, or into the two halves of a macro.</summary>
internal static class Environments
{
    private static readonly CommandSpec Group = CommandSpec.Primitive(
        "group", [], call => call.Context.ParseRow(call.Context.Awaited).AsGroup());

    public static CommandSpec[] Declare() => [CommandSpec.Expandable(@"\begin", Begin), CommandSpec.Expandable(@"\end", End)];

    /// <summary>The name under which the macro table keeps an environment's first half. No command can have it.</summary>
    public static string BeginKey(string name) => "begin " + name;

    public static void Define(MacroTable table, string name, Macro begin, TexToken[] end)
    {
        table.Define(BeginKey(name), begin);
        table.Define(EndKey(name), new Macro(end, 0));
    }

    private static string EndKey(string name) => "end " + name;

    private static void Begin(ParseContext context, TexToken call)
    {
        var token = ReadName(context, call, TexTokenKind.BeginEnvironment);
        var command = context.Settings.Commands.Find(token.Source);
        if ((context.Macros.Table.Find(BeginKey(token.Source)) ?? command?.Halves?.Begin) is not { } begin)
        {
            context.Tokens.PutBack(token with { Command = command is { IsEnvironment: true } ? command : null });
            return;
        }

        // The parser still sees where it begins and ends, so it is a group, and must be closed by its own name.
        context.Macros.ExpandCounted(begin, token);
        context.Tokens.PutBack(token with { Command = Group });
    }

    private static void End(ParseContext context, TexToken call)
    {
        var token = ReadName(context, call, TexTokenKind.EndEnvironment);
        context.Tokens.PutBack(token);
        var halves = context.Settings.Commands.Find(token.Source)?.Halves;
        if ((context.Macros.Table.Find(EndKey(token.Source)) ?? halves?.End) is { } end)
            context.Macros.ExpandCounted(end, token);
    }

    private static TexToken ReadName(ParseContext context, in TexToken call, TexTokenKind kind)
    {
        // OCR writes \begin{a r r a y}.
        var name = context.Macros.ReadWord(call).Replace(" ", "", StringComparison.Ordinal);
        return TexToken.From(kind, name, call.Span.Cover(context.Tokens.Last));
    }
}
