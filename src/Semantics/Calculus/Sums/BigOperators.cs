using Algebra.Semantics.Diagnostics;
using Algebra.Semantics.Expressions;
using Algebra.Semantics.Simplifying;
using Algebra.Semantics.Structures;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Calculus;

/// <summary>Evaluates sums, products, unions and intersections over an index.</summary>
internal static class BigOperators
{
    // Up to here, writing out the terms is cheaper than looking for a formula.
    private const int FewTerms = 200;

    public static Expr Evaluate(BigOperator node, AlgebraContext context)
    {
        var wasInside = context.IsInsideSeries;
        ImmutableArray<Expr> range = [.. node.Operands.Skip(1).Select(bound => context.Evaluate(bound))];
        context.IsInsideSeries = true;
        try
        {
            return (node.Variable, range) switch
            {
                ({ } index, [var lower, var upper]) => Between(node, index, lower, upper, context),
                ({ } index, [Collection { Kind: CollectionKind.Set } set]) => TermByTerm(node, index, set.Operands, context),
                _ => null,
            } ?? node.WithOperands([context.Evaluate(node.Body), .. range]);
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
        if (lower == Infinity || upper == NegativeInfinity)
            return null;

        var count = lower.IsInfinite || upper.IsInfinite || upper - lower is not Number { Value: { IsInteger: true } distance }
            ? double.NaN
            : Math.Max(0, distance.ToDouble() + 1);
        if (count is not <= FewTerms && node.Kind is BigOperatorKind.Sum or BigOperatorKind.Product
            && ByFormula(node, index, lower, upper, context) is { } value)
        {
            return value;
        }

        if (double.IsNaN(count))
            return null;
        context.CheckTerms(count);
        return TermByTerm(node, index, Enumerable.Range(0, (int)count).Select(step => lower + step), context);
    }

    private static Expr? ByFormula(BigOperator node, Symbol index, Expr lower, Expr upper, AlgebraContext context)
    {
        // The body of a function that calls itself can only be evaluated for a given index.
        if (node.Body.Any(part => part is Call call && context.Settings.Functions.Resolve(call.Function).Body is not null))
            return null;

        var running = context.FreshSymbol(lower.IsPositive ? Assumption.Positive : Assumption.Real);
        // A passage through an integer symbol turns cos πk into (-1)ᵏ.
        var whole = context.FreshSymbol(Assumption.Integer);
        var term = node.Body.With(index, whole, context).With(whole, running, context);
        if (!term.IsScalar || term.IsInfinite)
            return null;
        if (node.Kind == BigOperatorKind.Product)
            return Products.ProductOf(term, running, lower, upper, context)?.Tidy(context);
        return lower.IsInfinite || upper.IsInfinite
            ? InfiniteSeries.SumOf(term, running, lower, upper, context)
            : FiniteSums.SumOf(term, running, lower, upper, context) ?? NumericSums.Long(term, running, lower, upper, context);
    }

    private static void RequireInteger(Expr bound, SourceSpan span)
    {
        if (!bound.IsScalar)
            throw Shapes.NotArithmetic(bound);
        if (!bound.HasSymbols && !bound.IsInfinite && !bound.IsInteger)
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
            (BigOperatorKind.Union, _) => context.Evaluate(new SetOperation(SetOperationKind.Union, terms)),
            (_, []) => null,
            _ => context.Evaluate(new SetOperation(SetOperationKind.Intersection, terms)),
        };

        Expr TermAt(Expr value)
        {
            context.Step();
            return node.Body.With(index, value, context);
        }
    }
}
