using Algebra.Semantics.Expressions;
using Algebra.Semantics.Facts;
using Algebra.Semantics.Structures;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Calculus;

/// <summary>Evaluates a body at a point, or between two.</summary>
internal static class EvaluationBars
{
    public static Expr Evaluate(EvaluationBar bar, AlgebraContext context)
    {
        if ((bar.Variable ?? FreeVariables.Only(bar.Body)) is not { } variable)
        {
            var evaluated = (EvaluationBar)context.EvaluateOperands(bar);
            return FreeVariables.In(bar.Body).Count > 0 ? evaluated
                : bar.Upper is null ? evaluated.Body
                : evaluated.Body.MapLinear(_ => Zero);
        }

        var lower = At(bar.Body, variable, context.Evaluate(bar.Lower), context);
        if (bar.Upper is null)
            return lower;
        var upper = At(bar.Body, variable, context.Evaluate(bar.Upper), context);
        return Operations.Add([upper, Operations.Multiply([MinusOne, lower], context)], context);
    }

    private static Expr At(Expr body, Symbol variable, Expr point, AlgebraContext context)
    {
        if (point.IsInfinite && body.DependsOn(variable))
            return context.Evaluate(new Limit(body, variable, point));
        if (body is not Binder { KeepsVariable: true })
            return body.With(variable, point, context);

        if (body is Derivative derivative && derivative.Variable == variable
            && point is { HasSymbols: false, IsInfinite: false, IsReal: true }
            && context.Evaluate(derivative.Body) is { IsScalar: true } inner && NonSmooth.OccursIn(inner, variable)
            && OneSidedSlopes.At(inner, variable, derivative.Order, point, context) is { } slope)
        {
            return slope;
        }

        var function = context.Evaluate(body);
        return function is Binder { KeepsVariable: true } unknown && unknown.Variable == variable
            ? Unevaluated(unknown, variable, point)
            : function.With(variable, point, context);
    }

    /// <summary>The variable behind f'(2) has no name that could be written, so it gets one.</summary>
    private static Expr Unevaluated(Binder body, Symbol variable, Expr point)
    {
        if (!variable.Name.StartsWith('#'))
            return point == variable ? body : new EvaluationBar(body, variable, point);

        var name = Enumerable.Range(0, int.MaxValue)
            .Select(number => new Symbol("t", number == 0 ? null : $"{number}"))
            .Prepend(point as Symbol)
            .First(candidate => candidate is not null && !body.Any(candidate.Equals))!;
        return Unevaluated((Binder)Substitution.Replace(body, variable, name), name, point);
    }
}
