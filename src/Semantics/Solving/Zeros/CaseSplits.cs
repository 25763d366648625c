using Algebra.Semantics.Expressions;
using Algebra.Semantics.Facts;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Solving;

/// <summary>
/// Solves for each of the formulas that a function such as |x| or max chooses from by signs. It need not know where those signs
/// change, as <see cref="PiecewiseEquations"/> must, so it serves equations with parameters and periodic ones.
/// </summary>
internal static class CaseSplits
{
    public static List<Candidate>? Solve(Expr expr, ZeroFinder finder)
    {
        var splits = expr.PartsWith(finder.Variable).OfType<Call>()
            .Where(call => call is { Primes: 0, Function.Branch: not null }).ToList();
        if (splits.Count == 0 || splits.Exists(part => part.MentionsComplex))
            return null;

        var innermost = splits.MinBy(call => call.Depth)!;
        return Under([], innermost, expr, finder);
    }

    /// <summary>The zeros at which the first values that the function asks about have the given signs.</summary>
    private static List<Candidate>? Under(ImmutableArray<int> signs, Call call, Expr expr, ZeroFinder finder)
    {
        finder.Context.Step();
        var asked = new List<Expr>();
        if (finder.Search.IsSpent || NonSmooth.Decide(call, Answer) is not { } formula)
            return null;

        // At a corner, the formulas of both sides hold.
        var mayJump = call.Function.MayJump;
        int[] choices = mayJump ? [1, 0, -1] : [1, -1];
        if (asked.Count > signs.Length)
            return ZeroFinder.Union(choices.Select(sign => Under(signs.Add(sign), call, expr, finder)));

        ImmutableArray<Constraint> guards = [.. asked.Zip(signs, Guard)];
        return finder.Replace(expr, call, formula) is { } chosen ? finder.Where(chosen, Zero, guards) : [];

        int Answer(Expr value)
        {
            asked.Add(value);
            return asked.Count <= signs.Length ? signs[asked.Count - 1] : 1;
        }

        Constraint Guard(Expr value, int sign) => sign == 0 ? Constraint.Equation(value)
            : mayJump ? Constraint.Positive(sign * value)
            : Constraint.NonNegative(sign * value);
    }
}
