using Algebra.Semantics.Expressions;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Polynomials;

/// <summary>
/// Writes a rational function as a textbook would: each side of the line factored, unless multiplied out is shorter.
/// </summary>
internal static class FractionLayout
{
    // Factors found past these sizes are rarely shorter, and the search is no longer cheap.
    private const int MaxFactoredDegree = 12;
    private const int MaxFactoredTerms = 32;

    /// <summary>Where the original holds a factor as 1-x rather than x-1, so does the result.</summary>
    public static Expr Write(RationalFunction fraction, PolynomialRing ring, Expr original)
    {
        if (fraction.Factors.Count == 0)
            return ring.ToExpr(fraction.Term);

        var factored = AbsorbRadicands(fraction.Factor(ring.Context, IsCheapToFactor), ring);
        var below = WriteSide(factored.Denominator, ring, prefersExpanded: false);
        var above = WriteSide(factored.Numerator, ring, prefersExpanded: below.IsOne);
        return Orient(above / below, original, ring.Context);
    }

    public static bool IsCheapToFactor(Polynomial polynomial) =>
        polynomial.Terms.Length <= MaxFactoredTerms && polynomial.TotalDegree() <= MaxFactoredDegree;

    /// <summary>Turns the value of a relation back into a power of its generator: (1-sin x)(1+sin x) into cos²x.</summary>
    public static RationalFunction AbsorbRadicands(RationalFunction fraction, PolynomialRing ring)
    {
        if (ring.Relations.Count == 0)
            return fraction;

        var context = ring.Context;
        var used = fraction.Factors.SelectMany(factor => factor.Base.UsedVariables()).ToHashSet();
        foreach (var (variable, (degree, value)) in ring.Relations)
        {
            // What has a variable that the fraction lacks divides none of its factors.
            if (value.Terms.Length < 2 || !(value / value.CommonTerm()).UsedVariables().TrueForAll(used.Contains))
                continue;

            var power = new RationalFunction(new(1, new Monomial(variable, degree)));
            var unit = power.Over(RationalFunction.From(value).Factor(context, IsCheapToFactor), context);
            foreach (var step in new[] { unit, unit.Pow(-1, context) })
            {
                while (fraction.Times(step, context) is var next && Weight(next) == Weight(fraction) - Weight(step))
                    fraction = next;
            }
        }

        return fraction;

        static long Weight(RationalFunction function) =>
            function.Factors.Sum(factor => (long)factor.Base.TotalDegree() * Math.Abs(factor.Exponent));
    }

    private static Expr WriteSide(RationalFunction side, PolynomialRing ring, bool prefersExpanded)
    {
        var factored = ring.ToExpr(side);
        if (side.Factors.Count == 0 || factored is Sum || !ExpansionSize.IsAffordable(factored))
            return factored;

        var expanded = ring.ToExpandedExpr(side);
        if (side.Factors.Count > 1 && !side.Term.Monomial.IsOne)
        {
            var rest = side.Over(new RationalFunction(side.Term), ring.Context);
            factored = Complexity.Shorter(factored, ring.ToExpr(side.Term) * ring.ToExpandedExpr(rest));
        }

        if (prefersExpanded)
            return Complexity.Shorter(expanded, factored);

        // A common minus sign belongs in front of the fraction, and a common number in front of its bracket.
        var content = side.Term.Coefficient;
        return Complexity.Shorter(factored, expanded is Sum ? content * Add(expanded / content) : expanded);
    }

    private static Expr Orient(Expr product, Expr original, AlgebraContext context)
    {
        if (product is not (Product or Power))
            return product;

        foreach (var factor in product.Factors)
        {
            if (factor.AsPower is not (Sum sum, Number { Value.IsInteger: true } exponent) || !HasBothSigns(sum))
                continue;

            var mirrored = Add(-sum);
            var removesMinus = exponent.IsOne && product.Coefficient.Sign < 0 && sum.Operands.Length == 2;
            if ((removesMinus || original.Any(mirrored.Equals)) && !original.Any(sum.Equals))
                product = Multiply([product, Pow(factor, -1), Pow(mirrored, exponent), Pow(MinusOne, exponent)], context);
        }

        return product;
    }

    private static bool HasBothSigns(Sum sum) =>
        sum.Operands.Any(term => term.Coefficient.Sign != sum.Operands[0].Coefficient.Sign);
}
