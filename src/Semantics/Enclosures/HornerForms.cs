using Algebra.Semantics.Expressions;
using Algebra.Semantics.Numbers;
using Algebra.Semantics.Polynomials;

namespace Algebra.Semantics.Enclosures;

/// <summary>Bounds polynomials in nested form. Term by term, x²-3x is ∞-∞ far out; as x(x-3) it is not.</summary>
internal sealed class HornerForms(Symbol variable, AlgebraContext context)
{
    private const int MaxDegree = 50;

    private readonly Dictionary<Expr, Enclosure[]?> _coefficients = [];

    /// <summary>Null unless the sum is a polynomial of a degree above 1, with constant coefficients and no brackets.</summary>
    public Enclosure? Of(Expr sum, Enclosure range, Func<Expr, Enclosure> ofConstant)
    {
        if (!_coefficients.TryGetValue(sum, out var fromHighest))
        {
            var exact = sum.Operands.All(IsMonomial) ? PowerTerms.Collect(sum, variable, context) : null;
            _coefficients[sum] = fromHighest = exact?.Select(ofConstant).Reverse().ToArray();
        }

        return fromHighest is { Length: > 2 } ? fromHighest.Aggregate((total, next) => total * range + next) : null;
    }

    private bool IsMonomial(Expr term)
    {
        var (coefficient, power) = term.SplitFactors(variable);
        if (coefficient.HasSymbols)
            return false;

        return power.IsOne
            || (power.AsPower is (Symbol, Number { Value: { IsInteger: true, Sign: > 0 } degree }) && degree <= MaxDegree);
    }
}
