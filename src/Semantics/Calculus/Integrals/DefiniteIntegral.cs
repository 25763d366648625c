using Algebra.Semantics.Diagnostics;
using Algebra.Semantics.Enclosures;
using Algebra.Semantics.Expressions;
using Algebra.Semantics.Facts;
using Algebra.Semantics.Numbers;
using Algebra.Semantics.Polynomials;
using Algebra.Semantics.Simplifying;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Calculus;

/// <summary>
/// Integrates between two bounds. The interval is cut wherever the integrand is not smooth, and again wherever its antiderivative
/// is not; each stretch then counts by the limits at its ends, so that no pole is ever stepped over.
/// </summary>
internal sealed class DefiniteIntegral(Symbol variable, AlgebraContext context)
{
    private const long StepsForStretches = 250_000, StepsAfterFailure = 20_000;

    private readonly Dictionary<Expr, Expr?> _antiderivatives = [];

    /// <summary>The value if it holds for all values of the parameters, or else null. A divergent integral is an error.</summary>
    public static Expr? IntegralOf(Expr integrand, Symbol variable, Expr lower, Expr upper, AlgebraContext context) =>
        Over(integrand, new Region(variable, lower, upper), context) is { HasExceptions: false } result ? result.Value : null;

    /// <summary>The value and where it holds, or null if none is found. A divergent integral is an error.</summary>
    public static Conditional? Over(Expr integrand, Region region, AlgebraContext context)
    {
        var (variable, lower, upper, _) = region;
        if (integrand.IsZero || (lower == upper && !lower.IsInfinite))
            return Zero;
        if (integrand.IsInfinite)
            return null;

        var (constant, rest) = integrand.SplitFactors(variable);
        var keepsDivergence = constant.IsNonZero || !MayVanishThroughout(constant, context);
        var result = keepsDivergence
            ? OfVaryingPart(rest, region, context)
            : CalculusErrors.Attempt(() => OfVaryingPart(rest, region, context));
        if (result is null)
            return !keepsDivergence && SignTest.IsZero(constant, context) == true ? Zero : (Conditional?)null;

        result = result with { Value = Shortest(constant * result.Value, context) };
        return ParameterExceptions.WithoutNeedless(result, integrand, region, context);
    }

    /// <summary>The limit of an antiderivative at an end of its stretch, or null if none is found.</summary>
    public static Conditional? EndValue(Expr antiderivative, Symbol variable, Expr end, int side, AlgebraContext context)
    {
        var provisos = new Provisos(context);
        var approach = Approach.From(antiderivative, variable, end, side, context, provisos);
        if (approach.Oscillates || approach.Value is { IsInfinite: true })
            return provisos.HasExceptions ? null : throw CalculusErrors.Diverges("integral");
        return approach.Value is { } value ? provisos.Attach(value) : null;
    }

    private static Conditional? OfVaryingPart(Expr integrand, Region region, AlgebraContext context)
    {
        var (variable, lower, upper, _) = region;
        if (region.HasNumericBounds && new DefiniteIntegral(variable, context).Between(integrand, lower, upper) is { } result)
            return result;

        var hasParameters = FreeVariables.In(new Sum(integrand, lower, upper)).Exists(other => other != variable);
        return hasParameters || variable.Assumption == Assumption.Complex
            ? ParametricIntegral.Over(integrand, region, context)
            : null;
    }

    /// <summary>Whether a factor may be zero at more than single points. If so, it may keep an integral from diverging.</summary>
    private static bool MayVanishThroughout(Expr factor, AlgebraContext context) =>
        factor.Any(static part => part.HasSymbols && part is Piecewise or Binder or Call { IsNonSmooth: true })
        || (factor.HasSymbols ? SignTest.IsZero(factor, context) == true : SignTest.IsZero(factor, context) != false);

    private static Expr Shortest(Expr value, AlgebraContext context) =>
        (ExpansionSize.IsAffordable(value) ? Complexity.Shorter(value, Expander.Expand(value, context)) : value).Tidy(context);

    private Conditional? Between(Expr integrand, Expr lower, Expr upper)
    {
        if ((RealPoints.Compare(lower, upper) ?? RealOrder.Compare(lower, upper, context)) is not { } order)
            return null;
        if (order > 0)
            return Between(integrand, upper, lower) is { } reversed ? reversed with { Value = -reversed.Value } : null;

        integrand = HiddenSquares.Extract(integrand, variable, context);
        if (integrand.IsRationalIn(variable) && Fractions.HasDenominator(integrand) && ExpansionSize.IsAffordable(integrand))
            integrand = Fractions.Together(integrand, context);
        if (Stretches.Cut(integrand, variable, lower, upper, context) is not { } stretches)
            return WithoutCuts(integrand, new Stretch(lower, upper));

        // A fraction in lowest terms has a pole at each zero of its denominator.
        if (stretches.Count > 1 && integrand.Kernels().TrueForAll(variable.Equals) && ExpansionSize.IsAffordable(integrand))
            throw CalculusErrors.Diverges("integral");

        if (SharesOf(integrand, stretches) is not { } shares)
            return null;

        var exact = ParameterExceptions.Total(shares.Select(share => share.Exact), context)!;
        if (shares.TrueForAll(share => share.Numeric is null))
            return exact;

        var total = shares.Aggregate(Estimator.Constants.Of(exact.Value), (sum, share) => sum + (share.Numeric ?? default));
        if (NumericIntegral.AsResult(total) is { } numeric)
            return ByReflection(integrand, new Stretch(lower, upper), total) ?? numeric;
        return IsOdd(integrand, lower, upper) ? Zero : (Conditional?)null;
    }

