using Algebra.Semantics.Expressions;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Calculus;

/// <summary>Evaluates the notations for an integral.</summary>
internal static class IntegralEvaluator
{
    public static Conditional Evaluate(Integral node, AlgebraContext context)
    {
        if (node.KeepsVariable)
            return Indefinite(node, context);

        var range = node.Operands[1..].Select(context.EvaluateConditionally).ToList();
        ImmutableArray<Expr> bounds = [.. range.Select(bound => bound.Value)];
        if (Ends(bounds) is not var (lower, upper))
            return context.EvaluateOperands(node);

        // Inner integrals can use what is known of this variable.
        var region = Region.Between(node.Variable, lower, upper, outer: null, context);
        var body = context.EvaluateConditionally(Substitution.Replace(node.Body, node.Variable, region.Variable));
        if (IntegrandConditions.Settle(body, region, context) is not { } conditions)
            return context.EvaluateOperands(node);

        var value = body.Value.MapLinear(integrand =>
        {
            var result = MultipleIntegral.IsIn(integrand)
                ? MultipleIntegral.Over(integrand, region, context)
                : DefiniteIntegral.Over(integrand, region, context);
            conditions.AddRange(result?.Conditions ?? []);
            return result?.Value ?? node.WithOperands([Renamed(integrand), .. bounds]);
        });
        return new(value, [.. range.SelectMany(bound => bound.Conditions), .. conditions]);

        Expr Renamed(Expr integrand) =>
            region.Variable == node.Variable ? integrand : integrand.With(region.Variable, node.Variable, context);
    }

    /// <summary>The variable stays free, so the conditions on it are passed on like any others.</summary>
    private static Conditional Indefinite(Integral node, AlgebraContext context)
    {
        var body = context.EvaluateConditionally(node.Body);
        var conditions = body.Conditions.ToList();
        var value = body.Value.MapLinear(integrand =>
        {
            if (Antiderivative.Find(integrand, node.Variable, context) is not { } found)
                return node.WithOperands([integrand]);

            conditions.AddRange(ParameterExceptions.Noted(found, [found], integrand, node.Variable, context).Conditions);
            return found;
        });
        return new(value, [.. conditions]);
    }

    private static (Expr Lower, Expr Upper)? Ends(ImmutableArray<Expr> bounds) => bounds switch
    {
        [var lower, var upper] =>
            lower.IsScalar && upper.IsScalar ? (lower, upper) : throw Shapes.NotArithmetic(lower.IsScalar ? upper : lower),
        [Interval interval] => (interval.Lower, interval.Upper),
        [Constant { Kind: ConstantKind.Reals }] => (NegativeInfinity, Infinity),
        _ => null,
    };
}
