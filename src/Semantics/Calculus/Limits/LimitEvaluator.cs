using Algebra.Semantics.Diagnostics;
using Algebra.Semantics.Expressions;
using Algebra.Semantics.Facts;
using Algebra.Semantics.Polynomials;
using Algebra.Semantics.Simplifying;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Calculus;

/// <summary>Evaluates a limit from one side or both. One that does not exist is an error.</summary>
internal static class LimitEvaluator
{
    // Each exception is checked by another limit, which may have exceptions of its own.
    private const int MaxCheckedConditions = 3;

    public static Conditional Evaluate(Limit node, AlgebraContext context)
    {
        var limit = ForGeneralParameters(node, context);
        return limit is { Value.IsScalar: true, Conditions.Length: <= MaxCheckedConditions }
            ? NeedlessExceptions.Drop(limit, LimitAt, context)
            : limit;

        Expr? LimitAt(Symbol parameter, Expr value) =>
            context.Evaluate(Substitution.Replace(node, parameter, value)) is { IsScalar: true, HasBinder: false } found
                ? found
                : null;
    }

    private static Conditional ForGeneralParameters(Limit node, AlgebraContext context)
    {
        var provisos = new Provisos(context);
        var point = provisos.Evaluate(node.Point);
        if (!point.IsScalar)
            throw Shapes.NotArithmetic(point);

        var isComplex = ComplexLimits.IsMeant(node, point, context);
        var isPositive = point.IsPositive || (point.IsZero && node.Side == LimitSide.Right);
        var assumption = isComplex ? Assumption.Complex : isPositive ? Assumption.Positive : Assumption.Real;
        var variable = node.Variable.Assuming(assumption);
        var written = Substitution.Replace(node.Body, variable, variable);
        if (isComplex)
            written = ComplexLimits.WithConjugates(written, variable);
        if (point.DependsOn(variable) || written.Any(part => IsSequenceIn(part, variable)))
            return Unevaluated();

        var near = new Limit(written, variable, point, node.Side);
        var body = BodyNearPoint(near, variable, provisos, context);
        var isFound = true;
        var limit = body.MapLinear(scalar =>
        {
            // An identity may remove an oscillation that only seems to be there.
            var found = Find(scalar) ?? (scalar.Tidy(context) is var simple && simple != scalar ? Find(simple) : null);
            isFound &= found is not null;
            return found?.Tidy(context) ?? node.WithOperands([scalar, point]);
        });
        if (isFound || !body.IsScalar)
            return provisos.Attach(limit);
        return UpToInfinity(written, variable, point, context) ?? Unevaluated();

        Expr Unevaluated() => node.WithOperands([context.Evaluate(written), point]);

        Expr? Find(Expr scalar) => isComplex
            ? ComplexLimits.LimitOf(scalar, variable, point, provisos, context)
            : LimitOf(scalar, variable, point, node.Side, provisos, context);
    }

    /// <summary>
    /// The body in a form that holds near the point: with its closed forms where their conditions hold there, and otherwise
    /// without.
    /// </summary>
    private static Expr BodyNearPoint(Limit limit, Symbol variable, Provisos provisos, AlgebraContext context)
    {
        var body = context.EvaluateConditionally(limit.Body);
        var varying = body.Conditions.Where(condition => condition.Constraint.Value.DependsOn(variable)).ToList();
        var own = new Provisos(context);

        // Only steps and cases make a denominator zero on a whole side of the point.
        if (varying.Exists(condition => condition.Kind == ConditionKind.Defined && VanishesNear(condition.Constraint)))
            throw CalculusErrors.NoLimit("the formula has no value near the point");
        if (!varying.TrueForAll(condition => condition.Kind == ConditionKind.Defined || HoldsNear(condition.Constraint)))
            return context.Evaluate(limit.Body);

        provisos.Take(new Conditional(body.Value, [.. body.Conditions.Except(varying)]));
        provisos.Include(own);
        return body.Value;

        bool HoldsNear(Constraint constraint) =>
            (variable.IsReal || (constraint.Allowed == Constraint.NotZero && constraint.Value.IsRationalIn(variable)))
            && SidesOf(limit).All(side => Approach.HoldsBeside(constraint, variable, limit.Point, side, context, own));

        bool VanishesNear(Constraint constraint) =>
            constraint.Allowed == Constraint.NotZero && variable.IsReal && NonSmooth.OccursIn(constraint.Value, variable)
            && SidesOf(limit).All(side => Approach.HoldsBeside(
                Constraint.Equation(constraint.Value), variable, limit.Point, side, context, new Provisos(context)));
    }

