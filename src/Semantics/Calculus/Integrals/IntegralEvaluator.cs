using Algebra.Semantics.Expressions;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Calculus;

/// <summary>Evaluates the notations for an integral.</summary>
internal static class IntegralEvaluator
{
    public static Expr Evaluate(Integral node, AlgebraContext context)
    {
        var variable = node.Variable;
        ImmutableArray<Expr> range = [.. node.Operands.Skip(1).Select(bound => context.Evaluate(bound))];
        if (range.IsEmpty)
            return context.Evaluate(node.Body)
                .MapLinear(body => Antiderivative.Find(body, variable, context) ?? node.WithOperands([body]));
        if (Bounds(range) is not var (lower, upper))
            return node.WithOperands([context.Evaluate(node.Body), .. range]);

        // Inner integrals can use what is known of this variable.
        var running = context.FreshSymbol(lower.IsNonNegative && upper.IsNonNegative ? Assumption.Positive : Assumption.Real);
        var named = variable.Assuming(running.Assumption);
        return node.Body.With(variable, named, context).MapLinear(body =>
            (body.Any(part => part is Integral { KeepsVariable: false })
                ? MultipleIntegral.IntegralOf(new Integral(body, named, lower, upper), context)
                : DefiniteIntegral.IntegralOf(body.With(variable, running, context), running, lower, upper, context))
            ?? node.WithOperands([body, .. range]));
    }

    private static (Expr Lower, Expr Upper)? Bounds(ImmutableArray<Expr> range) => range switch
    {
        [var lower, var upper] =>
            lower.IsScalar && upper.IsScalar ? (lower, upper) : throw Shapes.NotArithmetic(lower.IsScalar ? upper : lower),
        [Interval interval] => (interval.Lower, interval.Upper),
        [Constant { Kind: ConstantKind.Reals }] => (NegativeInfinity, Infinity),
        _ => null,
    };
}
