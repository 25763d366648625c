using System.Text;
using static Algebra.Parsing.CommandSpec;

namespace Algebra.Parsing;

/// <summary>Characters given by number, and names that are one character in math and another in text.</summary>
internal static class CharacterCommands
{
    public static CommandSpec[] Declare() =>
    [
        InAnyMode(@"\char", [], call => Build(call, ReadCode(call.Context))),
        InAnyMode(@"\unicode", [ArgumentKind.Raw], call => Build(call, ParseCode(call.Raw(0).Trim()))) with { IsForeign = true },
        Expanding(@"\O", @"\emptyset") with { InText = TextSymbols.DeclareCharacter(@"\O", "Ø") },
        Expanding(@"\H", @"\mathbb{H}") with { InText = TextSymbols.DeclareAccent(@"\H", TextSymbols.DoubleAcute) },
    ];

    private static SyntaxNode Build(CommandCall call, int code)
    {
        var span = call.Span.Cover(call.Context.Tokens.Last);
        if (!Rune.TryCreate(code, out var rune) || Rune.IsControl(rune) || code is >= 0xFFFD and <= 0xFFFF)
        {
            return call.Error(
                SyntaxCodes.InvalidArgument,
                $"{call.Token} needs the number of a printable character, such as 65 or \"263A.",
                span);
        }

        var run = new TextRunNode(span, rune.ToString());
        if (call.InText)
            return run;

        // What TeX would take for markup can only be drawn as text.
        if (@" #$%&\^_{}~'".Contains(run.Text, StringComparison.Ordinal))
            return TextModeParser.Wrap(run);
        call.Context.Tokens.Insert(run.Text, span);
        return CommandCall.Expanded;
    }

    private static int ReadCode(ParseContext context)
    {
        var tokens = context.Tokens;
        context.Macros.PeekPastSpaces();
        if (tokens.TryTake('`'))
        {
            tokens.SplitNumber();
            var token = tokens.Take();
            return token.Text is ['\\', var escaped] ? escaped
                : token.Length == 1 || token.Kind == TexTokenKind.Character ? token.CodePoint
                : -1;
        }

        var radix = tokens.TryTake('"') ? 16 : tokens.TryTake('\'') ? 8 : 10;
        var digits = new StringBuilder();
        tokens.SplitNumber();
        while (tokens.Peek() is { Kind: TexTokenKind.Number or TexTokenKind.Character } next && DigitOf(next.First) < radix)
        {
            digits.Append(tokens.Take().First);
            tokens.SplitNumber();
        }

        if (tokens.Peek().Kind == TexTokenKind.Space)
            tokens.Skip();
        return ValueOf(digits.ToString(), radix);
    }

    private static int ParseCode(string text) => text switch
    {
        ['x' or '"', .. var digits] => ValueOf(digits, 16),
        ['0', 'x', .. var digits] => ValueOf(digits, 16),
        _ => ValueOf(text, 10),
    };

    private static int ValueOf(string digits, int radix) =>
        digits.Length is > 0 and < 8 && digits.All(digit => DigitOf(digit) < radix)
            ? digits.Aggregate(0, (value, digit) => (value * radix) + DigitOf(digit))
            : -1;

    private static int DigitOf(char digit) =>
        char.IsAsciiDigit(digit) ? digit - '0'
            : char.IsAsciiHexDigit(digit) ? char.ToUpperInvariant(digit) - 'A' + 10
            : int.MaxValue;
}
