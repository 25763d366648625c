using Algebra.Semantics.Diagnostics;
using Algebra.Semantics.Enclosures;
using Algebra.Semantics.Expressions;
using Algebra.Semantics.Facts;
using Algebra.Semantics.Numbers;
using Algebra.Semantics.Polynomials;
using Algebra.Semantics.Simplifying;
using Algebra.Semantics.Solving;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Calculus;

/// <summary>
/// Integrates between two bounds. The interval is cut wherever the integrand is not smooth, and again wherever its antiderivative
/// is not; each stretch then counts by the limits at its ends, so that no pole is ever stepped over.
/// </summary>
internal static class DefiniteIntegral
{
    // Past this share of the time, a numeric value that is at hand is not put at risk for an exact one.
    private const double ShareForReflection = 0.3;

    /// <summary>The value, or null if none is found. A divergent integral is an error.</summary>
    public static Expr? IntegralOf(Expr integrand, Symbol variable, Expr lower, Expr upper, AlgebraContext context)
    {
        if (integrand.IsZero || (lower == upper && !lower.IsInfinite))
            return Zero;
        if (integrand.IsInfinite)
            return null;

        var (constant, rest) = integrand.SplitFactors(variable);
        var value = double.IsNaN(lower.Position()) || double.IsNaN(upper.Position()) ? null
            : RealPoints.Compare(lower, upper) <= 0 ? Ascending(rest, variable, lower, upper, context)
            : Ascending(rest, variable, upper, lower, context) is { } reversed ? -reversed : null;
        if (value is null && FreeVariables.In(new Sum(rest, lower, upper)).Exists(other => other != variable))
            value = ParametricIntegral.IntegralOf(rest, variable, lower, upper, context);
        return value is null ? null : Shortest(constant * value, context);
    }

    /// <summary>The limit of an antiderivative at an end of its stretch, or null if none is found.</summary>
    public static Expr? EndValue(Expr antiderivative, Symbol variable, Expr end, int side, AlgebraContext context) =>
        Approach.From(antiderivative, variable, end, side, context) is var approach
            && (approach.Oscillates || approach.Value is { IsInfinite: true })
            ? throw CalculusErrors.Diverges("integral")
            : approach.Value;

    /// <summary>The formula that a function with cases, bars or steps follows around a point.</summary>
    public static Expr? SmoothAround(Expr expr, Symbol variable, double point, AlgebraContext context)
    {
        var exact = Num(Decimals.FromDouble(point));
        return CalculusErrors.Attempt(() => Visit(expr));

        Expr Visit(Expr part)
        {
            if (!NonSmooth.OccursIn(part, variable))
                return part;
            if (part is Piecewise cases)
                return Visit(NonSmooth.Choose(cases, SignOf) ?? throw CalculusErrors.Undecided());

            var mapped = part.MapCanonical(Visit, context);
            return mapped is not Call { IsNonSmooth: true } call || !call.DependsOn(variable) ? mapped
                : call.Is(Functions.Floor) ? call.With(variable, exact, context) as Number ?? throw CalculusErrors.Undecided()
                : NonSmooth.Decide(call, SignOf)
                    ?? Visit(call.Function.Expansion?.Invoke(call.Operands) ?? throw CalculusErrors.Undecided());
        }

        int SignOf(Expr part) => part.With(variable, exact, context).ProvenSign(context);
    }

    private static Expr Shortest(Expr value, AlgebraContext context) =>
        (ExpansionSize.IsAffordable(value) ? Complexity.Shorter(value, Expander.Expand(value, context)) : value).Tidy(context);

