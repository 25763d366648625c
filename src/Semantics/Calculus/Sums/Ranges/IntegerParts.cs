using Algebra.Semantics.Expressions;
using Algebra.Semantics.Numbers;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Calculus;

/// <summary>Floors of expressions in integers, as they arise where a range ends at a fraction.</summary>
internal static class IntegerParts
{
    /// <summary>The floor, with the whole terms taken out of it.</summary>
    public static Expr Floor(Expr value)
    {
        var whole = Add(Add(value).Terms.Where(term => term.IsInteger));
        return whole + Functions.Floor.Of(Add(value - whole));
    }

    public static Expr Ceiling(Expr value) =>
        DenominatorOf(value) is { } denominator ? Floor(value + (1 - 1 / denominator)) : Add(-Floor(-value));

    /// <summary>A lower bound of a sum, without those of its terms that are floors and depend on the variable.</summary>
    public static Expr LowerBound(Expr sum, Symbol variable) => Add(sum.Terms.Select(term =>
    {
        if (term.WithoutCoefficient is not Call call || !call.Is(Functions.Floor) || !call.DependsOn(variable))
            return term;

        var argument = call.Operands[0];
        var mostLost = 1 - (DenominatorOf(argument)?.Reciprocal() ?? 0);
        return LowerBound(Add(term.Coefficient * (term.Coefficient.Sign > 0 ? argument - mostLost : argument)), variable);
    }));

    /// <summary>The common denominator of a sum of rational multiples of integers; null for anything else.</summary>
    private static Rational? DenominatorOf(Expr value)
    {
        var terms = Add(value).Terms;
        return terms.All(term => term.WithoutCoefficient.IsInteger)
            ? terms.Select(term => term.Coefficient.Denominator).Aggregate(Integers.Lcm)
            : null;
    }
}
