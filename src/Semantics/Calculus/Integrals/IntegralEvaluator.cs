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

        var provisos = new Provisos(context);
        ImmutableArray<Expr> bounds = [.. node.Operands.Skip(1).Select(provisos.Evaluate)];
        if (Ends(bounds) is not var (lower, upper))
            return context.EvaluateOperands(node);

        // Inner integrals can use what is known of this variable.
        var region = Region.Between(node.Variable, lower, upper, outer: null, context);
        var body = context.EvaluateConditionally(Substitution.Replace(node.Body, node.Variable, region.Variable));
        if (!IntegrandConditions.Settle(body, region, provisos, context))
            return context.EvaluateOperands(node);

        return provisos.Attach(body.Value.MapLinear(integrand =>
        {
            var result = MultipleIntegral.IsIn(integrand)
                ? MultipleIntegral.Over(integrand, region, context)
                : DefiniteIntegral.Over(integrand, region, context);
            return result is null ? node.WithOperands([Renamed(integrand), .. bounds]) : provisos.Take(result);
        }));

        Expr Renamed(Expr integrand) =>
            region.Variable == node.Variable ? integrand : integrand.With(region.Variable, node.Variable, context);
    }

    /// <summary>The variable stays free, so the conditions on it are passed on like any others.</summary>
    private static Conditional Indefinite(Integral node, AlgebraContext context)
    {
        var provisos = new Provisos(context);
        var value = provisos.Evaluate(node.Body).MapLinear(integrand =>
        {
            if (Antiderivative.Find(integrand, node.Variable, context) is not { } found)
                return node.WithOperands([integrand]);

            provisos.RequireDivisors(found, integrand, node.Variable, context);
            return found;
        });
        return provisos.Attach(value);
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
