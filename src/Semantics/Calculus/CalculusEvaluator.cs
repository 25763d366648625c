using Algebra.Semantics.Differentiation;
using Algebra.Semantics.Expressions;

namespace Algebra.Semantics.Calculus;

/// <summary>
/// Carries out sums, products, derivatives, integrals, limits and evaluation bars. What cannot be done stays as it is.
/// </summary>
internal static class CalculusEvaluator
{
    /// <summary>The node's operands are not evaluated yet.</summary>
    public static Conditional Evaluate(Binder node, AlgebraContext context) => node switch
    {
        Derivative derivative => Derivatives.Evaluate(derivative, context),
        EvaluationBar bar => EvaluationBars.Evaluate(bar, context),
        BigOperator repeated => BigOperators.Evaluate(repeated, context),
        Limit limit => LimitEvaluator.Evaluate(limit, context),
        Integral integral => IntegralEvaluator.Evaluate(integral, context),
        _ => context.EvaluateOperands(node),
    };
}
