using Algebra.Semantics.Expressions;
using Algebra.Semantics.Facts;
using Algebra.Semantics.Polynomials;
using Algebra.Semantics.Simplifying;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Calculus;

/// <summary>
/// Integrates a rational function of x and y = √(ax²+bx+c). These are the integrals of the trigonometric substitutions, but the
/// reduction formulas used here hold on every branch.
/// </summary>
internal sealed class QuadraticRadicals(Quadratic radicand, Integrator integrator)
{
    private readonly Symbol _x = radicand.Variable;
    private readonly Expr _y = Sqrt(radicand.Written);
    private readonly AlgebraContext _context = integrator.Context;

    public static Expr? Find(Expr integrand, Symbol variable, Integrator integrator)
    {
        var roots = integrand.Kernels().Where(kernel => kernel != variable && kernel.DependsOn(variable)).ToList();
        if (roots is not [Power { Base: var inside }, ..] || !roots.TrueForAll(IsSquareRoot))
            return null;
        if (!ExpansionSize.IsAffordable(integrand))
            return null;

        return Quadratic.From(inside, variable, integrator.Context) is { Gap.IsZero: false } radicand
            ? new QuadraticRadicals(radicand, integrator).Integrate(integrand)
            : null;

        bool IsSquareRoot(Expr root) =>
            root.AsPower is (var @base, Number exponent) && @base == roots[0].AsPower.Base && exponent.Value.Denominator == 2;
    }

    /// <summary>Multiplying by the conjugate leaves a rational function, and another one over y.</summary>
    private Expr? Integrate(Expr integrand)
    {
        var name = _context.FreshSymbol();
        var (above, below) = Fractions.Split(ChangeOfVariable.Replace(integrand, _y, name, _context), _context);
        var ((n0, n1), (d0, d1)) = (EvenAndOdd(above, name), EvenAndOdd(below, name));
        var norm = d0 * d0 - d1 * d1 * radicand.Written;
        var overRoot =
            PartialFractions.Apart(Fractions.Together((n1 * d0 - n0 * d1) * radicand.Written / norm, _context), _x, _context);

        var withoutRoot = Fractions.Together((n0 * d0 - n1 * d1 * radicand.Written) / norm, _context);
        return integrator.Integrate(withoutRoot, _x) is { } rational
            && Integrator.SumOf(Add(overRoot).Terms, OfFractionOverRoot) is { } radical
            ? rational + GatherAlgebraic(radical)
            : null;
    }

    private (Expr Even, Expr Odd) EvenAndOdd(Expr polynomial, Symbol name)
    {
        var terms = Coefficients.CoefficientsOf(polynomial, name, _context)!
            .Select((coefficient, k) => coefficient * Pow(radicand.Written, k / 2)).ToList();
        return (Add(terms.Where((_, k) => k % 2 == 0)), Add(terms.Where((_, k) => k % 2 == 1)));
    }

    private Expr? OfFractionOverRoot(Expr fraction)
    {
        if (RationalIntegrals.Read(fraction, _x, _context) is not var (above, @base, power))
            return null;
        if (power == 0)
            return OfPolynomial(above);
        if (above is [var constant] && @base.AsLinear(_x, _context) is var (slope, offset))
            return Scale(constant / Pow(slope, power), OfPole(-offset / slope, power));
        if (above.Length > 2 || Quadratic.From(@base, _x, _context) is not { } other)
            return null;

        var (p, q) = (above.Length == 2 ? above[1] : Zero, above[0]);
        if (Fractions.Together(radicand.Written / @base, _context) is var ratio && !ratio.DependsOn(_x))
            return Scale(Pow(ratio, power), radicand.IntegralOfLinearOver(p, q, power + Rational.Half));
        if (power > 1 || !other.B.IsZero || !radicand.B.IsZero)
            return null;

        var (t, cross) = (_context.FreshSymbol(), other.A * radicand.C - other.C * radicand.A);
        return integrator.Through(p / (other.A * t * t - cross), t, _y) is { } odd
            && integrator.Through(q / (other.C + cross * t * t), t, _x / _y) is { } even
            ? odd + even
            : null;
    }

    /// <summary>Lowers the degree by subtracting multiples of the derivative of xⁿ⁻¹y.</summary>
    private Expr OfPolynomial(Expr[] coefficients)
    {
        var terms = new List<Expr>();
        for (var n = coefficients.Length - 1; n > 0; n--)
        {
            _context.Step();
            var multiple = Expander.Expand(coefficients[n] / (n * radicand.A), _context);
            terms.Add(multiple * Pow(_x, n - 1) * _y);
            coefficients[n - 1] -= multiple * (n - Rational.Half) * radicand.B;
            if (n > 1)
                coefficients[n - 2] -= multiple * (n - 1) * radicand.C;
        }

        return coefficients.Length == 0 ? Zero : Add(terms) + coefficients[0] * radicand.IntegralOfOneOver(Rational.Half);
    }

    /// <summary>The integral of 1/(sᵏy) with s = x-r, by the recurrence that the derivative of y/sᵏ gives.</summary>
    private Expr OfPole(Expr pole, int order)
    {
        var s = _x - pole;
        var beta = Expander.Expand(2 * radicand.A * pole + radicand.B, _context);
        var gamma = Fractions.Together(radicand.Written.With(_x, pole, _context), _context);
        var (previous, current) = (Zero as Expr, gamma.IsZero ? -2 * _y / (beta * s) : OfSimplePole(s, beta, gamma));
        for (var k = 2; k <= order; k++)
        {
            _context.Step();
            var next = gamma.IsZero
                ? Scale(1 / ((Rational.Half - k) * beta), _y / Pow(s, k) + Scale((k - 1) * radicand.A, current))
                : Scale(1 / ((1 - k) * gamma), _y / Pow(s, k - 1) + Scale((k - 2) * radicand.A, previous)
                    + Scale((k - 1 - Rational.Half) * beta, current));
            (previous, current) = (current, next);
        }

        return current;
    }

    private Expr OfSimplePole(Expr s, Expr beta, Expr gamma)
    {
        var isNegative = Quadratic.CountsAsNegative(gamma);
        var root = Quadratic.EitherRoot(isNegative ? -gamma : gamma, _context);
        var line = Expander.Expand((gamma + beta * s / 2) / root, _context);
        return isNegative ? Functions.Arctan.Of(beta.IsZero ? _y / root : line / _y) / root : -Ln((line + _y) / s) / root;
    }

    /// <summary>
    /// Joins the terms that are a rational function times y into one, with the power of y that makes it shortest.
    /// </summary>
    private Expr GatherAlgebraic(Expr sum)
    {
        var algebraic = Add(Add(sum).Terms.Where(term => (term / _y).IsRationalIn(_x)));
        return sum - algebraic + Enumerable.Range(-4, 7)
            .Select(k => Pow(radicand.Written, k + Rational.Half))
            .Select(power => Factorizer.Factor(algebraic / power, _context) * power)
            .Aggregate(algebraic, Complexity.Shorter);
    }

    private static Expr Scale(Expr factor, Expr sum) => Add(Add(sum).Terms.Select(term => factor * term));
}
