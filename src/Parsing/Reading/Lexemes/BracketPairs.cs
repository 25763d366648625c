namespace Algebra.Parsing;

/// <summary>Finds the partners of a row's brackets: it turns those of <c>]a,b[</c> round, and notes what each pair holds.</summary>
internal static class BracketPairs
{
    public static void Resolve(ReadContext context)
    {
        var lexemes = context.Lexemes;
        var mayHoldItems = lexemes.Has(LexemeKind.Comma) || lexemes.Has(LexemeKind.Semicolon);
        var mayHoldStatement = lexemes.Has(LexemeKind.Relation) || lexemes.Has(LexemeKind.Mid)
            || lexemes.Has(LexemeKind.Mod) || lexemes.Has(LexemeKind.Modulus);
        if (!mayHoldItems && !lexemes.Has(LexemeKind.Bar) && !(mayHoldStatement && lexemes.Has(LexemeKind.Open)))
            return;

        var row = lexemes.Row;
        var (opens, bars) = (context.OpenBrackets, context.LooseBars);
        for (var i = 0; i < row.Length; i++)
        {
            var inner = opens.Count > 0 ? opens[^1] : -1;
            if (mayHoldItems)
                TurnRound(row, i, inner);

            switch (row[i].Kind)
            {
                case LexemeKind.Open when row[i].Code is '|' or '‖' && !row[i].Has(LexemeTraits.Paired):
                case LexemeKind.Bar:
                    bars.Add(i);
                    break;
                case LexemeKind.Open when IsModulus(row[i..]):
                    (row[i + 1], row[i].Kind) = (row[i], LexemeKind.Modulus);
                    break;
                case LexemeKind.Open:
                    opens.Add(i);
                    break;
                case LexemeKind.Close when inner >= 0:
                    Close(context, inner, row[i].Code);
                    break;
                case LexemeKind.Comma or LexemeKind.Semicolon when inner >= 0 && !IsInNumber(row, i):
                    row[inner].Traits |= LexemeTraits.HoldsItems;
                    break;
                case LexemeKind.Relation or LexemeKind.Mid when inner >= 0:
                    row[inner].Traits |= LexemeTraits.HoldsStatement;
                    break;
            }
        }

        while (opens.Count > 0)
            Close(context, opens[^1], ')');
        Bars.Resolve(context, open: -1);
    }

    public static int PartnerOf(int open) => open switch
    {
        '(' => ')',
        '[' => ']',
        ']' => '[',
        '{' => '}',
        '⟨' => '⟩',
        '⌊' => '⌋',
        '⌈' => '⌉',
        _ => open,
    };

    private static void Close(ReadContext context, int open, int closer)
    {
        ref var bracket = ref context.Lexemes.Row[open];
        if (closer != PartnerOf(bracket.Code))
            bracket.Traits |= LexemeTraits.HalfOpen;
        Bars.Resolve(context, open);
        context.OpenBrackets.RemoveAt(context.OpenBrackets.Count - 1);
    }

    // (\bmod 4) is what \pmod{4} draws. The word moves out before its bracket.
    private static bool IsModulus(Span<Lexeme> rest) =>
        rest is [{ Code: '(' }, { Kind: LexemeKind.Mod or LexemeKind.Modulus }, var operand, ..] && !operand.Is(LexemeKind.Open, '(');

    private static bool IsInNumber(Span<Lexeme> row, int comma) => comma + 1 < row.Length && row[comma - 1].Kind == LexemeKind.Number
        && row[comma + 1].Kind is LexemeKind.Number or LexemeKind.Accent
        && (row[comma].Has(LexemeTraits.Braced) || row[comma + 1].Gap == Gap.Negative);

    private static void TurnRound(Span<Lexeme> row, int index, int inner)
    {
        ref var bracket = ref row[index];
        if (bracket.Code is not ('[' or ']') || bracket.Has(LexemeTraits.Paired))
            return;

        var before = index > 0 ? row[index - 1] : default;
        var after = index + 1 < row.Length ? row[index + 1] : default;
        var mayFollowOpener = after.StartsOperand || after.Kind == LexemeKind.Sign;
        if (bracket.Is(LexemeKind.Close, ']') && !before.EndsOperand && before.Kind != LexemeKind.Bar && mayFollowOpener)
        {
            bracket.Kind = LexemeKind.Open;
        }
        else if (bracket.Is(LexemeKind.Open, '[') && before.EndsOperand && !mayFollowOpener && after.Kind != LexemeKind.Bar
            && inner >= 0 && row[inner].Code is '[' or ']' && row[inner].Has(LexemeTraits.HoldsItems))
        {
            bracket.Kind = LexemeKind.Close;
        }
    }
}
