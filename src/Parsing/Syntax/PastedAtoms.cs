using System.Globalization;
using System.Text;

namespace Algebra.Parsing;

/// <summary>
/// Parses the characters beyond ASCII that are left in math once <see cref="PastedCharacters"/> has had its turn.
/// </summary>
internal static class PastedAtoms
{
    /// <summary>The atom that starts with a character that has been taken.</summary>
    public static SyntaxNode Parse(ParseContext context, in TexToken character) => character.CodePoint switch
    {
        '√' => ParseRoot(context, character, null),
        '∛' => ParseRoot(context, character, "3"),
        '∜' => ParseRoot(context, character, "4"),
        >= '\u2062' and <= '\u2064' => new SpaceNode(character.Span, character.ToString(), default),
        _ when SymbolTable.CommandFor(character.CodePoint) is { } command => context.Commands.Call(command, character),
        _ when IsWordCharacter(character) => ParseWord(context.Tokens, character),
        _ => new SymbolNode(character.Span, SymbolTable.For(character.CodePoint)),
    };

    /// <summary>Makes accents of the combining marks that follow an atom, as in x̄.</summary>
    public static SyntaxNode WithCombiningMarks(ParseContext context, SyntaxNode atom)
    {
        if (context.Tokens.Peek() is not { Kind: TexTokenKind.Character, First: >= '\u0300' and var mark })
            return atom;

        // A number has looked ahead for more digits, and may have passed a macro that parts it from the mark.
        if (atom is NumberNode && context.Tokens.Last.End > atom.Span.End)
            return atom;

        var accent = AccentCommands.ForCombiningMark(mark);
        if ((accent is null && mark != '\u0338') || !context.TryDescend(atom.Span))
            return atom;

        var span = atom.Span.Cover(context.Tokens.Take().Span);
        atom = WithCombiningMarks(
            context, accent is null ? Negations.Negate(context, span, atom) : new AccentNode(span, accent, atom));
        context.Ascend();
        return atom;
    }

    // Unlike \sqrt, the sign has no bar to show its reach, so it takes a whole number or a whole bracket.
    private static RadicalNode ParseRoot(ParseContext context, in TexToken sign, string? degree)
    {
        ref readonly var next = ref context.Math.Peek();
        var body = next.Kind == TexTokenKind.Number ? context.Math.ParseAtom()
            : next.Is('(') ? ParseBracket(context)
            : context.Math.ParseArgument(sign);
        var group = body as RowNode ?? new RowNode(body.Span, [body], isBraced: true);
        var index = degree is null ? null : new RowNode(sign.Span, [new NumberNode(sign.Span, degree)], isBraced: true);
        return new RadicalNode(sign.Span.Cover(context.Tokens.Last), group, index);
    }

    private static RowNode ParseBracket(ParseContext context)
    {
        var (open, mark) = (context.Tokens.Take().Span, context.Nodes.Count);
        for (var (depth, counted) = (0, mark); ; depth--)
        {
            context.ParseScope(context.Awaited with { Character = ')' });
            for (; counted < context.Nodes.Count; counted++)
                depth += context.Nodes[counted] is SymbolNode { CodePoint: '(' } ? 1 : 0;
            if (depth == 0 || !context.Tokens.Peek().Is(')'))
                break;

            context.Add(context.Math.ParseAtom());
            if (ScriptParser.StartsScripts(context.Math.Peek()))
                ScriptParser.Attach(context, mark);
        }

        context.Close(context.Tokens.Peek().Is(')'), "(", ")", open);
        return new RowNode(open.Cover(context.Tokens.Last), context.PopItems(mark), isBraced: true);
    }

    // Scripts such as Chinese, Arabic and Devanagari name no variables, and must be shaped as words.
    private static bool IsWordCharacter(in TexToken token) =>
        token.Kind == TexTokenKind.Character
        && token.CodePoint is >= 0x0590 and not (>= 0x1D00 and < 0x2E80)
        && token.CodePoint is not ((>= 0x1D400 and <= 0x1D7FF) or (>= 0xFF00 and <= 0xFF5E))
        && CharUnicodeInfo.GetUnicodeCategory(token.CodePoint) <= UnicodeCategory.EnclosingMark;

    private static TextNode ParseWord(TokenStream tokens, in TexToken first)
    {
        var word = new StringBuilder().Append(first.Text);
        while (IsWordCharacter(tokens.Peek()))
            word.Append(tokens.Take().Text);
        return TextModeParser.Wrap(new TextRunNode(first.Span.Cover(tokens.Last), word.ToString()));
    }
}
