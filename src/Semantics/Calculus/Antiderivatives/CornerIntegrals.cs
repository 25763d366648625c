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
            { MentionsComplex: false } jump => jump,
            _ => null,
        };
}
