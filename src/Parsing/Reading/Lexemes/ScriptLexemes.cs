using System.Runtime.CompilerServices;
using Algebra.Semantics;

namespace Algebra.Parsing;

/// <summary>
/// Flattens a base with scripts to the base and then one lexeme for the scripts, which act on whatever ends there.
/// </summary>
internal static class ScriptLexemes
{
    public static void Add(ReadContext context, ScriptsNode scripts, MathVariant font)
    {
        var lexemes = context.Lexemes;
        if (scripts is { Base: ClassNode stacked, WrittenLimits: LimitPlacement.Stacked, Subscript: null, Primes: 0 }
            && DecorationLexemes.TryAddAccent(lexemes, stacked.Body, scripts.Superscript, scripts.Span, font))
        {
            return;
        }

        if (scripts.Base is { } nucleus && RuntimeHelpers.TryEnsureSufficientExecutionStack())
            Flattener.Add(context, nucleus, font, hasScripts: true);
        else if (scripts.Base is not null)
            context.StopAtNesting(scripts.Span);

        // Whatever its size, a union or intersection sign with a range under it runs over an index.
        if (scripts.Subscript is not null && lexemes.FromEnd() is { Kind: LexemeKind.Union or LexemeKind.Intersection } sign)
        {
            var kind = sign.Kind == LexemeKind.Union ? BigOperatorKind.Union : BigOperatorKind.Intersection;
            lexemes.Fuse(1, new Lexeme(LexemeKind.BigOperator, sign.Span, (int)kind));
        }

        if (scripts is { Base: SizedDelimiterNode { Delimiter.CodePoint: ']' }, Subscript: not null } && !IsOpened(lexemes.Row))
            lexemes.Fuse(1, new Lexeme(LexemeKind.Bar, lexemes.FromEnd().Span, '|'));

        // Scanners take the heavy dot of a product for a superscript.
        if (scripts is { Subscript: null, Primes: 0, Base: FontNode } && SyntaxShapes.SymbolOf(scripts.Superscript) == '•')
        {
            lexemes.Add(LexemeKind.Times, scripts.Superscript!.Span, '⋅');
            return;
        }

        if (IsRemark(scripts, lexemes.FromEnd()))
        {
            DecorationLexemes.WarnOfNote(context, scripts.Subscript);
            DecorationLexemes.WarnOfNote(context, scripts.Superscript);
            return;
        }

        var start = scripts.Base is { } before && before.Span.End < scripts.Span.End ? before.Span.End : scripts.Span.Start;
        AddScripts(lexemes, WithPrimesCounted(scripts), SourceSpan.Between(start, scripts.Span.End));
        AddIfBracket(lexemes, scripts.Superscript);
    }

    /// <summary>Adds a prime or a degree sign that stands on the line, as if it were raised.</summary>
    public static void AddMark(LexemeBuffer lexemes, SourceSpan span, bool isPrime) => AddScripts(
        lexemes, new ScriptsNode(
            span, null, null, isPrime ? null : new SymbolNode(span, SymbolTable.For('∘')))
        { Primes = isPrime ? 1 : 0 }, span);

    /// <summary>
    /// TeX takes the bare bracket of <c>\sqrt(9)</c> for the argument. It is put back, so that it can find its partner.
    /// </summary>
    public static void AddIfBracket(LexemeBuffer lexemes, SyntaxNode? argument)
    {
        if (IsBracket(argument))
            lexemes.Add(LexemeKind.Open, argument!.Span, '(');
    }

    public static bool IsBracket(SyntaxNode? argument) => argument is SymbolNode { CodePoint: '(' };

    /// <summary>Whether the ] that ends a row has a partner. Some books write one alone for the bar of an evaluation.</summary>
    private static bool IsOpened(ReadOnlySpan<Lexeme> row)
    {
        const int LongestLookBack = 200;
        for (int i = row.Length - 1, depth = 0; i >= 0; i--)
        {
            depth += row[i].Is(LexemeKind.Close, ']') ? 1 : row[i].Is(LexemeKind.Open, '[') ? -1 : 0;
            if (depth == 0 || row.Length - i > LongestLookBack)
                return true;
        }

        return false;
    }

    private static bool IsRemark(ScriptsNode scripts, in Lexeme nucleus) => scripts.Primes == 0 && scripts.Base switch
    {
        AccentNode { Accent.Kind: AccentKind.Brace } => true,

        // What is left of a cancelled number is written beside it, small.
        EncloseNode { Spelling: @"\cancel" or @"\bcancel" or @"\xcancel" } struck =>
            SyntaxShapes.DigitsOf(struck.Body) is not null
            && SyntaxShapes.DigitsOf(scripts.Superscript ?? scripts.Subscript) is not null,
        { Class: AtomClass.Relation } =>
            nucleus.Kind is LexemeKind.Relation or LexemeKind.Arrow or LexemeKind.Implies or LexemeKind.Iff,
        _ => false,
    };

    // Scripts that were written apart, as in {x'}_1 and \underset{k=1}{\overset{n}{\sum}}, are one set.
    private static void AddScripts(LexemeBuffer lexemes, ScriptsNode scripts, SourceSpan span)
    {
        var joins = lexemes.FromEnd().Scripts is { } earlier
            && (earlier.Subscript is null || scripts.Subscript is null)
            && (earlier.Superscript is null || (scripts.Superscript is null && scripts.Primes == 0))
            && !(lexemes.FromEnd(2) is { Kind: LexemeKind.Letter, Code: 'C' or 'P' }
                && lexemes.FromEnd(3).Scripts is { Base: null or RowNode { Items: [] } });
        if (!joins)
        {
            lexemes.Add(new Lexeme(LexemeKind.Scripts, span) { Node = scripts });
            return;
        }

        var first = lexemes.FromEnd().Scripts!;
        var both = new ScriptsNode(span, null, first.Subscript ?? scripts.Subscript, first.Superscript ?? scripts.Superscript)
        {
            Primes = first.Primes + scripts.Primes,
        };
        lexemes.Fuse(1, new Lexeme(LexemeKind.Scripts, span) { Node = both });
    }

    /// <summary>Turns <c>^{\prime\prime 2}</c> into two primes and the exponent 2.</summary>
    private static ScriptsNode WithPrimesCounted(ScriptsNode scripts)
    {
        if (scripts.Superscript is not { } above || PrimesIn(above is RowNode { Items: [var first, ..] } ? first : above) == 0)
            return scripts;

        var items = above is RowNode row ? row.Items : [above];
        var (primes, taken) = (scripts.Primes, 0);
        for (; taken < items.Length && PrimesIn(items[taken]) is > 0 and var count; taken++)
            primes += count;

        var rest = taken == items.Length ? null : new RowNode(above.Span, items[taken..], isBraced: true);
        return new ScriptsNode(scripts.Span, null, scripts.Subscript, rest) { Primes = primes };
    }

    private static int PrimesIn(SyntaxNode node) => node switch
    {
        SymbolNode { CodePoint: '′' } => 1,
        ScriptsNode { Base: null, Subscript: null, Superscript: null } marks => marks.Primes,
        RowNode row when row.Items.All(item => item is SymbolNode { CodePoint: '′' }) => row.Items.Length,
        _ => 0,
    };
}
