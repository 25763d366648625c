using static Algebra.Parsing.CommandSpec;

namespace Algebra.Parsing;

/// <summary><c>\left … \right</c>, the fixed sizes, and the delimiters of a formula itself.</summary>
internal static class DelimiterCommands
{
    // Beside the openers and closers. Wikipedia allows the last three.
    private const string Stretchable = @"|‖/\↑↓↕⇑⇓⇕⇌↞↠";

    public static CommandSpec[] Declare() =>
    [
        Primitive(@"\left", [ArgumentKind.Delimiter], call => BuildPair(call, isTight: false)),
        Primitive(@"\mleft", [ArgumentKind.Delimiter], call => BuildPair(call, isTight: true), "mleftright"),
        Marker(@"\right", CommandRole.Right) with { Aliases = [@"\mright"] },
        Marker(@"\middle", CommandRole.Middle),
        Marker(@"\(", CommandRole.OpenMath),
        Marker(@"\[", CommandRole.OpenMath),
        Marker(@"\)", CommandRole.CloseMath),
        Marker(@"\]", CommandRole.CloseMath),
        .. Sized(@"\big", 1),
        .. Sized(@"\Big", 2),
        .. Sized(@"\bigg", 3),
        .. Sized(@"\Bigg", 4),
    ];

    /// <summary>The symbol of a node that <see cref="ParseDelimiter"/> gave. An invisible delimiter has none.</summary>
    public static MathSymbol? SymbolOf(SyntaxNode delimiter) => (delimiter as SymbolNode)?.Symbol;

    /// <summary>Parses the delimiter that is next. An invisible one is an empty group.</summary>
    public static SyntaxNode ParseDelimiter(ParseContext context, in TexToken owner)
    {
        var tokens = context.Tokens;
        if (context.Math.Peek().Kind == TexTokenKind.BeginGroup && !owner.Text.EndsWith("left"))
        {
            var group = context.ParseGroup();
            return group.Items is []
                ? group
                : AsDelimiter(group.Items is [SymbolNode only] ? only.Symbol : null, group.Span) ?? Refuse(context, owner);
        }

        tokens.SplitNumber();
        ref readonly var token = ref tokens.Peek();
        var command = token is { Kind: TexTokenKind.Character, First: > '~' }
            ? SymbolTable.CommandFor(token.CodePoint)
            : token.Command;
        var symbol = command?.MathSymbol ?? (token.Kind == TexTokenKind.Character ? SymbolTable.For(token.CodePoint) : null);
        if (AsDelimiter(symbol, token.Span) is not { } delimiter)
            return Refuse(context, owner);

        context.Require(command?.Package);
        tokens.Skip();
        return delimiter;
    }

    private static SyntaxNode? AsDelimiter(MathSymbol? symbol, SourceSpan span) => symbol?.CodePoint switch
    {
        null or '!' or '?' => null,
        '.' => new RowNode(span, [], isBraced: true),
        '<' => new SymbolNode(span, SymbolTable.Named(@"\langle")),
        '>' => new SymbolNode(span, SymbolTable.Named(@"\rangle")),
        '∣' => new SymbolNode(span, SymbolTable.ForAscii('|')),
        '∥' => new SymbolNode(span, SymbolTable.Named(@"\|")),
        _ when symbol.Class is AtomClass.Open or AtomClass.Close => new SymbolNode(span, symbol),
        <= char.MaxValue when Stretchable.Contains((char)symbol.CodePoint, StringComparison.Ordinal) =>
            new SymbolNode(span, symbol),
        _ => null,
    };

    private static ErrorNode Refuse(ParseContext context, in TexToken owner)
    {
        var advice = context.Tokens.Peek().Kind is TexTokenKind.BeginGroup or TexTokenKind.EndGroup
            ? @"A brace is written \{ or \}."
            : "A full stop is an invisible one.";
        context.Log.Error(
            SyntaxCodes.InvalidDelimiter, $"{owner} must be followed by a delimiter, such as ( or |. {advice}", owner.Span);
        return context.Missing();
    }

    private static CommandSpec[] Sized(string name, int size) =>
    [
        Sized(name, size, AtomClass.Ordinary),
        Sized(name + "l", size, AtomClass.Open),
        Sized(name + "r", size, AtomClass.Close),
        Sized(name + "m", size, AtomClass.Relation),
    ];

    private static CommandSpec Sized(string name, int size, AtomClass atomClass) => Primitive(
        name,
        [ArgumentKind.Delimiter],
        call => call.Node(0) as ErrorNode
            ?? (SyntaxNode)new SizedDelimiterNode(call.Span, name, SymbolOf(call.Node(0)), size, atomClass));

    private static DelimitedNode BuildPair(CommandCall call, bool isTight)
    {
        var (context, open) = (call.Context, call.Node(0));
        var (tokens, mark) = (context.Tokens, context.Nodes.Count);
        var awaited = context.Awaited.Inside(Closers.Right | Closers.Middle);
        KeepError(context, open);
        context.ParseScope(awaited);
        while (tokens.Peek().Role == CommandRole.Middle)
        {
            var middle = tokens.Take();
            var delimiter = ParseDelimiter(context, middle);
            context.Add(new MiddleNode(middle.Span.Cover(tokens.Last), SymbolOf(delimiter)));
            KeepError(context, delimiter);
            context.ParseScope(awaited);
        }

        SyntaxNode close;
        if (tokens.Peek().Role == CommandRole.Right)
        {
            close = ParseDelimiter(context, tokens.Take());
        }
        else
        {
            context.Log.Unclosed(@"\left", @"\right and a delimiter, or \right. for an invisible one", call.Span);
            close = context.Missing();
        }

        KeepError(context, close);
        return new DelimitedNode(call.Span.Cover(tokens.Last), SymbolOf(open), context.PopRow(mark), SymbolOf(close), isTight);
    }

    private static void KeepError(ParseContext context, SyntaxNode delimiter)
    {
        if (delimiter is ErrorNode)
            context.Add(delimiter);
    }
}
