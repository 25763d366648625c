using Algebra.Semantics.Expressions;
using Algebra.Semantics.Facts;
using Algebra.Semantics.Numbers;
using Algebra.Semantics.Polynomials;

namespace Algebra.Semantics.Calculus;

/// <summary>
/// Finds the values of the parameters at which an integral may differ from its closed form. An antiderivative holds wherever it
/// is defined, so they are those at which it divides by zero. They are noted before simplifying can cancel the divisor.
/// </summary>
internal static class ParameterExceptions
{
    /// <summary>Notes what a formula that was worked out from the integrand requires of the parameters beyond that.</summary>
    public static void RequireDivisors(
        this Provisos provisos, Expr result, Expr integrand, Symbol variable, AlgebraContext context)
    {
        if (Divisors(result, variable, context) is not [_, ..] divisors)
            return;

        foreach (var divisor in divisors.Except(Divisors(integrand, variable, context)))
            provisos.RequireNonZero(divisor);
    }

    /// <summary>The sum of the parts under all their conditions, or null if one is missing.</summary>
    public static Conditional? Total(IEnumerable<Conditional?> parts, AlgebraContext context)
    {
        var provisos = new Provisos(context);
        var sum = Integrator.SumOf(parts, part => part is null ? null : provisos.Take(part));
        return sum is null ? null : provisos.Attach(sum);
    }

    /// <summary>Drops each exception at which the integral, done afresh, has the value of the closed form after all.</summary>
    public static Conditional WithoutNeedless(Conditional result, Expr integrand, Region region, AlgebraContext context)
    {
        return NeedlessExceptions.Drop(WithoutImplied(result, context), IntegralAt, context);

        Expr? IntegralAt(Symbol parameter, Expr root)
        {
            var (lower, upper) = (AtRoot(region.Lower), AtRoot(region.Upper));
            return DefiniteIntegral.IntegralOf(AtRoot(integrand), region.Variable, lower, upper, context);

            Expr AtRoot(Expr value) => value.With(parameter, root, context);
        }
    }

    /// <summary>u + √w is zero only where u² - w is, which may be never, or only where another condition fails.</summary>
    private static Conditional WithoutImplied(Conditional result, AlgebraContext context)
    {
        return result with { Conditions = result.Conditions.RemoveAll(condition => IsImplied(condition.Constraint)) };

        bool IsImplied(Constraint constraint)
        {
            if (constraint is not { Allowed: Constraint.NotZero, Value: Sum sum } || !ExpansionSize.IsAffordable(sum))
                return false;
            if (sum.Terms.FirstOrDefault(term => term.Factors.Any(IsRootOrBars)) is not { } root)
                return false;

            var others = result.Conditions.Select(other => other.Constraint).Where(other => other != constraint).ToList();
            var norm = Expander.Expand(sum * (sum - 2 * root), context);
            return !norm.IsZero
                && !norm.Any(IsRootOrBars)
                && VanishingFactors.In([norm], context).TrueForAll(factor => others.Contains(Constraint.NonZero(factor)));
        }
    }

    private static bool IsRootOrBars(Expr factor) =>
        factor.HasSymbols && (factor.IsEvenRoot || (factor is Call call && call.Is(Functions.Abs)));

    private static List<Expr> Divisors(Expr expr, Symbol variable, AlgebraContext context)
    {
        if (FreeVariables.In(expr).TrueForAll(variable.Equals))
            return [];

        var divisors = Domain.RequirementsOf(expr, static part => part.HasSymbols, context).Constraints
            .Where(constraint => !constraint.Allowed.HasFlag(Sign.Zero))
            .Select(constraint => constraint.Value.SplitFactors(variable).Constant);
        return VanishingFactors.In(divisors.Where(divisor => divisor.HasSymbols), context);
    }
}
