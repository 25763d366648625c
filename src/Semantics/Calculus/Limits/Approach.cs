using Algebra.Semantics.Diagnostics;
using Algebra.Semantics.Expressions;

namespace Algebra.Semantics.Calculus;

/// <summary>What a canonical scalar does as its variable comes near a point from one side.</summary>
/// <param name="Value">The limit, which may be ±∞; null if there is none or none was found.</param>
/// <param name="Oscillates">Whether it is proved that there is no limit.</param>
internal readonly record struct Approach(Expr? Value, bool Oscillates = false)
{
    /// <param name="expr">The function.</param>
    /// <param name="variable">Its variable.</param>
    /// <param name="point">A finite point, or ±∞.</param>
    /// <param name="side">1 from above and -1 from below. At infinity there is only one side.</param>
    /// <param name="context">The budget.</param>
    /// <param name="provisos">Gets what the result requires of the parameters. Without it, they have general values.</param>
    public static Approach From(
        Expr expr, Symbol variable, Expr point, int side, AlgebraContext context, Provisos? provisos = null)
    {
        if (ValueIfContinuous(expr, variable, point, context, provisos) is { } value)
            return new(value);

        var large = context.FreshSymbol(Assumption.Positive);
        var near = expr.TryWith(variable, Towards(point, side, large), context);
        return near is null ? default
            : AtInfinity(near, large, context, provisos) is { } limit ? new(limit)
            : new(null, Oscillation.IsProved(near, large, context));
    }

    /// <summary>What comes ever nearer to the point from one side as a positive variable grows.</summary>
    public static Expr Towards(Expr point, int side, Symbol large) =>
        point.IsInfinite ? point.Coefficient.Sign * large : point + side / large;

    /// <summary>The sign right beside a point, or 0 if it is not known.</summary>
    public static int SignBeside(Expr expr, Symbol variable, Expr point, int side, AlgebraContext context)
    {
        var large = context.FreshSymbol(Assumption.Positive);
        return CalculusErrors.Attempt(
            () => new Gruntz(large, context).SignOf(expr.With(variable, Towards(point, side, large), context)));
    }

    /// <summary>The limit as a positive variable grows, or null if none is found.</summary>
    public static Expr? AtInfinity(Expr expr, Symbol large, AlgebraContext context, Provisos? provisos = null) =>
        CalculusErrors.Attempt(() =>
        {
            var gruntz = new Gruntz(large, context);
            var limit = gruntz.LimitOf(expr);
            if (limit.Any(node => node is Call { Function.RemainderSeries: not null }) || gruntz.Form.Oscillates(limit))
                return null;
            if (provisos is not null)
                gruntz.ReportTo(provisos);
            return limit;
        });

    /// <summary>Whether a constraint holds at all points near enough to one side of a point.</summary>
    public static bool HoldsBeside(
        Constraint constraint, Symbol variable, Expr point, int side, AlgebraContext context, Provisos provisos) =>
        CalculusErrors.Attempt(() =>
        {
            var large = context.FreshSymbol(Assumption.Positive);
            var gruntz = new Gruntz(large, context);
            var near = constraint.Value.With(variable, Towards(point, side, large), context);
            var holds = constraint.Allowed == Constraint.NotZero
                ? gruntz.AssumeNonZero(near)
                : Signs.FromInt(gruntz.SignOf(near)).IsWithin(constraint.Allowed);
            if (holds)
                gruntz.ReportTo(provisos);
            return holds;
        });

    /// <summary>The value at a point where every part is continuous; otherwise null.</summary>
    public static Expr? ValueIfContinuous(
        Expr expr, Symbol variable, Expr point, AlgebraContext context, Provisos? provisos = null)
    {
        if (!expr.DependsOn(variable))
            return expr;

        var continuity = new Continuity(variable, point, context);
        if (point.IsInfinite || !expr.PartsWith(variable).All(continuity.HoldsFor))
            return null;

        provisos?.Include(continuity.Provisos);
        return expr.TryWith(variable, point, context);
    }
}
