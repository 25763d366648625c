using Algebra.Semantics.Diagnostics;
using Algebra.Semantics.Expressions;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Calculus;

/// <summary>
/// The comparison tests for improper integrals and series: true converges, false diverges, and null is undecided.
/// </summary>
internal static class Convergence
{
    private static readonly Rational JustAboveOne = new(1001, 1000);

    /// <summary>Whether the integral converges absolutely at one end, which is approached from the given side.</summary>
    public static bool? OfIntegral(Expr integrand, Symbol variable, Expr end, int side, AlgebraContext context)
    {
        if (end is Approximation)
            return null;
        if (Approach.ValueIfContinuous(integrand, variable, end, context) is not null && !end.IsInfinite)
            return true;

        var large = context.FreshSymbol(Assumption.Positive);
        return integrand.TryWith(variable, Approach.Towards(end, side, large), context) is { } near
            ? AtInfinity(end.IsInfinite ? near : near / (large * large), large, context)
            : null;
    }

    /// <summary>Compares with 1/x, 1/(x ln x), and the functions just below those.</summary>
    public static bool? AtInfinity(Expr function, Symbol large, AlgebraContext context)
    {
        foreach (var (scale, step) in new[] { (One, large), (large as Expr, Ln(large)) })
        {
            if (LimitOf(function * scale * Pow(step, JustAboveOne), large, context) is { IsInfinite: false })
                return true;
            if (LimitOf(function * scale * step, large, context) is { IsNonZero: true })
                return false;
        }

        return null;
    }

    /// <summary>
    /// Whether it tends to zero without oscillating; such a function of exp and ln is monotone from some point on.
    /// </summary>
    public static bool FallsSteadily(Expr function, Symbol large, AlgebraContext context) => CalculusErrors.Attempt(() =>
    {
        var gruntz = new Gruntz(large, context);
        return !gruntz.Form.Oscillates(gruntz.Form.Of(function)) && gruntz.LimitOf(function).IsZero;
    });

    /// <summary>The limit, if it is the same for all values of the parameters.</summary>
    private static Expr? LimitOf(Expr function, Symbol large, AlgebraContext context)
    {
        var provisos = new Provisos(context);
        var limit = Approach.AtInfinity(function, large, context, provisos);
        return provisos.HasExceptions ? null : limit;
    }
}
