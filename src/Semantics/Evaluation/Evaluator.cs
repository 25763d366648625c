namespace Algebra.Semantics;

/// <summary>
/// Carries out everything in a tree that can be done exactly, and returns it in canonical form. The tree is one that
/// <see cref="Preparation"/> has been through, or an earlier result: evaluating twice changes nothing.
/// </summary>
internal static class Evaluator
{
    public static Expr Evaluate(Expr expr, AlgebraContext context)
    {
        if (expr is Symbol)
            return expr;
        if (expr is Number number)
            return number.DecimalPlaces is null ? number : Canonical.Num(number.Value);

        try
        {
            context.Step();
            return EvaluateNode(expr, context);
        }
        catch (LatexAlgebraException exception)
            when (exception.Error.Span == default && expr.Span != default && !exception.IsLimit())
        {
            throw new LatexAlgebraException(exception.Error.Code, exception.Error.Message, expr.Span);
        }
    }

    /// <summary>The value, or null where the formula has none. Running out of budget still throws.</summary>
    public static Expr? TryEvaluate(Expr expr, AlgebraContext context)
    {
        try
        {
            return Evaluate(expr, context);
        }
        catch (LatexAlgebraException exception) when (exception.IsUndefinedValue())
        {
            return null;
        }
    }

    /// <summary>The value with a variable replaced. It throws where that is undefined.</summary>
    public static Expr EvaluateAt(Expr expr, Symbol variable, Expr value, AlgebraContext context) =>
        Evaluate(context.CheckSize(Substitution.Replace(expr, variable, value)), context);

    public static Expr EvaluateOperands(Expr node, AlgebraContext context) => node.Map(context, Evaluate);

    private static Expr EvaluateNode(Expr expr, AlgebraContext context) => expr switch
    {
        Sum => Operations.Add(EvaluateAll(expr.Operands, context), context),
        Product => Operations.Multiply(EvaluateAll(expr.Operands, context), context),
        Negation negation => Operations.Multiply([Canonical.MinusOne, Evaluate(negation.Operand, context)], context),
        Quotient quotient =>
            Operations.Divide(Evaluate(quotient.Numerator, context), Evaluate(quotient.Denominator, context), context),
        Power power => Operations.Raise(Evaluate(power.Base, context), Evaluate(power.Exponent, context), context),
        Root root => Operations.Raise(Evaluate(root.Radicand, context), RootExponent(root, context), context),
        Call call => Calls.Evaluate(call, EvaluateAll(call.Operands, context), context),
        IndexedSymbol indexed => ResolveIndex((IndexedSymbol)EvaluateOperands(indexed, context), context),
        Quantity quantity => Quantities.Attach(Evaluate(quantity.Value, context), quantity.Unit),
        Relation relation => Statements.Evaluate(relation, context),
        Logic logic => Statements.Evaluate(logic, context),
        Piecewise piecewise => Statements.Evaluate(piecewise, context),
        Collection { Kind: CollectionKind.Ratio } => Ratios.Reduce(EvaluateAll(expr.Operands, context), context),
        Collection { Kind: CollectionKind.Set } or Interval or SetBuilder or SetOperation => SetEvaluator.Evaluate(expr, context),
        Binder binder => CalculusEvaluator.Evaluate(binder, context),
        Placeholder => throw AlgebraErrors.Incomplete(expr.Span),
        Constant { Kind: ConstantKind.Undefined } => throw AlgebraErrors.Undefined("The value is undefined."),
        _ => EvaluateOperands(expr, context),
    };

    private static ImmutableArray<Expr> EvaluateAll(ImmutableArray<Expr> operands, AlgebraContext context)
    {
        var values = new Expr[operands.Length];
        for (var i = 0; i < values.Length; i++)
            values[i] = Evaluate(operands[i], context);
        return values.Freeze();
    }

    private static Expr RootExponent(Root root, AlgebraContext context) =>
        root.Index is null ? Canonical.OneHalf : Operations.Divide(Canonical.One, Evaluate(root.Index, context), context);

    /// <summary>Once its indices are integers, x_i is the variable x_1, which may have a value.</summary>
    private static Expr ResolveIndex(IndexedSymbol indexed, AlgebraContext context)
    {
        if (!indexed.Operands.All(index => index is Number { Value.IsInteger: true }))
            return indexed;

        var parts = indexed.Stem.Parts.WithSubscript(string.Join(',', indexed.Operands.Select(index => index.Label)));
        return Evaluate(Preparation.Prepare(new Symbol(parts), context), context);
    }
}
