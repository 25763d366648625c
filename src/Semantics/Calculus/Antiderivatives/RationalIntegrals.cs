using Algebra.Semantics.Expressions;
using Algebra.Semantics.Facts;
using Algebra.Semantics.Polynomials;
using Algebra.Semantics.Simplifying;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Calculus;

/// <summary>Integrates a rational function through its partial fractions.</summary>
internal static class RationalIntegrals
{
    private const int MaxDegree = 200;

    public static Expr? Find(Expr integrand, Symbol variable, Integrator integrator) =>
        integrand.IsRationalIn(variable) && ExpansionSize.IsAffordable(integrand)
            && !IsBetterShifted(integrand, variable, integrator.Context)
            ? ByFractions(integrand, variable, integrator, maySplit: true)
            : null;

    /// <summary>A partial fraction as the coefficients of its numerator, and the base and exponent of its denominator.</summary>
    public static (Expr[] Above, Expr Base, int Power)? Read(Expr fraction, Symbol variable, AlgebraContext context)
    {
        var below = fraction.Factors.Where(factor => factor.DependsOn(variable) && factor.AsPower.Exponent.Coefficient.Sign < 0)
            .ToList();
        var (@base, exponent) = below.Count == 1 ? below[0].AsPower : (One, Zero);
        return (fraction / Pow(@base, exponent)).AsPolynomial(variable, MaxDegree, context) is { } above
            && exponent.Coefficient.TryGetInt32(out var power)
            ? (above, @base, -power)
            : null;
    }

    /// <summary>x(x+1)¹⁰⁰ has two terms in x+1, and a hundred in x.</summary>
    private static bool IsBetterShifted(Expr integrand, Symbol variable, AlgebraContext context) =>
        integrand.Factors.OfType<Power>().Where(power => power.Base is Sum).ToList() is [{ Exponent: Number exponent } only]
        && exponent.Value > 4
        && only.Base.AsLinear(variable, context) is not null
        && (integrand / only).AsPolynomial(variable, 4, context) is not null;

    private static Expr? ByFractions(Expr integrand, Symbol variable, Integrator integrator, bool maySplit)
    {
        var context = integrator.Context;
        return Integrator.SumOf(Add(PartialFractions.Apart(integrand, variable, context)).Terms, OfFraction);

        Expr? OfFraction(Expr fraction)
        {
            if (Read(fraction, variable, context) is not var (above, @base, power))
                return null;
            if (power == 0)
                return Add(above.Select((coefficient, k) => coefficient * Pow(variable, k + 1) / (k + 1)), context);
            if (above is [var constant] && @base.AsLinear(variable, context) is not null)
                return constant * IntegralTable.Find(Pow(@base, -power), variable, integrator)!;
            if (above.Length is 1 or 2 && Quadratic.From(@base, variable, context) is { } quadratic)
                return quadratic.IntegralOfLinearOver(above.Length == 2 ? above[1] : Zero, above[0], power);

            var rest = fraction.SplitFactors(variable);
            if ((ChangeOfVariable.ByDerivative(rest.Dependent, variable, integrator)
                ?? ChangeOfVariable.ByPower(rest.Dependent, variable, integrator)) is { } found)
            {
                return rest.Constant * found;
            }
            return maySplit && RealFactors(@base, variable, context) is { } factors
                ? ByFractions(fraction * Pow(@base, power) / Pow(factors, power), variable, integrator, maySplit: false)
                : null;
        }
    }

    /// <summary>Splits the irreducible cubics and quartics whose real factors need only simple roots.</summary>
    private static Expr? RealFactors(Expr polynomial, Symbol x, AlgebraContext context)
    {
        if (polynomial.AsPolynomial(x, 4, context) is not [.., var leading] coefficients)
            return null;

        var square = Pow(x, 2);
        switch (Array.ConvertAll(coefficients, coefficient => coefficient / leading))
        {
            case [var constant, { IsZero: true }, { IsZero: true }, _]:
                var root = Pow(constant, new Rational(1, 3));
                return leading * (x + root) * (square - root * x + root * root);
            case [var q, { IsZero: true }, var p, { IsZero: true }, _] when (p * p - 4 * q).IsPositive:
                return leading * (square + (p + Sqrt(p * p - 4 * q)) / 2) * (square + (p - Sqrt(p * p - 4 * q)) / 2);
            case [var q, { IsZero: true }, var p, { IsZero: true }, _] when q.IsNonNegative:
                var middle = Quadratic.EitherRoot(2 * Sqrt(q) - p, context);
                return leading * (square + middle * x + Sqrt(q)) * (square - middle * x + Sqrt(q));
            case [{ IsOne: true }, var a, var b, var mirrored, _] when a == mirrored
                && a * a - 4 * b + 8 is { IsPositive: true } gap:
                return leading * (square + (a + Sqrt(gap)) / 2 * x + 1) * (square + (a - Sqrt(gap)) / 2 * x + 1);
            default:
                return null;
        }
    }
}
