using Algebra.Semantics.Expressions;
using Algebra.Semantics.Polynomials;

namespace Algebra.Semantics.Solving;

/// <summary>Finds a unit of which several expressions are integer multiples.</summary>
internal static class Commensurable
{
    /// <summary>The greatest such unit and the multiples, or null if a ratio is not rational or all values are zero.</summary>
    public static (Expr Unit, List<Rational> Multiples)? Measure(IReadOnlyList<Expr> values, AlgebraContext context)
    {
        if (values.FirstOrDefault(value => !value.IsZero) is not { } first)
            return null;

        var ratios = new List<Rational>();
        foreach (var value in values)
        {
            if (Fractions.Together(value / first, context) is not Number ratio)
                return null;
            ratios.Add(ratio.Value);
        }

        var measure = ratios.CommonMeasure(context) * (first.LooksNegative ? -1 : 1);
        return (Canonical.Add(measure * first), ratios.ConvertAll(ratio => ratio / measure));
    }
}
