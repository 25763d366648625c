using Algebra.Semantics.Expressions;
using Algebra.Semantics.Numbers;
using Algebra.Semantics.Simplifying;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Differentiation;

/// <summary>Evaluates the notations for a derivative.</summary>
internal static class Derivatives
{
    public static Conditional Evaluate(Derivative node, AlgebraContext context)
    {
        // In dy/dx the letter y stands for a function that we were not told, so 0 would be a wrong answer.
        if (IsOfUnknownFunction(node))
            return node;

        var (body, conditions) = context.EvaluateConditionally(node.Body);
        if ((node.Variable ?? FreeVariables.Only(node.Body)) is not { } variable)
            return new(FreeVariables.In(body).Count == 0 ? body.MapLinear(_ => Zero) : node.WithOperands([body]), conditions);

        var result = DerivativeOf(body, variable, node.Order, context);
        if (result is Derivative unknown && unknown.Body == body)
            result = node.WithOperands([body]);

        var ofRules = DerivativeConditions.For(body, variable, node.Order, context);
        return new Conditional(result, [.. conditions.Select(AroundEachPoint), .. ofRules]);

        // At the edge of where a closed form holds, the formula may have another slope.
        Condition AroundEachPoint(Condition condition) =>
            condition.Constraint is { IsOrdering: true } bound && bound.Value.DependsOn(variable)
                ? condition with { Constraint = bound with { Allowed = bound.Allowed & ~Sign.Zero } }
                : condition;
    }

    /// <summary>A derivative of any order of a canonical expression, in a short form.</summary>
    public static Expr DerivativeOf(Expr expr, Symbol variable, int order, AlgebraContext context)
    {
        for (var i = 0; i < order && !expr.IsZero; i++)
            expr = context.CheckSize(expr.MapLinear(scalar => Differentiator.Differentiate(scalar, variable, context)))
                .Tidy(context);
        return expr;
    }

    private static bool IsOfUnknownFunction(Derivative node) =>
        node.Body is Derivative inner
            ? IsOfUnknownFunction(inner)
            : node is { Body: Symbol name, Variable: { } variable } && name != variable;
}
