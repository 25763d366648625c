using Algebra.Semantics.Expressions;
using Algebra.Semantics.Facts;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Solving;

/// <summary>
/// Rational equations with few terms and high powers, as the formula for an annuity has. Multiplying out or factoring would make
/// hundreds of terms of them, while the real roots of a short polynomial are quickly isolated whatever its degree.
/// </summary>
internal static class HighPowers
{
    private const int MaxFactoredDegree = 150;

    public static List<Candidate>? Solve(Expr expr, ZeroFinder finder)
    {
        var (variable, context) = (finder.Variable, finder.Context);
        if (expr is not Sum || finder.KernelsOf(expr) is not [Symbol])
            return null;

        var bases = expr.PartsWith(variable).Where(IsHighPower).Select(power => power.AsPower.Base).Distinct().ToList();
        if (bases is [Symbol])
            return OfShort(expr, finder);
        if (bases is not [var @base] || FreeVariables.Only(expr) is null || expr.MentionsComplex)
            return null;
        if (@base.AsLinear(variable, context) is not var (slope, offset))
            return null;

        var standIn = finder.StandInFor(@base);
        var shifted = expr.Rewrite(node => node == @base ? standIn : node == variable ? (standIn - offset) / slope : null);
        var values = OfShort(context.Evaluate(shifted), new ZeroFinder(standIn, Piece.Line, finder.Search));
        return values is null ? null : ZeroFinder.Union(values.Select(value => finder.Where(@base, value.Value, value.Guards)));
    }

    private static bool IsHighPower(Expr node) => node is Power { Exponent: Number exponent } power
        && exponent.Value.Abs() > (power.Base is Symbol ? MaxFactoredDegree : PolynomialRoots.MaxLowDegree);

    private static List<Candidate>? OfShort(Expr expr, ZeroFinder finder) =>
        Coefficients.CoefficientsOf(AsFraction(expr, finder).Above, finder.Variable, finder.Context) is { } coefficients
            ? PolynomialRoots.OfCoefficients(coefficients, finder)
            : null;

    /// <summary>Nothing is cancelled, since (uⁿ-1)/(u-1) would then have n terms.</summary>
    private static (Expr Above, Expr Below) AsFraction(Expr expr, ZeroFinder finder)
    {
        finder.Context.Step();
        if (!finder.Varies(expr) || expr is Symbol)
            return (expr, One);
        if (expr is Power { Exponent: Number exponent } power)
        {
            var (above, below) = AsFraction(power.Base, finder);
            var (top, bottom) = (Pow(above, exponent.Value.Abs(), finder.Context), Pow(below, exponent.Value.Abs(), finder.Context));
            return exponent.Value.Sign > 0 ? (top, bottom) : (bottom, top);
        }

        var parts = expr.Operands.Select(operand => AsFraction(operand, finder)).ToList();
        if (expr is Product)
            return (Multiply(parts.Select(part => part.Above)), Multiply(parts.Select(part => part.Below)));

        var common = Multiply(parts.SelectMany(part => part.Below.Factors).Select(factor => factor.AsPower)
            .GroupBy(factor => factor.Base, (@base, like) => Pow(@base, like.Max(factor => factor.Exponent.Coefficient))));
        return (Add(parts.Select(part => part.Above * (common / part.Below))), common);
    }
}
