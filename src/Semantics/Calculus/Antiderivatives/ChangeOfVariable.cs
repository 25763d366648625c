using Algebra.Semantics.Differentiation;
using Algebra.Semantics.Expressions;
using Algebra.Semantics.Facts;
using Algebra.Semantics.Polynomials;
using Algebra.Semantics.Simplifying;
using Algebra.Semantics.Solving;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Calculus;

/// <summary>Integration by a change of variable.</summary>
internal static class ChangeOfVariable
{
    private const int MaxCandidates = 24;

    /// <summary>Writes the integrand as g(u)·u' for a part u of it, and tries the simplest g first.</summary>
    public static Expr? ByDerivative(Expr integrand, Symbol variable, Integrator integrator)
    {
        var context = integrator.Context;
        var name = context.FreshSymbol(variable.Assumption == Assumption.Complex ? Assumption.Complex : Assumption.Real);
        return integrand.PartsWith(variable)
            .Where(part => part != variable && part != integrand && part.IsScalar)
            .Take(MaxCandidates)
            .Select(part => new { Part = part, Outer = Outer(part) })
            .Where(found => found.Outer is not null && IsSimpler(found.Outer))
            .OrderBy(found => found.Outer!.SplitFactors(name).Dependent.Size)
            .Take(2)
            .Select(found => integrator.Through(found.Outer!, name, found.Part))
            .FirstOrDefault(found => found is not null);

        bool IsSimpler(Expr outer) => Complexity.LengthOf(outer.SplitFactors(name).Dependent) < Complexity.LengthOf(integrand);

        Expr? Outer(Expr part)
        {
            if (Differentiator.Differentiate(part, variable, context) is not { IsZero: false } slope)
                return null;

            var quotient = Replace(integrand, part, name, context) / Replace(slope, part, name, context);
            if (quotient.DependsOn(variable) && ExpansionSize.IsAffordable(quotient))
                quotient = Fractions.Together(Trigonometry.ToSinesAndCosines(quotient, context), context);
            return quotient.DependsOn(variable) ? null : quotient;
        }
    }

    /// <summary>
    /// Takes t = xᵏ, where x times the integrand holds only powers of that. A fraction k clears the roots of x.
    /// </summary>
    public static Expr? ByPower(Expr integrand, Symbol variable, Integrator integrator)
    {
        var context = integrator.Context;
        var scaled = variable * integrand;
        var measure = Exponents(scaled, variable).CommonMeasure(context);
        if (measure.IsZero || measure.IsOne)
            return null;

        var isPositive = measure.Denominator.IsEven || measure.Numerator.IsEven || variable.IsPositive;
        var name = context.FreshSymbol(isPositive ? Assumption.Positive : Assumption.Real);
        var power = Pow(variable, measure);
        return integrator.Through(Replace(scaled, power, name, context) / (measure * name), name, power);
    }

    /// <summary>1/(x(x⁷+1)) has two partial fractions in x⁷, and ones of a high degree in x.</summary>
    public static Expr? ByHighPower(Expr integrand, Symbol variable, Integrator integrator) =>
        integrand.IsRationalIn(variable) && Fractions.HasDenominator(integrand)
        && Exponents(variable * integrand, variable).CommonMeasure(integrator.Context) > 2
            ? ByPower(integrand, variable, integrator)
            : null;

    /// <summary>
    /// Takes a root, a logarithm, an exponential or an inverse function as the variable, by solving for the old one.
    /// </summary>
    public static Expr? ByInverse(Expr integrand, Symbol variable, Integrator integrator)
    {
        var context = integrator.Context;
        foreach (var part in InvertibleParts(integrand, variable, context).Distinct().Take(3))
        {
            var name = context.FreshSymbol(part.IsPositive || part.IsEvenRoot ? Assumption.Positive : Assumption.Real);
            if (Inversion.Solve(part, name, variable, context) is not { } inverse)
                continue;

            // √(x²+1) gives back only |x|, so the result would be wrong for one sign.
            if (inverse.TryWith(name, part, context) is not { } restored || SignTest.IsZero(restored - variable, context) != true)
                continue;

            var slope = Differentiator.Differentiate(inverse, name, context);
            var changed = Replace(integrand, part, name, context).With(variable, inverse, context) * slope;
            if (integrator.Through(WithCosinePositive(changed, part, name, context), name, part) is { } found)
                return found;
        }

        return null;
    }

