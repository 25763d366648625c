using Algebra.Semantics.Expressions;

namespace Algebra.Semantics.Polynomials;

/// <summary>
/// Wang's method: give all variables but one a value, factor what is left, and lift the factors back degree by degree.
/// </summary>
internal static class MultivariateHensel
{
    // An image may split further than the polynomial does, but hardly ever at several points.
    private const int Images = 3;

    /// <summary>
    /// A proper divisor of a polynomial that is square-free and primitive in the variable, or null if there is none.
    /// </summary>
    public static Polynomial? FindDivisor(Polynomial polynomial, int variable, AlgebraContext context)
    {
        var (point, factors) = ChooseImage(polynomial, variable, context);
        if (factors.Count == 1)
            return null;

        var shifted = Shift(polynomial, point, 1, context);
        for (var size = 1; 2 * size <= factors.Count; size++)
        {
            foreach (var chosen in Subsets.OfSize(factors.Count, size))
            {
                var first = factors.Where((_, i) => chosen.Contains(i)).Aggregate((left, right) => left * right);
                var second = factors.Where((_, i) => !chosen.Contains(i)).Aggregate((left, right) => left * right);
                if (Lift(shifted, variable, first, second, context) is { } lifted)
                    return PolynomialGcd.PrimitiveIn(Shift(lifted, point, -1, context), variable, context);
            }
        }

        return null;
    }

    private static (Dictionary<int, int> Point, List<UnivariatePolynomial> Factors) ChooseImage(
        Polynomial polynomial, int variable, AlgebraContext context)
    {
        var others = polynomial.UsedVariables().FindAll(other => other != variable);
        var images = new List<(Dictionary<int, int> Point, List<UnivariatePolynomial> Factors)>();
        var random = new Random(1);
        for (var range = 0; images.Count < Images && images is not [.., { Factors.Count: 1 }]; range++)
        {
            context.Step();
            var point = others.ToDictionary(other => other, _ => random.Next(-range, range + 1));
            var image = UnivariatePolynomial.From(polynomial.At(point), variable);
            if (image.Degree == polynomial.Degree(variable) && image.Factor(context) is var factors
                && factors.TrueForAll(factor => factor.Multiplicity == 1))
            {
                images.Add((point, factors.ConvertAll(factor => factor.Factor)));
            }
        }

        return images.MinBy(image => image.Factors.Count);
    }

    private static Polynomial Shift(Polynomial polynomial, Dictionary<int, int> point, int direction, AlgebraContext context) =>
        point.Where(at => at.Value != 0).Aggregate(polynomial, (shifted, at) =>
            shifted.Substitute(at.Key, Polynomial.Variable(at.Key) + Polynomial.From(direction * at.Value), context));

    /// <summary>
    /// A multiple of the divisor that is <paramref name="first"/> at the origin, or null if there is none. Both factors are given
    /// the whole leading coefficient, so that it need not be shared out.
    /// </summary>
    private static Polynomial? Lift(
        Polynomial polynomial, int variable, UnivariatePolynomial first, UnivariatePolynomial second, AlgebraContext context)
    {
        var leading = polynomial.LeadingIn(variable);
        var target = polynomial.Times(leading, context);
        var scale = leading.Terms[^1].Coefficient;
        (first, second) = (scale * first.Monic(), scale * second.Monic());
        var (g, h) = (WithLeading(first), WithLeading(second));
        var (s, t) = (first.InverseModulo(second, context), second.InverseModulo(first, context));
        var highest = target.Terms.Max(OtherDegree);
        for (var degree = 1; ; degree++)
        {
            var error = target - g.Times(h, context);
            if (error.IsZero)
                return g;
            if (degree > highest || g.Terms.Max(OtherDegree) + h.Terms.Max(OtherDegree) > highest)
                return null;

            foreach (var group in error.Terms.Where(term => OtherDegree(term) == degree)
                .GroupBy(term => term.Monomial.Without(variable)))
            {
                context.Step();
                var part = UnivariatePolynomial.From(Polynomial.Sum(group), variable);
                g += (part * t).DivRem(first, context).Remainder.ToSparse(variable) * new PolynomialTerm(1, group.Key);
                h += (part * s).DivRem(second, context).Remainder.ToSparse(variable) * new PolynomialTerm(1, group.Key);
            }
        }

        int OtherDegree(PolynomialTerm term) => term.Monomial.TotalDegree - term.Monomial[variable];

        Polynomial WithLeading(UnivariatePolynomial image) =>
            image.ToSparse(variable) + (leading - Polynomial.From(scale)) * Polynomial.Variable(variable, image.Degree);
    }
}
