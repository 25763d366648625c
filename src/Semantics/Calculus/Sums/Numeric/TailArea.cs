using Algebra.Semantics.Differentiation;
using Algebra.Semantics.Enclosures;
using Algebra.Semantics.Expressions;
using Algebra.Semantics.Numbers;
using Algebra.Semantics.Polynomials;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Calculus;

/// <summary>
/// The integral to infinity of a power of x times a smooth function of 1/x, by Taylor's theorem in 1/x. Unlike quadrature, it
/// does not mind that a term such as 1 - cos(1/x) cancels far out.
/// </summary>
internal static class TailArea
{
    private const int Order = 6, MaxDerivativeSize = 2000;

    public static Estimate From(int start, Expr function, Symbol variable, AlgebraContext context)
    {
        var small = context.FreshSymbol(Assumption.Positive);
        var mirrored = function.With(variable, 1 / small, context).RewriteCanonical(
            part => part is Sum && part.IsRationalIn(small) && ExpansionSize.IsAffordable(part)
                ? Fractions.Together(part, context)
                : null,
            context);

        // With t = 1/x, the integral is that of t^(power-1) times the smooth part, from 0 to 1/start.
        var scale = mirrored.Factors.FirstOrDefault(factor => factor.AsPower is (Symbol, Number), One);
        var power = (scale.IsOne ? 0 : scale.AsPower.Exponent.Coefficient) - 1;
        var real = context.FreshSymbol();
        var smooth = (mirrored / scale).With(small, real, context);

        var encloser = new Encloser(real, context);
        var range = Enclosure.Around(0, 1.0 / start);
        Expr area = Zero;
        for (var degree = 0; ; degree++, power += 1)
        {
            if (smooth.Size > MaxDerivativeSize || !encloser.IsContinuous(smooth, range))
                return Estimate.Unknown;

            var coefficient = degree < Order ? smooth.With(real, Zero, context) : One;
            if (power.Sign <= 0 && !coefficient.IsZero)
                return Estimate.Unknown;

            var term = coefficient.IsZero ? Zero : coefficient * Pow(Num(start), -power) / power;
            if (degree == Order)
            {
                var remainder = encloser.Of(smooth * term, range).Abs().Upper;
                return NumericSums.EstimateOf(area, context) + new Estimate(0, remainder);
            }

            area += term;
            smooth = Differentiator.Differentiate(smooth, real, context) / (degree + 1);
        }
    }
}