    /// <summary>No proof may find the zeros of a user's function, and then samples have to find its breaks.</summary>
    private Conditional? WithoutCuts(Expr integrand, Stretch whole) =>
        NumericIntegral.Sampled(whole, integrand, variable, context) is { } estimate
        && NumericIntegral.AsResult(estimate) is { } value
            ? new Conditional(value)
            : null;

    private List<Share>? SharesOf(Expr integrand, List<Stretch> stretches)
    {
        List<Share> shares = [];
        var (ration, hasFailed) = (context.Allow(StepsForStretches), false);
        foreach (var stretch in stretches.TakeWhile(_ => !ration.IsSpent))
        {
            // After a failure the search goes on for a while, since a later stretch may show that the whole diverges.
            if (ShareOf(integrand, stretch) is { } share)
                shares.Add(share);
            else if (!hasFailed)
                (ration, hasFailed) = (context.Allow(StepsAfterFailure), true);
        }

        return shares.Count == stretches.Count ? shares : null;
    }

    private Share? ShareOf(Expr integrand, Stretch stretch)
    {
        if (Stretches.SmoothAround(integrand, variable, stretch.Inside, context) is not { } smooth
            || !Stretches.StaysOnItsBranch(smooth, variable, stretch.Inside, context))
        {
            return null;
        }

        if (Exactly(smooth, stretch) is { } exact)
            return new(exact, null);
        if (GammaIntegral.IntegralOf(smooth, variable, stretch.From, stretch.To, context) is { } gamma)
            return new(gamma, null);

        var numeric = FruitlessSearches.TryOnce(
            new Integral(smooth, variable, stretch.From, stretch.To),
            context,
            () => NumericIntegral.Over(stretch, smooth, variable, context));
        return numeric is null ? null : new(Zero, numeric);
    }

    private Conditional? Exactly(Expr integrand, Stretch whole)
    {
        if (whole.From is Approximation || whole.To is Approximation || AntiderivativeOf(integrand) is not { } antiderivative)
            return null;

        var stretches = Stretches.Cut(antiderivative, variable, whole.From, whole.To, context);
        if (stretches is null || stretches.Exists(stretch => stretch.To is Approximation))
            return null;
        return ParameterExceptions.Total(stretches.Select(Rise), context);

        Conditional? Rise(Stretch stretch)
        {
            if (!Stretches.StaysOnItsBranch(antiderivative, variable, stretch.Inside, context)
                || AntiderivativeCheck.FailsAround(antiderivative, integrand, variable, stretch.Inside, context))
            {
                return null;
            }

            var start = EndValue(antiderivative, variable, stretch.From, 1, context);
            var end = EndValue(antiderivative, variable, stretch.To, -1, context);
            if (start is null || end is null)
                return null;

            var provisos = new Provisos(context);
            provisos.RequireDivisors(antiderivative, integrand, variable, context);
            return provisos.Attach(provisos.Take(end) - provisos.Take(start));
        }
    }

    /// <summary>The stretches of a step function often differ by a constant factor alone, and then share one search.</summary>
    private Expr? AntiderivativeOf(Expr integrand)
    {
        var (constant, rest) = integrand.SplitFactors(variable);
        if (!_antiderivatives.TryGetValue(rest, out var found))
            _antiderivatives[rest] = found = Antiderivative.Find(rest, variable, context);
        return found is null ? null : constant * found;
    }

    /// <summary>
    /// A convergent integral equals that of its mirror image, and the sum of the two may have an antiderivative.
    /// </summary>
    private Expr? ByReflection(Expr integrand, Stretch whole, Estimate numeric)
    {
        // The addition theorems would only swell an angle that is not linear.
        var waves = integrand.PartsWith(variable).Where(part => AngleFamily.FamilyOf(part) is not null);
        var hasLinearAngles = waves.All(wave => wave.Operands[0].AsLinear(variable, context) is not null);
        if (whole.From.IsInfinite || whole.To.IsInfinite || !hasLinearAngles)
            return null;

        var exact = CalculusErrors.Attempt(() =>
        {
            var both = (integrand + integrand.With(variable, whole.From + whole.To - variable, context)).Tidy(context);
            var isSimpler = both.SplitFactors(variable).Dependent.Size < integrand.Size;
            return isSimpler ? Exactly(both / 2, whole)?.Value : null;
        });
        return exact is not null && Math.Abs(exact.Position() - numeric.Value.Real) <= numeric.Radius ? exact : null;
    }

    /// <summary>A numeric method has no correct digit to give for zero, so that value has to be proved.</summary>
    private bool IsOdd(Expr integrand, Expr lower, Expr upper)
    {
        if (lower.IsInfinite != upper.IsInfinite)
            return false;

        var mirrored = integrand.TryWith(variable, (lower.IsInfinite ? Zero : lower + upper) - variable, context);
        return mirrored is not null && SignTest.IsZero(mirrored + integrand, context) == true;
    }

    /// <summary>What one stretch adds to the integral.</summary>
    private sealed record Share(Conditional Exact, Estimate? Numeric);
}
