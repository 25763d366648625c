using Algebra.Semantics.Diagnostics;
using Algebra.Semantics.Expressions;
using Algebra.Semantics.Facts;
using Algebra.Semantics.Numbers;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Calculus;

/// <summary>
/// A power with a letter in its exponent has an integral at 0 if the exponent is above -1, and at infinity if it is below. This
/// integrates on each side of that threshold, and states the side on which there is a value.
/// </summary>
internal static class ConvergenceRanges
{
    public static Conditional? Over(Expr integrand, Region region, AlgebraContext context)
    {
        var exponents = integrand.PartsWith(region.Variable).OfType<Power>()
            .Where(power => power.Base.DependsOn(region.Variable) && !power.Exponent.DependsOn(region.Variable))
            .Select(power => power.Exponent + 1)
            .Where(margin => margin.HasSymbols && Signs.SignOf(margin) == Sign.Real);
        if (!region.HasNumericBounds || exponents.FirstOrDefault() is not { } margin)
            return null;

        return CalculusErrors.Attempt(() => WherePositive(margin, integrand, region, context))
            ?? CalculusErrors.Attempt(() => WherePositive(Add(-margin), integrand, region, context));
    }

    /// <summary>Makes the margin a positive variable in place of one of its parameters.</summary>
    private static Conditional? WherePositive(Expr margin, Expr integrand, Region region, AlgebraContext context)
    {
        if (FreeVariables.In(margin) is not [var parameter])
            return null;
        if (margin.AsLinear(parameter, context) is not (Number slope, var offset))
            return null;

        var positive = context.FreshSymbol(Assumption.Positive);
        var shifted = integrand.With(parameter, (positive - offset) / slope, context);
        if (DefiniteIntegral.Over(shifted, region, context) is not { } result)
            return null;

        var provisos = new Provisos(context);
        provisos.Require(margin.LooksNegative ? new Constraint(-margin, Sign.Negative) : Constraint.Positive(margin));
        return provisos.Attach(provisos.Take(result.Bind([positive], [margin], context)));
    }
}
