namespace Algebra.Semantics;

/// <summary>Evaluates sums, products, unions and intersections over an index.</summary>
internal static class BigOperators
{
    public static Expr Evaluate(BigOperator node, AlgebraContext context)
    {
        var wasInside = context.IsInsideSeries;
        ImmutableArray<Expr> range = [.. node.Operands.Skip(1).Select(bound => Evaluator.Evaluate(bound, context))];
        context.IsInsideSeries = true;
        try
        {
            return (node.Variable, range) switch
            {
                ({ } index, [var lower, var upper]) => Between(node, index, lower, upper, context),
                ({ } index, [Collection { Kind: CollectionKind.Set } set]) => TermByTerm(node, index, set.Operands, context),
                _ => null,
            } ?? node.WithOperands([Evaluator.Evaluate(node.Body, context), .. range]);
        }
        finally
        {
            context.IsInsideSeries = wasInside;
        }
    }

    private static Expr? Between(BigOperator node, Symbol index, Expr lower, Expr upper, AlgebraContext context)
    {
        RequireInteger(lower, node.Lower!.Span);
        RequireInteger(upper, node.Upper!.Span);
        if (lower.IsInfinite || upper.IsInfinite || upper - lower is not Number { Value: { IsInteger: true } distance })
            return null;

        context.CheckTerms(distance.ToDouble());
        var count = distance.Sign < 0 ? 0 : (int)distance.Numerator + 1;
        return TermByTerm(node, index, Enumerable.Range(0, count).Select(step => lower + step), context);
    }

    private static void RequireInteger(Expr bound, SourceSpan span)
    {
        if (!bound.IsScalar)
            throw Operations.NotArithmetic(bound);
        if (bound.SymbolMask == 0 && !bound.IsInfinite && !bound.IsInteger)
            throw AlgebraErrors.Mismatch("The bounds of an index must be integers.", span);
    }

    private static Expr? TermByTerm(BigOperator node, Symbol index, IEnumerable<Expr> values, AlgebraContext context)
    {
        ImmutableArray<Expr> terms = [.. values.Select(TermAt)];
        return (node.Kind, terms) switch
        {
            (_, [var only]) => only,
            (BigOperatorKind.Sum, _) => Operations.Add(terms, context),
            (BigOperatorKind.Product, _) => Operations.Multiply(terms, context),
            (BigOperatorKind.Union, []) => new Collection(CollectionKind.Set),
            (BigOperatorKind.Union, _) => Evaluator.Evaluate(new SetOperation(SetOperationKind.Union, terms), context),
            (_, []) => null,
            _ => Evaluator.Evaluate(new SetOperation(SetOperationKind.Intersection, terms), context),
        };

        Expr TermAt(Expr value)
        {
            context.Step();
            return node.Body.With(index, value, context);
        }
    }
}
