using Algebra.Semantics;

namespace Algebra.Parsing;

/// <summary>Reads the sets of numbers, and their parts such as <c>\mathbb{R}^+</c> and <c>\mathbb{Z}_{\ge0}</c>.</summary>
internal static class NumberSets
{
    /// <summary>Reads the double-struck letter that is next, or returns null if it is a name like any other.</summary>
    public static Expr? TryRead(ReadContext context)
    {
        var (letter, scripts) = (context.Next, context.Peek(1).Scripts);
        if (SetOf(letter.Code, letter.Span) is not { } set)
            return null;
        if (scripts?.Subscript is not { } below)
        {
            context.Skip();
            return set;
        }

        var sign = SyntaxShapes.Unwrap(below) switch
        {
            SymbolNode { CodePoint: '+' or '−' } symbol => symbol.CodePoint,
            RowNode { Items: [SymbolNode relation, NumberNode { Text: "0" }] } => relation.CodePoint,
            NumberNode { Text: "0" } when letter.Code == 'N' => '≥',
            _ => 0,
        };
        if (TryRestrict(set, sign, letter.Span.Cover(context.Peek(1).Span)) is not { } part)
            return null;

        context.Skip(2);
        return scripts.Superscript is { } above ? PostfixReader.WithSuperscript(context, part, above, letter.Span) : part;
    }

    /// <summary>The part of a set of numbers that a sign picks, or null.</summary>
    public static Expr? TryRestrict(Expr set, int sign, SourceSpan span)
    {
        if (set is not Constant { Kind: >= ConstantKind.Naturals and <= ConstantKind.Complexes and var kind })
            return null;

        var (zero, infinity) = (new Number(0) { Span = span }, new Constant(ConstantKind.Infinity) { Span = span });
        if (sign is '∗' or '≠')
            return new SetOperation(
                SetOperationKind.Difference, set, new Collection(CollectionKind.Set, zero) { Span = span })
            { Span = span };

        var half = sign switch
        {
            '+' or '>' or '≥' or '⩾' => new Interval(zero, infinity, sign is '≥' or '⩾', includesUpper: false) { Span = span },
            '−' or '<' or '≤' or '⩽' =>
                new Interval(
                    new Negation(infinity) { Span = span }, zero, includesLower: false, sign is '≤' or '⩽')
                { Span = span },
            _ => null,
        };
        var whole = kind == ConstantKind.Naturals ? new Constant(ConstantKind.Integers) { Span = set.Span } : set;
        return half is null || kind == ConstantKind.Complexes ? null
            : kind == ConstantKind.Reals ? half
            : new SetOperation(SetOperationKind.Intersection, whole, half) { Span = span };
    }

    private static Expr? SetOf(int letter, SourceSpan span) => letter switch
    {
        'N' => new Constant(ConstantKind.Naturals) { Span = span },
        'Z' => new Constant(ConstantKind.Integers) { Span = span },
        'Q' => new Constant(ConstantKind.Rationals) { Span = span },
        'R' => new Constant(ConstantKind.Reals) { Span = span },
        'C' => new Constant(ConstantKind.Complexes) { Span = span },
        'B' =>
            new Collection(
                CollectionKind.Set,
                new Constant(ConstantKind.False) { Span = span },
                new Constant(ConstantKind.True) { Span = span })
            {
                Span = span,
            },
        _ => null,
    };
}
