using Algebra.Semantics.Diagnostics;
using Algebra.Semantics.Expressions;
using Algebra.Semantics.Facts;
using Algebra.Semantics.Polynomials;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Calculus;

/// <summary>
/// Integrates a function such as |ax+b| or max(x, a), which changes its formula at one point. The antiderivatives on the two
/// sides are joined without a jump.
/// </summary>
internal static class CornerIntegrals
{
    public static Expr? Find(Expr integrand, Symbol variable, Integrator integrator)
    {
        var context = integrator.Context;
        var corner = integrand.PartsWith(variable).OfType<Call>().FirstOrDefault(call => call.Function.Branch is not null);
        if (corner is null || integrand.Any(Ln(corner).Equals) || SwitchOf(corner, context) is not { IsReal: true } line)
            return null;
        if (line.AsLinear(variable, context) is not var (slope, offset))
            return null;
        if (OnSide(1) is not { } above || OnSide(-1) is not { } below)
            return null;

        (above, below) = (WithRealRoots(above, line, integrand, context), WithRealRoots(below, -line, integrand, context));
        var gap = above - below;
        if (gap.MentionsComplex || JumpOf(gap, variable, -offset / slope, context) is not { } jump)
            return null;

        var odd = Add((gap - jump) / 2);
        return (above + below) / 2 + Functions.Sgn.Of(line) * Complexity.Shorter(odd, Factorizer.Factor(odd, context));

        Expr? OnSide(int side)
        {
            var branch = NonSmooth.Decide(corner, value => side * SignAlong(value, line));
            return branch is null
                ? null
                : integrator.Integrate(integrand.RewriteCanonical(part => part == corner ? branch : null, context), variable);
        }
    }

    /// <summary>
    /// Both formulas appear on both sides, so a root of what is positive on only one side gets bars, unless the integrand has
    /// such a root too.
    /// </summary>
    private static Expr WithRealRoots(Expr side, Expr positive, Expr integrand, AlgebraContext context)
    {
        return integrand.Any(IsRoot) ? side : side.RewriteCanonical(WithBars, context);

        bool IsRoot(Expr part) => part is Power power
            && NodeDomains.OfPower(power.Base, power.Exponent).BranchCuts is [var radicand]
            && (radicand - positive).IsZero;

        Expr? WithBars(Expr part) => IsRoot(part) ? Pow(Abs(positive), part.AsPower.Exponent, context) : null;
    }

    /// <summary>The one value whose sign chooses the formula of a call, or null if there are more.</summary>
    private static Expr? SwitchOf(Call call, AlgebraContext context) =>
        NodeDomains.DomainOf(call, context) is { } domain && domain.Corners.AddRange(domain.Jumps) is [var only] ? only : null;

    private static int SignAlong(Expr value, Expr line) =>
        (value - line).IsZero ? 1 : (value + line).IsZero ? -1 : throw CalculusErrors.Undecided();

    /// <summary>How far the two antiderivatives are apart at the corner. Across a pole they need not be joined.</summary>
    private static Expr? JumpOf(Expr gap, Symbol variable, Expr point, AlgebraContext context) =>
        (gap.TryWith(variable, point, context) ?? Approach.From(gap, variable, point, 1, context).Value) switch
        {
            { IsInfinite: true } => Zero,

            // A power of 0 is either 0 or such a pole.
            { MentionsComplex: false } jump =>
                jump.RewriteCanonical(part => part is Power { Base.IsZero: true } ? Zero : null, context),
            _ => null,
        };
}
