using Algebra.Semantics.Expressions;
using Algebra.Semantics.Numbers;
using Algebra.Semantics.Polynomials;

namespace Algebra.Semantics.Solving;

/// <summary>
/// Buchberger's algorithm in the lexicographic order. The basis has the same zeros as the equations and is triangular: where
/// the zeros are finitely many, one member holds only the last unknown.
/// </summary>
internal static class GroebnerBasis
{
    private const int MaxMembers = 120;

    /// <summary>
    /// The reduced basis; null unless the equations are polynomials in the unknowns, or if it grows too large.
    /// </summary>
    public static List<Expr>? BasisOf(List<Expr> equations, ImmutableArray<Symbol> unknowns, AlgebraContext context)
    {
        if (equations.Exists(equation => !unknowns.All(unknown => PowerTerms.IsPolynomial(equation, unknown))
            || equation.Any(static node => node is Approximation)))
        {
            return null;
        }

        var ring = new PolynomialRing(context, [.. equations]);
        var polynomials = equations.ConvertAll(ring.ToPolynomial);
        if (polynomials.Contains(null))
            return null;

        // Parameters and constants such as √2 are further variables, which come last so that the unknowns are eliminated first.
        var order = Enumerable.Range(0, ring.Count).OrderBy(variable => !unknowns.Contains(ring[variable])).ToList();
        var relations =
            ring.Relations.Select(relation => Polynomial.Variable(relation.Key, relation.Value.Degree) - relation.Value.Value);
        var generators = polynomials.OfType<Polynomial>().Concat(relations);
        var basis = Complete([.. generators.Select(polynomial => Renumber(polynomial, order.IndexOf))], context);
        return basis?.ConvertAll(member => ring.ToExpr(Renumber(member, variable => order[variable])));
    }

    private static Polynomial Renumber(Polynomial polynomial, Func<int, int> numberOf) =>
        Polynomial.Sum(polynomial.Terms.Select(term => term with { Monomial = Renumber(term.Monomial, numberOf) }));

    private static Monomial Renumber(Monomial monomial, Func<int, int> numberOf) => monomial.Powers.ToArray()
        .Aggregate(default(Monomial), (product, power) => product * new Monomial(numberOf(power.Variable), power.Exponent));

    private static List<Polynomial>? Complete(List<Polynomial> basis, AlgebraContext context)
    {
        var pairs = Enumerable.Range(0, basis.Count)
            .SelectMany(j => Enumerable.Range(0, j), (j, i) => (First: i, Second: j)).ToHashSet();
        while (pairs.Count > 0)
        {
            context.Step();
            var pair = pairs.Order()
                .MinBy(each => Lcm(basis[each.First], basis[each.Second]), Comparer<Monomial>.Create(Monomial.Compare));
            pairs.Remove(pair);
            var (first, second) = (basis[pair.First], basis[pair.Second]);
            var lcm = new PolynomialTerm(1, Lcm(first, second));
            if (Monomial.Gcd(first.Leading.Monomial, second.Leading.Monomial).IsOne || IsImplied(pair, lcm.Monomial))
                continue;

            var remainder = Reduce(first * (lcm / first.Leading) - second * (lcm / second.Leading), basis, context);
            if (remainder.IsZero)
                continue;
            if (basis.Count >= MaxMembers)
                return null;
            pairs.UnionWith(Enumerable.Range(0, basis.Count).Select(i => (i, basis.Count)));
            basis.Add(remainder);
        }

        return Interreduce(basis, context);

        // Buchberger's chain criterion.
        bool IsImplied((int First, int Second) pair, Monomial lcm) => Enumerable.Range(0, basis.Count).Any(third =>
            third != pair.First && third != pair.Second && basis[third].Leading.Monomial.Divides(lcm)
            && !IsPending(third, pair.First) && !IsPending(third, pair.Second));

        bool IsPending(int i, int j) => pairs.Contains((Math.Min(i, j), Math.Max(i, j)));
    }

    private static List<Polynomial> Interreduce(List<Polynomial> basis, AlgebraContext context)
    {
        var minimal = new List<Polynomial>();
        foreach (var member in basis.OrderBy(member => member.Leading.Monomial, Comparer<Monomial>.Create(Monomial.Compare)))
        {
            if (!minimal.Exists(smaller => smaller.Leading.Monomial.Divides(member.Leading.Monomial)))
                minimal.Add(Reduce(member, minimal, context));
        }

        return minimal;
    }

    private static Monomial Lcm(Polynomial left, Polynomial right) =>
        left.Leading.Monomial * right.Leading.Monomial / Monomial.Gcd(left.Leading.Monomial, right.Leading.Monomial);

    /// <summary>The primitive remainder, no term of which a leading term of the basis divides.</summary>
    private static Polynomial Reduce(Polynomial polynomial, List<Polynomial> basis, AlgebraContext context)
    {
        for (var settled = 0; settled < polynomial.Terms.Length;)
        {
            context.Step();
            var term = polynomial.Terms[settled];
            context.CheckNumber(term.Coefficient);
            if (basis.FindLast(member => member.Leading.Monomial.Divides(term.Monomial)) is { } divisor)
                polynomial -= divisor * (term / divisor.Leading);
            else
                settled++;
        }

        return polynomial.Primitive();
    }
}
