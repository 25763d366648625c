using Algebra.Semantics.Expressions;
using Algebra.Semantics.Facts;
using Algebra.Semantics.Numbers;
using Algebra.Semantics.Polynomials;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Solving;

/// <summary>Solves for each of the formulas that an absolute value, a sign, a minimum or a maximum chooses from.</summary>
internal static class CaseSplits
{
    public static List<Candidate>? Solve(Expr expr, ZeroFinder finder)
    {
        var splits = expr.DescendantsAndSelf().OfType<Call>().Where(call => IsSplit(call) && finder.Varies(call))
            .Distinct().ToList();
        if (splits.Count == 0 || splits.Exists(part => part.MentionsComplex))
            return null;
        if (splits.Count > 2 && splits.TrueForAll(call => call.Is(Functions.Abs))
            && ByIntervals(expr, splits, finder) is { } zeros)
        {
            return zeros;
        }

        var innermost = splits[^1];
        return ZeroFinder.Union(CasesOf(innermost).Select(@case =>
            finder.Replace(expr, innermost, @case.Value) is { } chosen ? finder.Where(chosen, Zero, @case.Guards) : []));
    }

    private static bool IsSplit(Call call) =>
        call.Is(Functions.Abs) || call.Is(Functions.Sgn) || call.Is(Functions.Min) || call.Is(Functions.Max);

    private static IEnumerable<(Expr Value, ImmutableArray<Constraint> Guards)> CasesOf(Call call)
    {
        var argument = call.Operands[0];
        if (call.Is(Functions.Abs))
            return [(argument, [Constraint.NonNegative(argument)]), (Add(-argument), [Constraint.NonNegative(-argument)])];
        if (call.Is(Functions.Sgn))
        {
            return
            [
                (One, [Constraint.Positive(argument)]),
                (Zero, [Constraint.Equation(argument)]),
                (MinusOne, [Constraint.Positive(-argument)]),
            ];
        }

        var margin = call.Is(Functions.Max) ? Sign.NonNegative : Sign.NonPositive;
        return call.Operands.Select(
            chosen => (chosen, call.Operands.Select(other => new Constraint(chosen - other, margin)).ToImmutableArray()));
    }

    /// <summary>
    /// n absolute values of polynomials have 2ⁿ combinations of signs, of which only one for each interval occurs.
    /// </summary>
    private static List<Candidate>? ByIntervals(Expr expr, List<Call> bars, ZeroFinder finder)
    {
        var (variable, context) = (finder.Variable, finder.Context);
        var insides = bars.ConvertAll(call => call.Operands[0]);
        if (!insides.TrueForAll(inside => FreeVariables.Only(inside) is not null && PowerTerms.IsPolynomial(inside, variable))
            || SignChart.Cuts(insides, finder) is not { } cuts)
        {
            return null;
        }

        return ZeroFinder.Union(SignChart.Samples(cuts, context).Select(sample =>
        {
            var signed = insides.ToDictionary(
                inside => inside, inside => Constraint.Positive(inside).HoldsAt(variable, sample, context) == true
                    ? inside
                    : Add(-inside));
            var chosen = expr.Rewrite(node =>
                node is Call call && call.Is(Functions.Abs) ? signed.GetValueOrDefault(call.Operands[0]) : null);
            return context.TryEvaluate(chosen) is { } value
                ? finder.Where(value, Zero, [.. signed.Values.Select(Constraint.NonNegative)])
                : [];
        }));
    }
}
