using Algebra.Semantics.Diagnostics;
using Algebra.Semantics.Differentiation;
using Algebra.Semantics.Expressions;
using Algebra.Semantics.Facts;

namespace Algebra.Semantics.Calculus;

/// <summary>
/// An iterated integral whose inner parts have no value that holds for all values of the outer variables. They may have one
/// inside the region; failing that, the order of integration is changed, or the whole is computed by quadrature.
/// </summary>
internal static class MultipleIntegral
{
    public static bool IsIn(Expr integrand) => integrand.Any(part => part is Integral { Upper: not null });

    public static Conditional? Over(Expr integrand, Region region, AlgebraContext context)
    {
        if (CalculusErrors.Attempt(() => Exactly(integrand, region, context)) is { } exact)
            return exact;

        var integral = new Integral(integrand, region.Variable, region.Lower, region.Upper);
        var numeric = FruitlessSearches.TryOnce(integral, context, () => UnitCube.IntegralOf(integral, context));
        return numeric is null ? null : new(numeric);
    }

    private static Conditional? Exactly(Expr integrand, Region region, AlgebraContext context) =>
        FromTheInside(integrand, region, context) ?? ByParts(integrand, region, context);

    private static Conditional? FromTheInside(Expr integrand, Region region, AlgebraContext context)
    {
        var (inner, provisos) = (new Provisos(context), new Provisos(context));
        var body = CalculusErrors.Attempt(() => CarriedOut(integrand));
        if (body is null || !IntegrandConditions.Settle(inner.Attach(body), region, provisos, context))
            return null;
        return DefiniteIntegral.Over(body, region, context) is { } result ? provisos.Attach(provisos.Take(result)) : null;

        Expr CarriedOut(Expr part)
        {
            if (part is not Integral { Lower: { } lower, Upper: { } upper } integral)
                return part is Binder or Piecewise ? part : part.MapCanonical(CarriedOut, context);

            var within = Region.Between(integral.Variable, lower, upper, region, context);
            var result = Exactly(integral.Body.With(integral.Variable, within.Variable, context), within, context);
            return inner.Take(result ?? throw CalculusErrors.Undecided());
        }
    }

    /// <summary>
    /// Over a region that ends in a point, integrating by parts has the effect of changing the order: the inner integral is
    /// differentiated, and so needs no antiderivative.
    /// </summary>
    private static Conditional? ByParts(Expr integrand, Region region, AlgebraContext context)
    {
        var variable = region.Variable;
        if (integrand.Factors.OfType<Integral>().ToList() is not [{ Lower: { } from, Upper: { } to } inner])
            return null;

        var (scale, function) = inner.Body.SplitFactors(inner.Variable);
        var (tip, anchor) = Closes(region.Upper) ? (region.Upper, region.Lower) : (region.Lower, region.Upper);
        if (!Closes(tip) || anchor.IsInfinite || function.DependsOn(variable) || function.HasBinder)
            return null;

        var weight = scale * integrand / inner;
        if (Antiderivative.Find(weight, variable, context) is not { } total)
            return null;
        if (!IsSmooth(new Sum(weight, total, from, to), region, context))
            return null;
        if (!IsSmooth(function, new Region(inner.Variable, from, to, region), context) || !VanishesAtTip())
            return null;

        var start = Approach.ValueIfContinuous(total, variable, anchor, context);
        if (start is null || Approach.ValueIfContinuous(total, variable, tip, context) is null)
            return null;

        var turned = DefiniteIntegral.Over((total - start) * (Flow(from) - Flow(to)), region, context);
        var provisos = new Provisos(context);
        provisos.RequireDivisors(total, weight, variable, context);
        return turned is null ? null : provisos.Attach(provisos.Take(turned));

        bool Closes(Expr end) => !end.IsInfinite && (to - from).TryWith(variable, end, context) is { IsZero: true };

        bool VanishesAtTip()
        {
            var point = from.With(variable, tip, context);
            return Convergence.OfIntegral(function, inner.Variable, point, 1, context) == true
                && Convergence.OfIntegral(function, inner.Variable, point, -1, context) == true;
        }

        Expr Flow(Expr bound) => bound.DependsOn(variable)
            ? function.With(inner.Variable, bound, context) * Differentiator.Differentiate(bound, variable, context)
            : Canonical.Zero;
    }

    private static bool IsSmooth(Expr function, Region region, AlgebraContext context) =>
        Domain.BreaksOf(function, region.Variable, context).TrueForAll(found => region.HasNoZero(found.Part, context))
        && Stretches.CutValues(function, region.Variable, context).All(value => region.IsReal(value, context));
}
