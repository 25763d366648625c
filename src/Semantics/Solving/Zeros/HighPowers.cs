using Algebra.Semantics.Expressions;
using Algebra.Semantics.Facts;
using Algebra.Semantics.Polynomials;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Solving;

/// <summary>
/// Rational equations with few terms and high powers, as the formula for an annuity has. Multiplying out or factoring would make
/// hundreds of terms of them, while the real roots of a short polynomial are quickly isolated whatever its degree.
/// </summary>
internal static class HighPowers
{
    // Factoring finds exact roots. A polynomial that the user wrote is likely to have some, and one in a stand-in is not.
    private const int MaxFactoredDegree = 150, MaxFactoredDegreeOfStandIn = 64;

    public static List<Candidate>? Solve(Expr expr, ZeroFinder finder)
    {
        if (expr is not Sum || finder.KernelsOf(expr) is not [Symbol])
            return null;

        var powers = expr.PartsWith(finder.Variable).OfType<Power>().ToList();
        var bases = powers.Where(power => power.Base is Sum && IsHighPower(power))
            .Select(power => power.Base).Distinct().ToList();
        if (bases.Count == 0)
        {
            var limit = finder.IsOfStandIn ? MaxFactoredDegreeOfStandIn : MaxFactoredDegree;
            return powers.Exists(power => power.Exponent.Coefficient.Abs() > limit) ? OfShort(expr, finder) : null;
        }

        if (FreeVariables.Only(expr) is null || expr.MentionsComplex)
            return null;
        if (expr.Operands is [var first, var second] && finder.Varies(first) && finder.Varies(second))
            return OfTwoTerms(first, second, finder);
        return (bases is [var only] ? InBase(only, expr, finder) : null)
            ?? (ExpansionSize.IsAffordable(expr) ? null : RootIsolation.Solve(expr, finder));
    }

    /// <summary>The real roots of a polynomial. Times x-1, the run of terms that equal payments give shrinks to two.</summary>
    public static List<Candidate>? Isolate(Expr[] coefficients, ZeroFinder finder)
    {
        var polynomial = Add(coefficients.Select((coefficient, power) => coefficient * Pow(finder.Variable, power)));
        var telescoped = Add(polynomial.Terms.SelectMany(term => new[] { term * finder.Variable, -term }));
        if (telescoped.Terms.Length >= polynomial.Terms.Length / 2)
            return RootIsolation.Solve(polynomial, finder);

        var isZeroAtOne = Constraint.Equation(Add(coefficients)).Holds(finder.Context);
        return isZeroAtOne is null ? null : RootIsolation.Solve(telescoped, finder)?.FindAll(IsRoot);

        bool IsRoot(Candidate root) => !root.Value.IsOne || isZeroAtOne == true;
    }

    /// <summary>A power of a+bx has many terms in x but one in u = a+bx.</summary>
    private static List<Candidate>? InBase(Expr @base, Expr expr, ZeroFinder finder)
    {
        if (@base.AsLinear(finder.Variable, finder.Context) is not var (slope, offset))
            return null;

        var standIn = finder.StandInFor(@base);
        var shifted = finder.Context.Evaluate(
            expr.Rewrite(node => node == @base ? standIn : node == finder.Variable ? (standIn - offset) / slope : null));
        return shifted.Any(node => IsHighPower(node) && node.AsPower.Base is Sum)
            ? null
            : finder.Through(standIn, shifted, value => finder.Where(@base, value));
    }

    /// <summary>uⁿ = vⁿ is (u/v)ⁿ = 1, or else both are zero.</summary>
    private static List<Candidate>? OfTwoTerms(Expr first, Expr second, ZeroFinder finder)
    {
        var bothZero = finder.Guard(finder.ZerosOf(second), Constraint.Equation(first));
        return ZeroFinder.Union([bothZero, finder.Where(first / second, MinusOne)]);
    }

    public static bool IsHighPower(Expr node) =>
        node is Power { Base.HasSymbols: true, Exponent: Number exponent } && exponent.Value.Abs() > PolynomialRoots.MaxLowDegree;

    private static List<Candidate>? OfShort(Expr expr, ZeroFinder finder)
    {
        var numerator = Numerators.Uncancelled(expr, finder.Context);
        var coefficients = Coefficients.CoefficientsOf(numerator, finder.Variable, finder.Context);
        return coefficients is null ? null : PolynomialRoots.OfCoefficients(coefficients, finder);
    }
}
