using Algebra.Semantics;

namespace Algebra.Parsing;

/// <summary>
/// Reads <c>\{…\}</c>: a set, a set given by a condition, Desmos's piecewise values, or the outer brackets of arithmetic.
/// </summary>
internal static class SetReader
{
    public static Expr Read(ReadContext context)
    {
        var (open, before, operands) = (context.Next, context.Previous, context.Operands);
        var followsSet = context.Peek(-2) is { Font: MathVariant.DoubleStruck } or { Kind: LexemeKind.Close, Code: '}' };
        var followsNumber = before.Kind is LexemeKind.Sign or LexemeKind.Times
            && context.Peek(-2).Kind is LexemeKind.Number or LexemeKind.Fraction or LexemeKind.End;
        var (outer, mark) = (BracketReader.Open(context, holdsList: true), operands.Count);
        Expr? described = null;
        if (context.Next.Kind != LexemeKind.Close)
        {
            (context.Scope.ColonEnds, context.Scope.MidEnds) = (true, true);
            StatementReader.PushItem(context);
            context.Scope.MidEnds = false;
            if (operands.Count == mark + 1 && context.Next.Kind is LexemeKind.Mid or LexemeKind.Colon)
                described = ReadDescribed(context, operands.Pop());
            context.Scope.ColonEnds = false;
            PushOthers(context);
        }

        BracketReader.Close(context, open, outer);
        var span = context.SpanFrom(open.Span);
        var items = operands.PopAll(mark);
        return described is not null ? described.At(span)
            : IsRestriction(before, context.Next, items)
                ? new Piecewise(new Number(1) { Span = span }, AnyOf(items, span)) { Span = span }
            : items is [var only] && IsValue(only) && !followsSet && (followsNumber || IsInArithmetic(before, context.Next, only))
                ? only
            : new Collection(CollectionKind.Set, items) { Span = span };
    }

    private static void PushOthers(ReadContext context)
    {
        if (context.Next.IsSeparator)
            context.Skip();
        else if (context.Next.Kind is LexemeKind.Close or LexemeKind.End)
            return;
        else
            context.Operands.Push(Faults.Stray(context));
        ListReader.PushItems(context);
    }

    private static Expr ReadDescribed(ReadContext context, Expr first)
    {
        var (isColon, operands) = (context.Take().Kind == LexemeKind.Colon, context.Operands);
        var (conditionStart, mark) = (context.Next.Span, operands.Count);
        var second = StatementReader.Read(context, Precedence.Iff);
        if (isColon && Shapes.IsStatement(first) && first is not Relation { Kinds: [RelationKind.In] }
            && !Shapes.IsStatement(second))
        {
            return ReadCases(context, first, second);
        }

        operands.Push(second);
        while (context.Next.IsSeparator || context.Next.Kind == LexemeKind.For)
        {
            context.Skip();
            operands.Push(StatementReader.Read(context, Precedence.Iff));
        }

        foreach (var condition in SharingMembership(operands.PopAll(mark)))
            operands.Push(condition);
        var index = IndexIn(operands.From(mark));
        Expr builder = new SetBuilder(first, operands.PopConjunction(mark, context.SpanFrom(conditionStart)));
        builder = index is null ? builder : Shapes.WithVariable(builder, index);
        return Shapes.AsVariable(first is Relation membership ? membership.Left : first) is { } variable
            ? Shapes.WithVariable(builder, variable)
            : builder;
    }

    /// <summary>The i of a condition such as <c>1\le i\le n</c>, which cannot be the imaginary unit.</summary>
    private static Symbol? IndexIn(ReadOnlySpan<Expr> conditions)
    {
        foreach (var condition in conditions)
        {
            if (condition is Relation
                {
                    Kinds: [RelationKind.LessOrEqual or RelationKind.Less, RelationKind.LessOrEqual or RelationKind.Less],
                    Operands: [_, Constant { Kind: ConstantKind.ImaginaryUnit } index, _],
                })
            {
                return Shapes.AsVariable(index);
            }
        }

        return null;
    }

    /// <summary>Turns <c>x,y\in A</c> into a membership for each.</summary>
    private static Expr[] SharingMembership(ImmutableArray<Expr> conditions)
    {
        var shared = conditions.ToArray();
        for (var i = shared.Length - 2; i >= 0; i--)
        {
            if (shared[i] is Symbol && shared[i + 1] is Relation { Kinds: [RelationKind.In] } membership)
                shared[i] =
                    new Relation(shared[i], RelationKind.In, membership.Right) { Span = shared[i].Span.Cover(membership.Span) };
        }

        return shared;
    }

    /// <summary>Reads the rest of <c>\{x&lt;0:-1,x&gt;0:1,0\}</c>.</summary>
    private static Piecewise ReadCases(ReadContext context, Expr condition, Expr value)
    {
        List<Expr> cases = [value, condition];
        while (cases.Count % 2 == 0 && context.Next.IsSeparator)
        {
            context.Skip();
            var item = StatementReader.Read(context, Precedence.Iff);
            if (context.TryTake(LexemeKind.Colon))
                cases.Add(StatementReader.Read(context, Precedence.Iff));
            else if (Shapes.IsStatement(item))
                cases.Add(new Number(1) { Span = item.Span });
            cases.Add(item);
        }

        if (context.Next.IsSeparator)
            context.Error(ReaderCodes.Unexpected, "Only the last case can be without a condition.", context.Next.Span);
        return new Piecewise([.. cases]);
    }

    // Desmos multiplies by \{x>0\} to cut a graph off: it is 1 where the condition holds. P\{X>0\} is a probability.
    private static bool IsRestriction(in Lexeme before, in Lexeme after, ImmutableArray<Expr> items) =>
        (before.EndsOperand || after.StartsOperand) && !before.Is(LexemeKind.Letter, 'P') && !items.IsEmpty
            && items.All(Shapes.IsStatement);

    private static Expr AnyOf(ImmutableArray<Expr> conditions, SourceSpan span) =>
        conditions is [var only] ? only : new Logic(LogicKind.Or, conditions) { Span = span };

    private static bool IsValue(Expr item) => !Shapes.IsStatement(item) && !Shapes.IsSet(item) && item is not Collection;

    private static bool IsInArithmetic(in Lexeme before, in Lexeme after, Expr item)
    {
        if (before.Kind is LexemeKind.Number or LexemeKind.Fraction or LexemeKind.Divide
            || after.Kind is LexemeKind.Divide or LexemeKind.Number)
        {
            return true;
        }

        var hasNeighbour = before.EndsOperand || before.Kind is LexemeKind.Sign or LexemeKind.Times
            || after.StartsOperand || after.Kind is LexemeKind.Sign or LexemeKind.Times or LexemeKind.Scripts;
        return hasNeighbour && (item is Negation negation ? negation.Operand : item) is Sum or Product or Negation;
    }
}
