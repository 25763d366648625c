using static Algebra.Semantics.Canonical;

namespace Algebra.Semantics;

/// <summary>Evaluates a body at a point, or between two.</summary>
internal static class EvaluationBars
{
    public static Expr Evaluate(EvaluationBar bar, AlgebraContext context)
    {
        if ((bar.Variable ?? Variables.Only(bar.Body)) is not { } variable)
        {
            var evaluated = (EvaluationBar)Evaluator.EvaluateOperands(bar, context);
            return Variables.Of(bar.Body).Count > 0 ? evaluated
                : bar.Upper is null ? evaluated.Body
                : evaluated.Body.MapLinear(_ => Zero);
        }

        var lower = At(bar.Body, variable, Evaluator.Evaluate(bar.Lower, context), context);
        if (bar.Upper is null)
            return lower;
        var upper = At(bar.Body, variable, Evaluator.Evaluate(bar.Upper, context), context);
        return Operations.Add([upper, Operations.Multiply([MinusOne, lower], context)], context);
    }

    private static Expr At(Expr body, Symbol variable, Expr point, AlgebraContext context)
    {
        if (point.IsInfinite && body.DependsOn(variable))
            return Evaluator.Evaluate(new Limit(body, variable, point), context);
        if (body is not Binder { KeepsVariable: true })
            return body.With(variable, point, context);

        if (body is Derivative derivative && derivative.Variable == variable
            && point is { SymbolMask: 0, IsInfinite: false, IsReal: true }
            && Evaluator.Evaluate(derivative.Body, context) is { IsScalar: true } inner && NonSmooth.OccursIn(inner, variable)
            && OneSidedSlopes.At(inner, variable, derivative.Order, point, context) is { } slope)
        {
            return slope;
        }

        var function = Evaluator.Evaluate(body, context);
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
