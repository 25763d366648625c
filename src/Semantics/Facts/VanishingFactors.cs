using Algebra.Semantics.Expressions;
using Algebra.Semantics.Polynomials;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Facts;

/// <summary>Splits values into the simplest factors that may be zero, so that requirements can be compared and shown.</summary>
internal sealed class VanishingFactors
{
    private readonly AlgebraContext _context;
    private readonly List<Expr> _factors = [];
    private readonly HashSet<Expr> _seen = [];

    private VanishingFactors(AlgebraContext context) => _context = context;

    /// <summary>No value is zero where none of the factors is. A value that is always zero has the factor 0.</summary>
    public static List<Expr> In(IEnumerable<Expr> values, AlgebraContext context)
    {
        var search = new VanishingFactors(context);
        foreach (var value in values)
            search.Split(value);
        return [.. search._factors.Distinct()];
    }

    private void Split(Expr value)
    {
        _context.Step();
        if (!_seen.Add(value) || value.IsNonZero)
            return;

        if (value is Sum && ExpansionSize.IsAffordable(value))
            Factor(value);
        else
            SplitFactor(value);
    }

    private void Factor(Expr sum)
    {
        var ring = new PolynomialRing(_context, sum);
        var numerator = ring.ToFraction(sum).Numerator.Factor(_context, FractionLayout.IsCheapToFactor);
        Split(ring.ToExpr(numerator.Term));
        foreach (var (factor, _) in numerator.Factors)
        {
            if (!HasNoRealZero(factor, ring))
                SplitFactor(ring.ToExpr(factor));
        }
    }

    private void SplitFactor(Expr factor)
    {
        if (PartsOf(factor) is { } parts)
        {
            foreach (var part in parts)
                Split(part);
        }
        else if (!factor.IsNonZero && !HasPositiveRealPart(factor))
        {
            _factors.Add(factor);
        }
    }

    /// <summary>Simpler values that have the same zeros between them, or null.</summary>
    private static IEnumerable<Expr>? PartsOf(Expr factor)
    {
        if (AngleFamily.FamilyOf(factor) is { } family && family.PowersIn(factor) is var (sine, cosine) && sine + cosine != 1)
            return sine + cosine == 0 ? [(sine > 0 ? family.Sin : family.Cos).Of(factor.Operands)] : [];

        return factor switch
        {
            Product => factor.Operands,
            Power power => power.Exponent.IsNegative ? [] : [power.Base],
            Call call when call.Is(Functions.Abs) => call.Operands,
            Call call when call.Is(Functions.Ln) || call.Is(Functions.LogBase) => [call.Operands[0] - 1],
            _ => null,
        };
    }

    /// <summary>√x+2 is never zero, since no principal square root has a negative real part.</summary>
    private static bool HasPositiveRealPart(Expr sum) => sum.Terms.Any(term => term.IsPositive) && sum.Terms.All(term =>
        term.IsPositive || (term.Coefficient.Sign > 0 && term.WithoutCoefficient.AsPower.Exponent == OneHalf));

    private static bool HasNoRealZero(Polynomial factor, PolynomialRing ring) =>
        factor.UsedVariables() is [var only] && ring[only].IsReal
            && UnivariatePolynomial.From(factor, only) is { Degree: 2 } quadratic
        && quadratic[1] * quadratic[1] < 4 * quadratic[0] * quadratic[2];
}