    private static Expr? Ascending(Expr integrand, Symbol variable, Expr lower, Expr upper, AlgebraContext context)
    {
        if (integrand.IsRationalIn(variable) && Fractions.HasDenominator(integrand) && ExpansionSize.IsAffordable(integrand))
            integrand = Fractions.Together(integrand, context);
        integrand = HiddenSquares.Extract(integrand, variable, context);
        if (Cuts(integrand, variable, lower, upper, context) is not { } cuts)
            return null;
        if (cuts.Count > 2 && integrand.IsRationalIn(variable) && integrand.Kernels().TrueForAll(kernel => kernel is Symbol))
            throw CalculusErrors.Diverges("integral");

        // Every stretch is tried, since a later one may show that the whole diverges.
        var stretches = cuts.Zip(cuts.Skip(1), (from, to) => OverStretch(integrand, variable, from, to, context)).ToList();
        if (stretches.Contains(null))
            return null;

        var exact = Add(stretches.Select(stretch => stretch!.Exact), context);
        if (stretches.TrueForAll(stretch => stretch!.Numeric is null))
            return exact;

        var total = stretches.Aggregate(
            Estimator.Constants.Of(exact), (sum, stretch) => sum + stretch!.Numeric.GetValueOrDefault());
        return NumericFunctions.AsResult(total) is { } numeric
            ? ByReflection(integrand, variable, lower, upper, total, context) ?? numeric
            : IsOdd(integrand, variable, lower, upper, context) ? Zero : null;
    }

    private static List<Expr>? Cuts(Expr function, Symbol variable, Expr lower, Expr upper, AlgebraContext context) =>
        RealZeros.Partition(
            CriticalParts.Of(function, variable).Select(critical => critical.Part), variable, lower, upper, context);

    private static Stretch? OverStretch(
        Expr integrand, Symbol variable, Expr lower, Expr upper, AlgebraContext context)
    {
        if (SmoothAround(integrand, variable, RealPoints.Inside(lower.Position(), upper.Position()), context) is not { } smooth)
            return null;
        if ((Exactly(smooth, variable, lower, upper, context) ?? GammaIntegral.IntegralOf(smooth, variable, lower, upper, context))
            is { } exact)
        {
            return new(exact, null);
        }

        return NumericIntegral.IntegralOf(smooth, variable, lower, upper, context) is { } estimate ? new(Zero, estimate) : null;
    }

    private static Expr? Exactly(Expr integrand, Symbol variable, Expr lower, Expr upper, AlgebraContext context)
    {
        if (lower is Approximation || upper is Approximation
            || Antiderivative.Find(integrand, variable, context) is not { } antiderivative
            || Cuts(antiderivative, variable, lower, upper, context) is not { } cuts || cuts.Exists(cut => cut is Approximation))
        {
            return null;
        }

        return Integrator.SumOf(cuts.Zip(cuts.Skip(1)), stretch =>
        {
            var (from, to) = stretch;
            if (!AntiderivativeCheck.HoldsAround(
                antiderivative, integrand, variable, RealPoints.Inside(from.Position(), to.Position()), context))
            {
                return null;
            }
            var (start, end) =
                (EndValue(antiderivative, variable, from, 1, context), EndValue(antiderivative, variable, to, -1, context));
            return start is null || end is null ? null : end - start;
        });
    }

    /// <summary>
    /// The integrand and its mirror image have the same integral, and their sum may be simpler. The numeric value confirms it.
    /// </summary>
    private static Expr? ByReflection(
        Expr integrand, Symbol variable, Expr lower, Expr upper, Estimate numeric, AlgebraContext context)
    {
        if (lower.IsInfinite || upper.IsInfinite || context.Steps > 1_000_000 * ShareForReflection)
            return null;

        var exact = CalculusErrors.Attempt(() =>
            (integrand + integrand.With(variable, lower + upper - variable, context)).Tidy(context) is var both
            && both.SplitFactors(variable).Dependent.Size < integrand.Size
                ? Exactly(both / 2, variable, lower, upper, context)
                : null);
        return exact is not null && Math.Abs(exact.Position() - numeric.Value.Real) <= 1e-9 * numeric.Magnitude ? exact : null;
    }

    /// <summary>A numeric method has no correct digit to give for zero, so that value has to be proved.</summary>
    private static bool IsOdd(Expr integrand, Symbol variable, Expr lower, Expr upper, AlgebraContext context) =>
        lower.IsInfinite == upper.IsInfinite
            && integrand.TryWith(variable, (lower.IsInfinite ? Zero : lower + upper) - variable, context) is { } mirrored
        && SignTest.IsZero(mirrored + integrand, context) == true;

    private sealed record Stretch(Expr Exact, Estimate? Numeric);
}
