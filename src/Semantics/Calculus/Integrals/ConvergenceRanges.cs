using Algebra.Semantics.Diagnostics;
using Algebra.Semantics.Expressions;
using Algebra.Semantics.Facts;
using Algebra.Semantics.Numbers;
using Algebra.Semantics.Polynomials;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Calculus;

/// <summary>
/// A power with a letter in its exponent has an integral at 0 if the exponent is above -1, and at infinity if it is below. An
/// exponential has such a threshold where its rate is 0. This integrates on each side, and states the side that has a value.
/// </summary>
internal static class ConvergenceRanges
{
    private const int MaxMargins = 3;

    public static Conditional? Over(Expr integrand, Region region, AlgebraContext context)
    {
        if (!region.HasNumericBounds)
            return null;

        return OpenMargins(integrand, region, context)
            .Take(MaxMargins)
            .SelectMany(margin => new[] { margin, Add(-margin) })
            .Select(margin => CalculusErrors.Attempt(() => WherePositive(margin, integrand, region, context)))
            .FirstOrDefault(result => result is not null);
    }

    /// <summary>Whether two of the ranges have no value in common, as those of different terms may.</summary>
    public static bool AreDisjoint(Conditional result, AlgebraContext context)
    {
        var margins = result.Conditions.Select(condition => condition.Constraint)
            .Where(constraint => constraint.Allowed is Sign.Positive or Sign.Negative)
            .Select(constraint => constraint.Allowed == Sign.Positive ? constraint.Value : -constraint.Value)
            .ToList();
        return margins.Exists(margin => margins.Exists(other => Excludes(margin, other)));

        bool Excludes(Expr margin, Expr other) =>
            WithMargin(other, margin, context.FreshSymbol(Assumption.Positive), context) is { } shifted
            && Expander.Expand(shifted, context).IsNonPositive;
    }

    /// <summary>Writes a formula in a name for the margin, in place of one of its parameters.</summary>
    private static Expr? WithMargin(Expr formula, Expr margin, Symbol name, AlgebraContext context)
    {
        foreach (var parameter in FreeVariables.In(margin))
        {
            if (margin.AsLinear(parameter, context) is (Number slope, var offset))
                return formula.With(parameter, (name - offset) / slope, context);
        }

        return null;
    }

    /// <summary>The distances from a threshold whose signs are not known.</summary>
    private static IEnumerable<Expr> OpenMargins(Expr integrand, Region region, AlgebraContext context)
    {
        var variable = region.Variable;
        return integrand.PartsWith(variable).OfType<Power>()
            .Select(power => power.Exponent.DependsOn(variable) ? RateOf(power) : power.Exponent + 1)
            .OfType<Expr>()
            .Where(margin => margin.HasSymbols && Signs.SignOf(margin) == Sign.Real)
            .Distinct();

        // A rate that is one letter is left to PositiveParameters.
        Expr? RateOf(Power power) => power.Base == E && (region.Lower.IsInfinite || region.Upper.IsInfinite)
            ? power.Exponent.AsLinear(variable, context)?.Slope as Sum
            : null;
    }

    private static Conditional? WherePositive(Expr margin, Expr integrand, Region region, AlgebraContext context)
    {
        var positive = context.FreshSymbol(Assumption.Positive);
        if (WithMargin(integrand, margin, positive, context) is not { } shifted)
            return null;

        // Shifting the same parameter again could go back and forth between two thresholds.
        if (OpenMargins(shifted, region, context).Any(other => other.DependsOn(positive)))
            return null;
        if (DefiniteIntegral.Over(shifted, region, context) is not { } result)
            return null;

        var provisos = new Provisos(context);
        provisos.Require(margin.LooksNegative ? new Constraint(-margin, Sign.Negative) : Constraint.Positive(margin));
        return provisos.Attach(provisos.Take(result.Bind([positive], [margin], context)));
    }
}
