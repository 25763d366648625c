using Algebra.Semantics.Diagnostics;
using Algebra.Semantics.Expressions;
using Algebra.Semantics.Facts;
using Algebra.Semantics.Structures;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Calculus;

/// <summary>Evaluates sums, products, unions and intersections over an index.</summary>
internal static class BigOperators
{
    // Up to here, writing out the terms is cheaper than looking for a formula.
    public const int FewTerms = 200;

    // The same for nested sums, which are taken to have as many terms at each level.
    private const int FewNestedTerms = 20_000;

    public static Conditional Evaluate(BigOperator node, AlgebraContext context)
    {
        var wasInside = context.IsInsideSeries;
        var provisos = new Provisos(context);
        ImmutableArray<Expr> range = [.. node.Operands.Skip(1).Select(provisos.Evaluate)];
        context.IsInsideSeries = true;
        try
        {
            var result = (node.Variable, range) switch
            {
                (not null, [var lower, var upper]) => Between(node, lower, upper, context),
                (not null, [Collection { Kind: CollectionKind.Set } set]) => OverSet(node, set.Operands, context),
                _ => null,
            };
            result ??= node.WithOperands([BodyOf(node, range, context), .. range]);
            return provisos.Attach(provisos.Take(result));
        }
        finally
        {
            context.IsInsideSeries = wasInside;
        }
    }

    /// <summary>The sum or product with its parts evaluated, and not carried out.</summary>
    public static Expr Leave(BigOperator node, AlgebraContext context)
    {
        ImmutableArray<Expr> range = [.. node.Operands.Skip(1).Select(context.Evaluate)];
        return node.WithOperands([BodyOf(node, range, context), .. range]);
    }

    /// <summary>How many integers lie between the bounds, or null if that is infinite or depends on a variable.</summary>
    public static double? CountOf(Expr lower, Expr upper) =>
        !lower.IsInfinite && !upper.IsInfinite && upper - lower is Number { Value: { IsInteger: true } distance }
            ? Math.Max(0, distance.ToDouble() + 1)
            : null;

    /// <summary>The values of the index, which must not be more than a sum may have.</summary>
    public static IEnumerable<Expr> IndicesFrom(Expr lower, double count, AlgebraContext context)
    {
        context.CheckTerms(count);
        return Enumerable.Range(0, (int)count).Select(step => lower + step);
    }

    /// <summary>Joins evaluated terms by the operation. An empty intersection has no result.</summary>
    public static Expr? Combine(BigOperatorKind kind, ImmutableArray<Expr> terms, AlgebraContext context) => (kind, terms) switch
    {
        (_, [var only]) => only,
        (BigOperatorKind.Sum, _) => Operations.Add(terms, context),
        (BigOperatorKind.Product, _) => Operations.Multiply(terms, context),
        (BigOperatorKind.Union, []) => new Collection(CollectionKind.Set),
        (BigOperatorKind.Union, _) => context.Evaluate(new SetOperation(SetOperationKind.Union, terms)),
        (_, []) => null,
        _ => context.Evaluate(new SetOperation(SetOperationKind.Intersection, terms)),
    };

    private static Conditional? Between(BigOperator node, Expr lower, Expr upper, AlgebraContext context)
    {
        RequireInteger(lower, node.Lower!.Span);
        RequireInteger(upper, node.Upper!.Span);
        if (lower == Infinity || upper == NegativeInfinity)
            return null;

        var count = CountOf(lower, upper);
        if (!IsShort(node, count) && MayHaveFormula(node, context) && ByFormula(node, lower, upper, context) is { } value)
            return value;
        return count is { } known ? TermByTerm(node, IndicesFrom(lower, known, context), context) : null;
    }

    private static bool IsShort(BigOperator node, double? count) =>
        count is <= FewTerms and { } terms
        && (terms <= IndexStretches.FewestTerms || Math.Pow(terms, Levels(node)) <= FewNestedTerms);

    private static int Levels(Expr node) =>
        (node is BigOperator ? 1 : 0) + node.Operands.Select(Levels).DefaultIfEmpty().Max();

    /// <summary>The body of a function that calls itself can only be evaluated for a given index.</summary>
    private static bool MayHaveFormula(BigOperator node, AlgebraContext context) =>
        node.Kind is BigOperatorKind.Sum or BigOperatorKind.Product
        && !node.Body.Any(part => part is Call call && context.Settings.Functions.Resolve(call.Function).Body is not null);

    private static Conditional? ByFormula(BigOperator node, Expr lower, Expr upper, AlgebraContext context) =>
        SymbolicBounds.Evaluate(node, lower, upper, context)
        ?? (SwappedOrder.From(node, lower, upper, context) is { } swapped
            ? SymbolicBounds.Evaluate(swapped, swapped.Lower!, swapped.Upper!, context)
            : null);

    private static void RequireInteger(Expr bound, SourceSpan span)
    {
        if (!bound.IsScalar)
            throw Shapes.NotArithmetic(bound);
        if (!bound.HasSymbols && !bound.IsInfinite && !bound.IsInteger)
            throw AlgebraErrors.Mismatch("The bounds of an index must be integers.", span);
    }

    /// <summary>A set holds each value once, so elements with letters give a term each only where they differ.</summary>
    private static Conditional? OverSet(BigOperator node, ImmutableArray<Expr> elements, AlgebraContext context)
    {
        var provisos = new Provisos(context);
        if (node.Kind is BigOperatorKind.Sum or BigOperatorKind.Product && elements.Any(element => element.HasSymbols))
        {
            var pairs = elements.SelectMany((element, i) => elements.Skip(i + 1).Select(other => (element, other)));
            foreach (var (first, second) in pairs)
            {
                context.Step();
                if (!first.IsScalar || !second.IsScalar || SignTest.IsZero(first - second, context) != false)
                    return null;
                provisos.RequireNonZero(Add(first - second));
            }
        }

        return TermByTerm(node, elements, context) is { } result ? provisos.Attach(provisos.Take(result)) : null;
    }

    private static Conditional? TermByTerm(BigOperator node, IEnumerable<Expr> indices, AlgebraContext context)
    {
        var provisos = new Provisos(context);
        var terms = indices.Select(index => provisos.EvaluateAt(node.Body, node.Variable!, index));
        return Combine(node.Kind, [.. terms], context) is { } value ? provisos.Attach(value) : null;
    }

    /// <summary>The body of a sum that stays. Where a pole cancels, as in (k-5)/(k-5), it keeps that as its condition.</summary>
    private static Expr BodyOf(BigOperator node, ImmutableArray<Expr> range, AlgebraContext context)
    {
        var body = context.Evaluate(node.Body);
        if (node.Variable is not { } index || !body.IsScalar || body == node.Body || node.Body.HasBinder)
            return body;

        var gaps = PolesOf(node.Body).Except(PolesOf(body)).Where(MayBeMet).ToList();
        var statements = gaps.Select(gap => ConstraintStatements.ToStatement(Constraint.NonZero(gap)));
        return gaps.Count == 0 ? body : new Piecewise(body, ConstraintStatements.AllOf(statements));

        List<Expr> PolesOf(Expr term) => VanishingFactors.In(
            context.EvaluateConditionally(term).Conditions
                .Where(condition => condition is { Kind: ConditionKind.Defined, Plainer: null })
                .Select(condition => condition.Constraint.Value),
            context);

        bool MayBeMet(Expr pole) => pole.DependsOn(index)
            && !(range is [Number first, _] && IndexRange.HoldsFrom(Constraint.NonZero(pole), index, first, context));
    }
}
