using Algebra.Semantics.Diagnostics;
using Algebra.Semantics.Expressions;
using Algebra.Semantics.Facts;
using Algebra.Semantics.Structures;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Calculus;

/// <summary>Evaluates a body at a point, or between two.</summary>
internal static class EvaluationBars
{
    public static Conditional Evaluate(EvaluationBar bar, AlgebraContext context)
    {
        if ((bar.Variable ?? FreeVariables.Only(bar.Body)) is not { } variable)
        {
            var evaluated = (EvaluationBar)context.EvaluateOperands(bar);
            return FreeVariables.In(bar.Body).Count > 0 ? evaluated
                : bar.Upper is null ? evaluated.Body
                : evaluated.Body.MapLinear(_ => Zero);
        }

        var provisos = new Provisos(context);
        var lower = At(bar.Body, variable, provisos.Evaluate(bar.Lower), provisos, context);
        if (bar.Upper is null)
            return provisos.Attach(lower);

        var upper = At(bar.Body, variable, provisos.Evaluate(bar.Upper), provisos, context);
        return provisos.Attach(Operations.Add([upper, Operations.Multiply([MinusOne, lower], context)], context));
    }

    private static Expr At(Expr body, Symbol variable, Expr point, Provisos provisos, AlgebraContext context)
    {
        if (point.IsInfinite && body.DependsOn(variable))
            return provisos.Evaluate(new Limit(body, variable, point));
        if (body is not Binder { KeepsVariable: true })
            return provisos.EvaluateAt(body, variable, point);

        if (body is Derivative derivative && derivative.Variable == variable)
        {
            RequireValue(derivative.Body, variable, point, provisos, context);
            if (SlopeFromBothSides(derivative, point, provisos, context) is { } slope)
                return slope;
        }

        var function = HoldingAt(context.EvaluateConditionally(body), variable, point, provisos, context)
            ?? context.Evaluate(body);
        return function is Binder { KeepsVariable: true } unknown && unknown.Variable == variable
            ? Unevaluated(unknown, variable, point)
            : provisos.EvaluateAt(function, variable, point);
    }

    /// <summary>A function has no derivative where it has no value, though the formula of its derivative may have one.</summary>
    private static void RequireValue(Expr function, Symbol variable, Expr point, Provisos provisos, AlgebraContext context)
    {
        if (function.Any(part => part is Integral or Limit))
            return;

        var value = context.EvaluateConditionally(Substitution.Replace(function, variable, point));
        foreach (var condition in value.Conditions.Where(condition => condition.Kind == ConditionKind.Defined))
            provisos.Add(condition);
    }

    private static Expr? SlopeFromBothSides(Derivative derivative, Expr point, Provisos provisos, AlgebraContext context)
    {
        if (point is not { HasSymbols: false, IsReal: true } || derivative.Variable is not { } variable)
            return null;

        var function = context.Evaluate(derivative.Body);
        var mayHaveCorner = NonSmooth.OccursIn(function, variable) || function.PartsWith(variable).Any(IsOddRootOfZero);
        return function.IsScalar && mayHaveCorner
            ? OneSidedSlopes.At(function, variable, derivative.Order, point, provisos, context)
            : null;

        bool IsOddRootOfZero(Expr part) =>
            part is Power { Exponent: Number { Value: { IsInteger: false, Denominator.IsEven: false } } } root
            && root.Base.TryWith(variable, point, context) is { IsZero: true };
    }

    /// <summary>The function, with its conditions taken at the point; null if the point is one of its exceptions.</summary>
    private static Expr? HoldingAt(Conditional function, Symbol variable, Expr point, Provisos provisos, AlgebraContext context)
    {
        List<Condition> there = [];
        foreach (var condition in function.Conditions)
        {
            var constraint = condition.Constraint.At([variable], [point], context);
            var holds = constraint is { } atPoint ? atPoint.Holds(context) : false;
            if (holds == false && condition.Kind == ConditionKind.Defined)
                throw AlgebraErrors.Undefined("The function has no value at this point.");
            if (holds == false)
                return null;

            var plainer = condition.Plainer?.At([variable], [point], context);
            if (holds is null)
                there.Add(condition with { Constraint = constraint!.Value, Plainer = plainer });
        }

        return provisos.Take(new Conditional(function.Value, [.. there]));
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
