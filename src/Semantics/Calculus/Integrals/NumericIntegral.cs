using Algebra.Semantics.Diagnostics;
using Algebra.Semantics.Differentiation;
using Algebra.Semantics.Enclosures;
using Algebra.Semantics.Expressions;
using Algebra.Semantics.Facts;
using Algebra.Semantics.Numbers;
using Algebra.Semantics.Polynomials;
using Algebra.Semantics.Solving;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Calculus;

/// <summary>
/// The numeric value of an integral whose integrand is smooth inside the interval, once convergence at both ends is proved.
/// </summary>
internal static class NumericIntegral
{
    private const int HalfWaves = 40, SteepPower = 40;
    private const double Near = 1.0 / 16;

    public static Estimate? IntegralOf(Expr integrand, Symbol variable, Expr lower, Expr upper, AlgebraContext context)
    {
        var atLower = Convergence.OfIntegral(integrand, variable, lower, 1, context);
        var atUpper = Convergence.OfIntegral(integrand, variable, upper, -1, context);
        if (atLower == false || atUpper == false)
            throw CalculusErrors.Diverges("integral");
        if (!NumericValues.IsComputable(integrand, variable) || (atLower is null && MayBePole(lower))
            || (atUpper is null && MayBePole(upper)))
        {
            return null;
        }

        // Each half is measured from its own end, where doubles are dense enough for a singularity or a narrow peak.
        var cuts = RealZeros.Partition(PeakMarkers(integrand, variable, context), variable, lower, upper, context)
            ?? [lower, upper];
        if (cuts is [{ IsInfinite: true }, { IsInfinite: true }])
            cuts.Insert(1, Zero);

        var total = default(Estimate);
        foreach (var (from, to) in cuts.Zip(cuts.Skip(1)))
        {
            var half = (to.Position() - from.Position()) / 2;
            total += to.IsInfinite ? Outwards(from, 1, atUpper)
                : from.IsInfinite ? Outwards(to, -1, atLower)
                : Quadrature.FromZero(Shifted(from, 1).Function, half, context)
                    + Quadrature.FromZero(Shifted(to, -1).Function, half, context);
        }

        return total.IsReal ? total : null;

        bool MayBePole(Expr end) =>
            end is not Approximation && !end.IsInfinite && !Estimator.At(integrand, variable, end.Position(), context).IsKnown;

        (Expr Form, Symbol Distance, Func<double, double> Function) Shifted(Expr origin, int direction)
        {
            var distance = context.FreshSymbol(Assumption.Positive);
            var form = integrand.With(variable, origin + direction * distance, context);
            if (origin is Approximation || Approach.ValueIfContinuous(integrand, variable, origin, context) is not null)
                return (form, distance, NumericFunctions.Compile(form, distance, context));

            form = form.RewriteCanonical(
                part => part is Sum && ExpansionSize.IsAffordable(part) ? Expander.Expand(part, context) : null, context);
            var quick = NumericFunctions.Compile(form, distance, context);
            return (form, distance, point => point is > 0 and < Near ? Carefully(form, distance, point, context) : quick(point));
        }

        Estimate Outwards(Expr origin, int direction, bool? converges)
        {
            var (form, distance, function) = Shifted(origin, direction);
            return OverWaves(form, distance, function, context)
                ?? (converges == true ? Quadrature.ToInfinity(function, context) : Estimate.Unknown);
        }
    }

    /// <summary>Beside a 0/0, cancellation leaves doubles with no digits, so those few points get more precision.</summary>
    private static double Carefully(Expr form, Symbol distance, double point, AlgebraContext context)
    {
        const int Bits = 320;
        if (Estimator.At(form, distance, point, context) is var quick && quick.IsReal
            && quick.HasRelativeError(Quadrature.FullTolerance))
        {
            return quick.Value.Real;
        }

        var precise = new PreciseEstimator(
            Bits, context, new Dictionary<Symbol, Expr> { [distance] = Num(Decimals.FromDouble(point)) }).Of(form);
        return precise is { IsKnown: true, Imaginary.CertainSign: 0, Real.CertainSign: not 0 }
            ? precise.Real.ToDouble()
            : quick.IsReal ? quick.Value.Real : double.NaN;
    }

    /// <summary>A peak lies where an exponent or a denominator turns round.</summary>
    public static IEnumerable<Expr> PeakMarkers(Expr integrand, Symbol variable, AlgebraContext context) => integrand
        .PartsWith(variable)
        .Select(part => part switch
        {
            Power power when power.Exponent.DependsOn(variable) => power.Exponent,
            Power power when power.Exponent.IsNegative || power.Exponent.Position() > SteepPower => power.Base,
            Call call when call.Is(Functions.Sech) || call.Is(Functions.Cosh) => Pow(call.Operands[0], 2),
            _ => Zero,
        })
        .Select(marker => Differentiator.Differentiate(marker, variable, context))
        .Where(slope => slope.DependsOn(variable));

    private static bool IsWave(Expr factor) => factor is Call call && (call.Is(Functions.Sin) || call.Is(Functions.Cos));

    /// <summary>
    /// Dirichlet's test: a wave times a steady function that tends to zero gives an alternating series of half waves.
    /// </summary>
    private static Estimate? OverWaves(Expr integrand, Symbol variable, Func<double, double> function, AlgebraContext context)
    {
        if (integrand.SplitFactors(variable).Dependent.Factors.FirstOrDefault(IsWave) is not { } wave
            || wave.Operands[0].AsLinear(variable, context) is not var (frequency, _)
            || !Convergence.FallsSteadily(integrand / wave, variable, context))
        {
            return null;
        }

        var width = Math.PI / Math.Abs(frequency.Position());
        var head = Quadrature.FromZero(function, width, context);
        for (var k = 1; k < HalfWaves; k++)
            head += HalfWave(k);
        return head + Acceleration.Alternating(k => HalfWave(HalfWaves + k));

        Estimate HalfWave(int k) => Quadrature.Between(function, k * width, (k + 1) * width, Quadrature.FullTolerance, context);
    }
}
