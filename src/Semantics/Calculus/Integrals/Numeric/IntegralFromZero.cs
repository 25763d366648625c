using Algebra.Semantics.Expressions;
using Algebra.Semantics.Numbers;

namespace Algebra.Semantics.Calculus;

/// <summary>Bounds the integral of a function from 0, where it may be unbounded, as that of a tail in the reciprocal.</summary>
/// <param name="variable">The positive variable that tends to 0.</param>
/// <param name="otherRanges">The ranges of other variables. Every bound holds for each of their values.</param>
/// <param name="context">The budget.</param>
internal sealed class IntegralFromZero(
    Symbol variable, IReadOnlyDictionary<Symbol, Enclosure> otherRanges, AlgebraContext context)
{
    private readonly Symbol _reciprocal = context.FreshSymbol(Assumption.Positive);
    private readonly Dictionary<Expr, Expr> _tails = [];

    /// <summary>The width is a power of two, so its reciprocal is exact.</summary>
    public Enclosure IntegralUpTo(double width, Expr function)
    {
        if (1 / width < Growth.LeastStart)
            return Enclosure.Line;

        if (!_tails.TryGetValue(function, out var tail))
            _tails[function] = tail = function.With(variable, 1 / _reciprocal, context) / (_reciprocal * _reciprocal);
        return new Growth(_reciprocal, 1 / width, context, otherRanges).IntegralOf(tail);
    }
}
