using Algebra.Semantics.Diagnostics;
using Algebra.Semantics.Differentiation;
using Algebra.Semantics.Enclosures;
using Algebra.Semantics.Expressions;
using Algebra.Semantics.Facts;
using Algebra.Semantics.Numbers;
using Algebra.Semantics.Polynomials;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Calculus;

/// <summary>
/// A definite integral whose bounds or singularities depend on other variables. It has a value only where no singularity can
/// lie between the bounds, whatever those variables are.
/// </summary>
internal sealed class ParametricIntegral(Expr integrand, Region region, AlgebraContext context)
{
    private readonly Symbol _variable = region.Variable;
    private readonly Lazy<Expr?> _antiderivative = new(() => Antiderivative.Find(integrand, region.Variable, context));

    public static Conditional? Over(Expr integrand, Region region, AlgebraContext context)
    {
        var integral = new ParametricIntegral(integrand, region, context);
        return integral.WithoutPoles()
            ?? integral.UpToPoles()
            ?? ConvergenceRanges.Over(integrand, region, context)
            ?? integral.TermByTerm();
    }

    private Conditional? WithoutPoles()
    {
        if (MayHavePoles(integrand) || _antiderivative.Value is not { } antiderivative)
            return null;

        // The antiderivative can still jump where it divides by zero, or where a complex value crosses a cut.
        var cutValues = Stretches.CutValues(new Sum(integrand, antiderivative), _variable, context);
        if (MayHavePoles(antiderivative) || !cutValues.All(IsReal))
            return null;
        return HoldsOnEveryBranch(antiderivative) ? Difference(antiderivative) : null;
    }

    /// <summary>The jump of a sign is harmless, since antiderivatives are joined across it.</summary>
    private bool MayHavePoles(Expr function)
    {
        var unsigned = function.RewriteCanonical(
            part => part is Call call && call.Is(Functions.Sgn) ? context.FreshSymbol() * Abs(call.Operands[0]) : null, context);
        return Domain.BreaksOf(unsigned, _variable, context)
            .Exists(found => !found.IsMild && !region.HasNoZero(found.Part, context));
    }

    private bool IsReal(Expr value) => region.IsReal(value, context);

    /// <summary>An antiderivative holds where the integrand is real. Anywhere else that needs an exact proof.</summary>
    private bool HoldsOnEveryBranch(Expr antiderivative)
    {
        if (!Stretches.ValuesInBars(antiderivative, _variable).All(IsReal))
            return false;
        if (!Stretches.CutValues(integrand, _variable, context).Any() || (IsReal(integrand) && IsReal(antiderivative)))
            return true;

        return SignTest.IsZero(Differentiator.Differentiate(antiderivative, _variable, context) - integrand, context) == true;
    }

    /// <summary>
    /// From a fixed bound to a free one, the integral exists as far as the nearest pole on each side, and says so.
    /// </summary>
    private Conditional? UpToPoles()
    {
        var (_, lower, upper, _) = region;
        var (anchor, free) = double.IsFinite(lower.Position()) ? (lower, upper) : (upper, lower);
        var position = anchor.Position();
        if (!double.IsFinite(position) || !free.IsReal || region.HasNumericBounds)
            return null;
        if (_antiderivative.Value is not { } antiderivative)
            return null;

        var both = new Sum(integrand, antiderivative);
        var stretches = Stretches.Cut(both, region, context);
        if (stretches?.Find(stretch => stretch.Contains(anchor)) is not var (left, right))
            return null;
        if ((left != stretches[0].From && !IsPole(left, 1)) || (!right.IsInfinite && !IsPole(right, -1)))
            return null;
        if (!Stretches.StaysOnItsBranch(both, _variable, position, context)
            || AntiderivativeCheck.FailsAround(antiderivative, integrand, _variable, position, context)
            || Stretches.SmoothAround(antiderivative, _variable, position, context) is not { } smooth
            || Difference(smooth)?.Value is not { } value)
        {
            return null;
        }

        var provisos = new Provisos(context);
        provisos.RequireDivisors(smooth, integrand, _variable, context);
        return provisos.Attach(stretches.Count == 1 ? value : new Piecewise(value, Within(free, left, right)));

        bool IsPole(Expr point, int side) => point is not Approximation
            && Approach.From(antiderivative, _variable, point, side, context).Value is { IsInfinite: true };
    }

    private static Relation Within(Expr value, Expr left, Expr right) =>
        right.IsInfinite ? new Relation(value, RelationKind.Greater, left)
        : left.IsInfinite ? new Relation(value, RelationKind.Less, right)
        : new Relation([left, value, right], [RelationKind.Less, RelationKind.Less]);

    /// <summary>
    /// Apart from their constant factors, the terms may be free of parameters. One that diverges proves nothing.
    /// </summary>
    private Conditional? TermByTerm()
    {
        if (!ExpansionSize.IsAffordable(integrand) || Expander.ExpandIn(integrand, _variable, context) is not Sum sum)
            return null;

        var terms = sum.Operands.Select(term => DefiniteIntegral.Over(term, region, context));
        var total = CalculusErrors.Attempt(() => ParameterExceptions.Total(terms, context));
        return total is null || ConvergenceRanges.AreDisjoint(total, context) ? null : total;
    }

    private Conditional? Difference(Expr antiderivative)
    {
        var direction = Direction();
        if (ValueAt(antiderivative, region.Lower, direction) is not { } start
            || ValueAt(antiderivative, region.Upper, -direction) is not { } end)
        {
            return null;
        }

        var provisos = new Provisos(context);
        provisos.RequireDivisors(new Sum(antiderivative, start.Value, end.Value), integrand, _variable, context);
        return provisos.Attach(provisos.Take(end) - provisos.Take(start));
    }

    /// <summary>
    /// 1 if the variable rises from the lower bound to the upper, -1 if it falls, and null if it may do either.
    /// </summary>
    private int? Direction()
    {
        var (_, lower, upper, outer) = region;
        if (upper == Infinity || lower == NegativeInfinity)
            return 1;
        if (lower == Infinity || upper == NegativeInfinity)
            return -1;

        var sign = outer?.SignOf(upper - lower, context) ?? Signs.SignOf(upper - lower);
        return sign.IsWithin(Sign.NonNegative) ? 1 : sign.IsWithin(Sign.NonPositive) ? -1 : null;
    }

    private Conditional? ValueAt(Expr antiderivative, Expr end, int? side)
    {
        // The bars and signs in an antiderivative were joined without a jump.
        var isJoined = !end.IsInfinite && NonSmooth.OccursIn(antiderivative, _variable);
        if (isJoined && antiderivative.TryWith(_variable, end, context) is { } value)
            return value;
        if (side is { } known)
            return DefiniteIntegral.EndValue(antiderivative, _variable, end, known, context);

        var provisos = new Provisos(context);
        var above = Approach.From(antiderivative, _variable, end, 1, context, provisos).Value;
        var below = Approach.From(antiderivative, _variable, end, -1, context, provisos).Value;
        return above is { IsInfinite: false } && above == below ? provisos.Attach(above) : null;
    }
}
