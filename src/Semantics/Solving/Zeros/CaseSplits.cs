using Algebra.Semantics.Expressions;
using Algebra.Semantics.Numbers;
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
}
