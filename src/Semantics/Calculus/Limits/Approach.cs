using Algebra.Semantics.Diagnostics;
using Algebra.Semantics.Expressions;
using Algebra.Semantics.Facts;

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
    public static Approach From(Expr expr, Symbol variable, Expr point, int side, AlgebraContext context)
    {
        if (ValueIfContinuous(expr, variable, point, context) is { } value)
            return new(value);

        var large = context.FreshSymbol(Assumption.Positive);
        var near = expr.TryWith(variable, Towards(point, side, large), context);
        return near is null ? default
            : AtInfinity(near, large, context) is { } limit ? new(limit)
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
    public static Expr? AtInfinity(Expr expr, Symbol large, AlgebraContext context) => CalculusErrors.Attempt(() =>
    {
        var gruntz = new Gruntz(large, context);
        var limit = gruntz.LimitOf(expr);
        var hasRemainder = limit.Any(node => node is Call call && AsymptoticSeries.IsRemainder(call.Function));
        return hasRemainder || gruntz.Form.Oscillates(limit) ? null : limit;
    });

    /// <summary>
    /// What a root, a logarithm or an inverse function is taken of: as a complex number, it may cross a branch cut.
    /// </summary>
    public static Expr? BranchingArgument(Expr part) => part switch
    {
        Power { Exponent.IsInteger: false } power => power.Base,
        Call { Function.InverseName: not null } call when AngleFamily.FamilyOf(call) is null => call.Operands[0],
        Call call when call.Is(Functions.LogBase) => call.Operands[0],
        _ => null,
    };

    /// <summary>The value at a point where every part is continuous; otherwise null.</summary>
    public static Expr? ValueIfContinuous(Expr expr, Symbol variable, Expr point, AlgebraContext context)
    {
        if (!expr.DependsOn(variable))
            return expr;
        return !point.IsInfinite && expr.PartsWith(variable).All(IsContinuous) ? expr.TryWith(variable, point, context) : null;

        bool IsContinuous(Expr part) => part switch
        {
            _ when BranchingArgument(part) is { MentionsComplex: true } => false,
            Symbol or Sum or Product or Power { Exponent: Number { Value.Sign: > 0 } } => true,
            Power power => IsNonZero(power.Base),
            Call call when call.Is(Functions.Ln) => IsNonZero(call.Operands[0]),
            Call call when AngleFamily.FamilyOf(call) is not null && call.Function.Expansion?.Invoke(call.Operands) is { } quotient =>
                quotient.PartsWith(variable).OfType<Power>().All(IsContinuous),
            Call call => call.Function.IsBuiltIn && (!call.IsNonSmooth || call.Is(Functions.Abs)),
            _ => false,
        };

        bool IsNonZero(Expr part) =>
            part.TryWith(variable, point, context) is { } value && SignTest.IsZero(value, context) == false;
    }
}
