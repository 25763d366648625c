using Algebra.Parsing;

namespace Algebra.Formatters;

/// <summary>
/// Gives the atoms of a row TeX's spaces (The TeXbook, chapter 18). A browser spaces an operator by its dictionary, whatever
/// its neighbours and its style, so a space is written only where that would go wrong.
/// </summary>
internal static class MathMLSpacing
{
    private const byte Thin = 3, Medium = 4, Thick = 5;

    public static void Apply(Span<MathMLItem> items, RowStart rowStart)
    {
        AtomClass? previous = rowStart == RowStart.AfterAtom ? AtomClass.Ordinary : null;
        for (var index = 0; index < items.Length; index++)
        {
            ref var item = ref items[index];
            if (item.Kind == MathMLItemKind.LineBreak)
                previous = null;
            if (item.Kind != MathMLItemKind.Atom)
                continue;

            var next = NextClass(items[(index + 1)..]);
            if (item.Class == AtomClass.Binary && !(EndsOperand(previous) && StartsOperand(next)))
                item.Class = AtomClass.Ordinary;

            var isFirst = index == 0 ? rowStart != RowStart.AfterFence : items[index - 1].Kind > MathMLItemKind.Space;
            var isLast = index == items.Length - 1 || items[index + 1].Kind > MathMLItemKind.Space;
            Place(ref item, SpaceOf(item, previous, next), isFirst, isLast);
            item.AppliesFunction = item.Class == AtomClass.Operator && MathMLItem.CoreOf(item.Node) is OperatorNameNode
                && next is AtomClass.Ordinary or AtomClass.Open or AtomClass.Inner or AtomClass.Operator;
            previous = item.Class;
        }
    }

    private static AtomClass? NextClass(Span<MathMLItem> rest)
    {
        foreach (ref var item in rest)
        {
            if (item.Kind is MathMLItemKind.Atom or MathMLItemKind.LineBreak)
                return item.Kind == MathMLItemKind.Atom ? item.Class : null;
        }

        return null;
    }

    private static bool EndsOperand(AtomClass? atom) => atom is AtomClass.Ordinary or AtomClass.Close or AtomClass.Inner;

    private static bool StartsOperand(AtomClass? atom) =>
        atom is not (null or AtomClass.Relation or AtomClass.Close or AtomClass.Punctuation);

    private static OperatorSpace SpaceOf(in MathMLItem item, AtomClass? previous, AtomClass? next) => item.Class switch
    {
        AtomClass.Operator => new(
            EndsOperand(previous) ? Thin : default,
            next is AtomClass.Ordinary or AtomClass.Operator or AtomClass.Binary ? Thin : default),
        _ when item.Context.IsScript => default,
        AtomClass.Binary => new(Medium, Medium),
        AtomClass.Relation => new(
            EndsOperand(previous) || previous == AtomClass.Operator ? Thick : default,
            StartsOperand(next) ? Thick : default),
        AtomClass.Punctuation => new(0, next is null ? default : Thin),
        _ => default,
    };

    private static void Place(ref MathMLItem item, OperatorSpace space, bool isFirst, bool isLast)
    {
        switch (MathMLItem.CoreOf(item.Node))
        {
            case SymbolNode { Symbol: var symbol } when MathMLTokens.IsOperator(symbol):
                var isImplied = item.PartnerDistance != 0 ? IsCommonBracket(symbol) : IsDefault(symbol, space, isFirst, isLast);
                item.Context = item.Context with { Space = space with { IsImplied = isImplied } };
                break;
            case SizedDelimiterNode or ArrowNode:
                item.Context = item.Context with { Space = space };
                break;
            default:
                item.Padding = space;
                break;
        }
    }

    private static bool IsCommonBracket(MathSymbol symbol) =>
        symbol.CodePoint is '(' or ')' or '[' or ']' or '{' or '}' or '⟨' or '⟩' or '⌊' or '⌋' or '⌈' or '⌉';

    private static bool IsDefault(MathSymbol symbol, OperatorSpace space, bool isFirst, bool isLast) =>
        (symbol.Class, space) switch
        {
            (AtomClass.Binary, { Before: Medium, After: Medium }) => !isFirst && !isLast,
            (AtomClass.Binary, { Before: 0, After: 0 }) => isFirst && !isLast && symbol.CodePoint is '+' or '−' or '±' or '∓',
            (AtomClass.Relation, { Before: Thick, After: Thick }) => symbol.CodePoint != ':' && !isFirst && !isLast,
            (AtomClass.Punctuation, { Before: 0, After: Thin }) => symbol.CodePoint is ',' or ';',
            (AtomClass.Operator, { After: Thin }) => true,
            _ => false,
        };
}