    /// <summary>Replaces a part by a name; and if the part is a power, all its whole powers too.</summary>
    public static Expr Replace(Expr expr, Expr part, Symbol name, AlgebraContext context)
    {
        if (expr == part)
            return name;
        if ((expr.SymbolMask & part.SymbolMask) == 0)
            return expr;

        context.Step();
        if (part is Power { Base: Number { Value.Sign: > 0 } unit } growth
            && expr is Power { Base: Number { Value.Sign: > 0 } other } multiple
            && Functions.LogBase.Of(other, unit) * multiple.Exponent / growth.Exponent is Number { Value.IsInteger: true } times)
        {
            return Pow(name, times);
        }

        if (part is Power power && expr.AsPower is var (@base, exponent) && @base == power.Base)
        {
            if (exponent / power.Exponent is Number { Value.IsInteger: true } count)
                return Pow(name, count);
            if (exponent is Sum && @base.IsPositive)
                return Multiply(exponent.Terms.Select(term => Replace(Pow(@base, term), part, name, context)), context);
        }

        return expr.MapCanonical(operand => Replace(operand, part, name, context), context);
    }

    private static IEnumerable<Rational> Exponents(Expr expr, Symbol variable) =>
        expr.AsPower is (var @base, Number exponent) && @base == variable ? [exponent.Value]
        : expr.Operands.Where(operand => operand.DependsOn(variable)).SelectMany(operand => Exponents(operand, variable));

    private static IEnumerable<Expr> InvertibleParts(Expr integrand, Symbol variable, AlgebraContext context)
    {
        var parts = integrand.PartsWith(variable).ToList();
        var powers = parts.OfType<Power>().ToList();
        var roots = powers.Where(power => power.Exponent is Number { Value.IsInteger: false })
            .GroupBy(power => power.Base, power => power.Exponent.Coefficient)
            .Select(exponents => Pow(exponents.Key, exponents.Append(1).CommonMeasure(context)));
        var inverses = parts.Where(
            part => part is Call call && (call.Is(Functions.Ln) || call.Function.Angle == AngleRole.GivesAngle));
        var shifts = powers.Select(power => power.Base).Where(sum => sum is Sum && sum.AsLinear(variable, context) is not null);

        // A polynomial times an exponential is left to other methods, since ln t would only lead back to it.
        var growth = integrand.Kernels().Contains(variable) ? [] : CommonExponential(powers, variable, context);
        return [.. roots, .. growth, .. inverses, .. shifts.Take(1)];
    }

    /// <summary>The exponential of which the others are whole powers, if there is any.</summary>
    private static Expr[] CommonExponential(List<Power> powers, Symbol variable, AlgebraContext context)
    {
        var exponentials = powers.Where(power => power.Base.IsPositive && !power.Base.DependsOn(variable))
            .Select(power => new { power.Base, Rate = power.Exponent.AsLinear(variable, context)?.Slope })
            .Where(power => power.Rate is not null)
            .ToList();
        if (exponentials is not [{ Base: var @base, Rate: { } rate }, ..])
            return [];

        var measure = exponentials.Select(other => other.Rate!.Coefficient).CommonMeasure(context);
        return [Pow(@base, measure * rate.WithoutCoefficient * variable)];
    }

    /// <summary>The angles that arcsin and arctan give have a positive cosine, and those of arccos a positive sine.</summary>
    private static Expr WithCosinePositive(Expr integrand, Expr part, Symbol angle, AlgebraContext context)
    {
        if (part is not Call { Function.Angle: AngleRole.GivesAngle } call)
            return integrand;

        var isUpToPi = call.Is(Functions.Arccos) || call.Is(Functions.Arcsec);
        var wave = (isUpToPi ? Functions.Sin : Functions.Cos).Of(angle);
        return integrand.RewriteCanonical(WithoutRoot, context);

        Expr? WithoutRoot(Expr node) => node is not Power { Base: Sum radicand, Exponent: Number exponent } ? null
            : IsPowerOfWave(radicand, 2) ? Pow(wave, 2 * exponent.Value)
            : IsPowerOfWave(radicand, -2) ? Pow(wave, -2 * exponent.Value)
            : null;

        bool IsPowerOfWave(Expr value, int power) => SignTest.IsZero(value - Pow(wave, power), context) == true;
    }
}
