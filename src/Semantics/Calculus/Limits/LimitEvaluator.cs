using Algebra.Semantics.Diagnostics;
using Algebra.Semantics.Expressions;
using Algebra.Semantics.Simplifying;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Calculus;

/// <summary>Evaluates a limit from one side or both. One that does not exist is an error.</summary>
internal static class LimitEvaluator
{
    public static Expr Evaluate(Limit node, AlgebraContext context)
    {
        var point = context.Evaluate(node.Point);
        if (!point.IsScalar)
            throw Shapes.NotArithmetic(point);

        var variable = node.Variable;
        var isPositive = point.IsPositive || (point.IsZero && node.Side == LimitSide.Right);
        var body = node.Body.With(variable, variable.Assuming(isPositive ? Assumption.Positive : Assumption.Real), context);
        if (point.DependsOn(variable) || body.Any(part => IsSequenceIn(part, variable)))
            return node.WithOperands([body, point]);

        return body.MapLinear(scalar => Find(scalar)?.Tidy(context) ?? node.WithOperands([scalar, point]));

        // An identity may remove an oscillation that only seems to be there.
        Expr? Find(Expr scalar) => LimitOf(scalar, variable, point, node.Side, context)
            ?? (scalar.Tidy(context) is var simple && simple != scalar ? LimitOf(simple, variable, point, node.Side, context) : null);
    }

    /// <summary>The limit of a canonical scalar, or null if none is found.</summary>
    public static Expr? LimitOf(Expr expr, Symbol variable, Expr point, LimitSide side, AlgebraContext context)
    {
        if (point.IsInfinite)
            return point.WithoutCoefficient == Infinity ? AtInfinity(expr, variable, point, context) : null;
        if (side != LimitSide.Both)
            return Require(Approach.From(expr, variable, point, side == LimitSide.Left ? -1 : 1, context));
        if (Approach.ValueIfContinuous(expr, variable, point, context) is { } value)
            return value;

        // At the end of its real domain, as √x is at 0, a function is approached from inside.
        var (hasLeft, hasRight) =
            (IsRealBeside(expr, variable, point, -1, context), IsRealBeside(expr, variable, point, 1, context));
        if (hasLeft != hasRight)
            return LimitOf(expr, variable, point, hasLeft ? LimitSide.Left : LimitSide.Right, context);

        if ((LimitOf(expr, variable, point, LimitSide.Left, context), LimitOf(expr, variable, point, LimitSide.Right, context))
            is not ({ } left, { } right))
        {
            return null;
        }
        return Oscillation.AreEqual(left, right, context) switch
        {
            true => right,
            false when FreeVariables.In(new Sum(left, right)).Count == 0 || left.IsInfinite || right.IsInfinite
                || (left - right).IsNonZero =>
                throw CalculusErrors.NoLimit("the limits from the left and from the right differ"),
            _ => null,
        };
    }

    /// <summary>The name aₙ is no constant as n grows.</summary>
    private static bool IsSequenceIn(Expr part, Symbol variable) =>
        part is Symbol { Parts.Subscript: { } subscript } && subscript.Length <= variable.Name.Length + 3
        && subscript.Contains(variable.Name, StringComparison.Ordinal) && subscript.Count(char.IsLetter) == variable.Name.Length;

    private static Expr? AtInfinity(Expr expr, Symbol variable, Expr point, AlgebraContext context)
    {
        // A limit of partial sums, or of integrals up to a bound, is how series and improper integrals are defined.
        if (expr is BigOperator or Integral && expr.Operands is [var body, var lower, var upper] && upper == variable
            && !body.DependsOn(variable) && !lower.DependsOn(variable))
        {
            return context.Evaluate(expr.WithOperands([body, lower, point]));
        }

        if (point == Infinity && RiemannSums.Limit(expr, variable, context) is { } area)
            return area;

        return Require(point == Infinity && Sequences.IsMeant(expr, variable)
            ? Sequences.Limit(expr, variable, context)
            : Approach.From(expr, variable, point, 1, context));
    }

    private static Expr? Require(Approach approach) =>
        approach.Oscillates ? throw CalculusErrors.NoLimit("the values oscillate") : approach.Value;

    /// <summary>False only where a root or a logarithm is certain to have a negative argument.</summary>
    private static bool IsRealBeside(Expr expr, Symbol variable, Expr point, int side, AlgebraContext context) =>
        expr.MentionsComplex || point.MentionsComplex || expr.Any(part => part is Piecewise)
        || expr.PartsWith(variable).Select(MustNotBeNegative)
            .All(inside => inside is null || Approach.SignBeside(inside, variable, point, side, context) >= 0);

    private static Expr? MustNotBeNegative(Expr part) => part switch
    {
        Power { Exponent: not Number { Value.Denominator.IsEven: false } } power => power.Base,
        Call call when call.Is(Functions.Ln) || call.Is(Functions.LogBase) => call.Operands[0],
        Call call when call.Is(Functions.Arcsin) || call.Is(Functions.Arccos) || call.Is(Functions.Artanh) =>
            1 - Pow(call.Operands[0], 2),
        _ => null,
    };
}
