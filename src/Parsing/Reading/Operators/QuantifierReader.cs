using Algebra.Semantics;

namespace Algebra.Parsing;

/// <summary>Reads ¬, ∀ and ∃.</summary>
internal static class QuantifierReader
{
    public static Expr ReadPrefixed(ReadContext context)
    {
        var sign = context.Take();
        if (sign.Kind != LexemeKind.Quantifier)
            return new Logic(
                LogicKind.Not, StatementReader.Read(context, Precedence.Relation))
            { Span = context.SpanFrom(sign.Span) };

        var variables = ReadVariables(context);
        if (context.Next.Kind is LexemeKind.Comma or LexemeKind.Colon or LexemeKind.Semicolon or LexemeKind.Point
            or LexemeKind.Mid)
        {
            context.Skip();
        }

        return Quantify(context, sign, variables, StatementReader.Read(context, Precedence.Iff), sign.Span);
    }

    /// <summary>Reads a quantifier that follows its statement, as in <c>x^2\ge0,\ \forall x\in\mathbb{R}</c>.</summary>
    public static Expr ReadTrailing(ReadContext context, Expr statement, SourceSpan start)
    {
        var offset = context.Next.Kind == LexemeKind.Comma ? 1 : 0;
        if (!context.Peek(offset).Is(LexemeKind.Quantifier, (int)LogicKind.ForAll))
            return statement;

        context.Skip(offset);
        var sign = context.Take();
        return Quantify(context, sign, ReadVariables(context), statement, start);
    }

    private static Expr Quantify(ReadContext context, in Lexeme sign, List<Expr> variables, Expr body, SourceSpan start)
    {
        var span = context.SpanFrom(start);
        for (var i = variables.Count - 1; i >= 0; i--)
        {
            if ((variables[i] is Relation condition ? condition.Left : variables[i]) is Symbol variable)
                body = Shapes.WithVariable(body, variable);
            body = context.Bounded(new Logic((LogicKind)sign.Code, variables[i], body) { Span = span }, variables.Count - i);
        }

        return sign.Has(LexemeTraits.Negated) ? new Logic(LogicKind.Not, body) { Span = span } : body;
    }

    /// <summary>Reads <c>x</c>, <c>x&gt;0</c> or <c>x,y\in A</c>: each variable, with the condition if there is one.</summary>
    private static List<Expr> ReadVariables(ReadContext context)
    {
        List<Expr> variables = [];
        do
        {
            variables.Add((Expr?)NameReader.TryReadName(context)
                ?? context.Error(ReaderCodes.MissingOperand, "A quantifier needs a variable.", context.Previous.Span));
        }
        while (ListsAnother(context) && context.TryTake(LexemeKind.Comma));

        if (context.Next.Kind != LexemeKind.Relation || context.Next.Has(LexemeTraits.Negated | LexemeTraits.Reversed))
            return variables;

        var (kind, colonEnded) = ((RelationKind)context.Take().Code, context.Scope.ColonEnds);
        context.Scope.ColonEnds = true;
        var bound = StatementReader.Read(context, Precedence.Union);
        context.Scope.ColonEnds = colonEnded;
        bound = kind == RelationKind.In ? Shapes.AsSet(bound) : bound;
        return variables.ConvertAll<Expr>(
            variable => new Relation(variable, kind, bound) { Span = variable.Span.Cover(bound.Span) });
    }

    // In \forall x, x>0 the comma ends the variables, and in \forall x,y\in A it does not.
    private static bool ListsAnother(ReadContext context)
    {
        var length = NameReader.LengthAt(context, 1);
        var after = context.Peek(1 + length);
        return length > 0 && !context.Peek(1).Is(context.Previous.Kind, context.Previous.Code)
            && (after.Kind is LexemeKind.Comma or LexemeKind.Colon or LexemeKind.End || after.Is(RelationKind.In));
    }
}
