using Algebra.Semantics.Expressions;
using Algebra.Semantics.Simplifying;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Differentiation;

/// <summary>Evaluates the notations for a derivative.</summary>
internal static class Derivatives
{
    public static Expr Evaluate(Derivative node, AlgebraContext context)
    {
        // In dy/dx the letter y stands for a function that we were not told, so 0 would be a wrong answer.
        if (IsOfUnknownFunction(node))
            return node;

        var body = context.Evaluate(node.Body);
        if ((node.Variable ?? FreeVariables.Only(node.Body)) is not { } variable)
            return FreeVariables.In(body).Count == 0 ? body.MapLinear(_ => Zero) : node.WithOperands([body]);

        var result = DerivativeOf(body, variable, node.Order, context);
        return result is Derivative unknown && unknown.Body == body ? node.WithOperands([body]) : result;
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
