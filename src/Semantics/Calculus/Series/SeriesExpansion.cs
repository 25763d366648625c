using Algebra.Semantics.Diagnostics;
using Algebra.Semantics.Expressions;
using Algebra.Semantics.Facts;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Calculus;

/// <summary>
/// Expands an expression in powers of a small positive variable, whose logarithm counts as a coefficient. Every function in it
/// must be analytic where its argument tends to: <see cref="EventualForm"/> sees to that.
/// </summary>
/// <param name="small">The variable.</param>
/// <param name="logarithm">What stands for its logarithm.</param>
/// <param name="divisors">Gets the values with symbols that are taken not to be zero.</param>
/// <param name="context">The budget.</param>
internal sealed class SeriesExpansion(Symbol small, Expr logarithm, List<Expr> divisors, AlgebraContext context)
{
    private const int MaxLength = 128;

    // Twice the terms cost about eight times as much, so an attempt of more steps than this is the last.
    private const long MaxSteps = 4_000;

    /// <summary>Expands with ever more terms, until what cancellation leaves of them is enough.</summary>
    public PowerSeries Of(Expr expr, int length, Func<PowerSeries, bool> isEnough)
    {
        for (var count = length; count <= Math.Max(MaxLength, 4 * length); count *= 2)
        {
            var ration = context.Allow(MaxSteps);
            var series = new TruncatedExpansion(small, logarithm, count, divisors, context).Expand(expr);
            if (series is not null && (series.Error.IsInfinite || isEnough(series)))
                return series;

            // No number of terms would show that everything cancels.
            if (count == 4 * length && SignTest.IsZero(expr, context) == true)
                return PowerSeries.From(Zero);
            if (count >= 4 * length && ration.IsSpent)
                break;
        }

        throw CalculusErrors.Undecided();
    }
}