    private static int[] SidesOf(Limit limit) =>
        limit.Point.IsInfinite || limit.Side == LimitSide.Right ? [1] : limit.Side == LimitSide.Left ? [-1] : [-1, 1];

    /// <summary>The limit of a canonical scalar in a real variable, or null if none is found.</summary>
    private static Expr? LimitOf(
        Expr expr, Symbol variable, Expr point, LimitSide side, Provisos provisos, AlgebraContext context)
    {
        if (point.IsInfinite)
            return point.WithoutCoefficient == Infinity ? AtInfinity(expr, variable, point, provisos, context) : null;
        if (side != LimitSide.Both)
            return From(side == LimitSide.Left ? -1 : 1);
        if (Approach.ValueIfContinuous(expr, variable, point, context, provisos) is { } value)
            return value;

        // At the end of its real domain, as √x is at 0, a function is approached from inside.
        var hasLeft = IsRealBeside(expr, variable, point, -1, context);
        if (hasLeft != IsRealBeside(expr, variable, point, 1, context))
            return From(hasLeft ? -1 : 1);
        if ((From(-1), From(1)) is not ({ } left, { } right))
            return null;

        return Oscillation.AreEqual(left, right, context) switch
        {
            true => right,
            false when !provisos.HasExceptions =>
                throw CalculusErrors.NoLimit("the limits from the left and from the right differ"),
            _ => null,
        };

        Expr? From(int direction) => Require(Approach.From(expr, variable, point, direction, context, provisos));
    }

    /// <summary>The name aₙ is no constant as n grows.</summary>
    private static bool IsSequenceIn(Expr part, Symbol variable) =>
        part is Symbol { Parts.Subscript: { } subscript } && subscript.Length <= variable.Name.Length + 3
        && subscript.Contains(variable.Name, StringComparison.Ordinal) && subscript.Count(char.IsLetter) == variable.Name.Length;

    private static Expr? AtInfinity(Expr expr, Symbol variable, Expr point, Provisos provisos, AlgebraContext context)
    {
        if (UpToInfinity(expr, variable, point, context) is { } whole)
            return provisos.Take(whole);
        if (point == Infinity && RiemannSums.Limit(expr, variable, context) is { } area)
            return area;

        return Require(point == Infinity && Sequences.IsMeant(expr, variable)
            ? Sequences.Limit(expr, variable, context, provisos)
            : Approach.From(expr, variable, point, 1, context, provisos));
    }

    /// <summary>
    /// A limit of partial sums, or of integrals up to a bound, is how series and improper integrals are defined.
    /// </summary>
    private static Conditional? UpToInfinity(Expr expr, Symbol variable, Expr point, AlgebraContext context)
    {
        var isEndless = expr is Integral ? point.IsInfinite : expr is BigOperator && point == Infinity;
        if (!isEndless || expr.Operands is not [var body, var lower, var upper] || upper != variable)
            return null;
        return body.DependsOn(variable) || lower.DependsOn(variable)
            ? null
            : context.EvaluateConditionally(expr.WithOperands([body, lower, point]));
    }

    private static Expr? Require(Approach approach) =>
        approach.Oscillates ? throw CalculusErrors.NoLimit("the values oscillate") : approach.Value;

    /// <summary>False only where a root or a logarithm is certain to have a negative argument.</summary>
    private static bool IsRealBeside(Expr expr, Symbol variable, Expr point, int side, AlgebraContext context) =>
        expr.MentionsComplex || point.MentionsComplex || expr.Any(part => part is Piecewise)
        || expr.PartsWith(variable)
            .SelectMany(part => NodeDomains.DomainOf(part, context)?.BranchCuts ?? [])
            .All(cut => cut.IsNonNegative || Approach.SignBeside(cut, variable, point, side, context) >= 0);
}
