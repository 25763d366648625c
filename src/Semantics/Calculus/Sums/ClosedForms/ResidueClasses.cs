using Algebra.Semantics.Expressions;
using Algebra.Semantics.Facts;
using Algebra.Semantics.Numbers;
using Algebra.Semantics.Polynomials;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Calculus;

/// <summary>Sums terms with ⌊k/3⌋ or k mod 3 over each remainder of the index apart, where those are linear.</summary>
internal static class ResidueClasses
{
    private const int MaxPeriod = 12;

    /// <summary>The term with each remainder and ceiling of the index written in floors.</summary>
    public static Expr InFloors(Expr term, Symbol index, AlgebraContext context) => term.RewriteCanonical(
        part => part is Call { IsNonSmooth: true, Function.Expansion: { } expand } call && call.DependsOn(index)
            && expand(call.Operands) is var expansion && expansion.Any(IsFloor)
                ? expansion
                : null,
        context);

    /// <summary>The period of the floors whose argument is linear in the index; null if there is none, or no short one.</summary>
    public static int? PeriodOf(Expr term, Symbol index, AlgebraContext context)
    {
        var denominators = term.PartsWith(index).Where(IsFloor)
            .Select(floor => floor.Operands[0].AsLinear(index, context)?.Slope)
            .OfType<Number>()
            .Select(slope => slope.Value.Denominator)
            .ToList();
        return denominators.Count > 0 && denominators.Aggregate(Integers.Lcm) is var period && period <= MaxPeriod
            ? (int)period
            : null;
    }

    public static Expr? SumOf(Expr term, Symbol index, Expr lower, Expr upper, int period, AlgebraContext context)
    {
        var turn = context.FreshSymbol(Assumption.Integer);
        List<Expr> sums = [];
        for (var remainder = 0; remainder < period; remainder++)
        {
            var strand = term.With(index, period * turn + remainder, context)
                .RewriteCanonical(part => IsFloor(part) ? IntegerParts.Floor(part.Operands[0]) : null, context);
            var first = IntegerParts.Ceiling((lower - remainder) / period);
            var last = IntegerParts.Floor((upper - remainder) / period);
            if (strand.PartsWith(turn).Count(IsFloor) >= term.PartsWith(index).Count(IsFloor)
                || FiniteSums.ClosedForm(strand, turn, first, last, context) is not { } sum)
            {
                return null;
            }

            sums.Add(sum);
        }

        return Add(sums, context);
    }

    private static bool IsFloor(Expr part) => part is Call call && call.Is(Functions.Floor);
}
