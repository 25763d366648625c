using Algebra.Semantics.Differentiation;
using Algebra.Semantics.Enclosures;
using Algebra.Semantics.Expressions;
using Algebra.Semantics.Facts;
using Algebra.Semantics.Numbers;

namespace Algebra.Semantics.Calculus;

/// <summary>
/// Settles the conditions under which an integrand equals what was written. Single points at which they fail do not change an
/// integral, and whole stretches do.
/// </summary>
internal static class IntegrandConditions
{
    private const int MaxDegree = 20;

    /// <summary>
    /// Whether each condition holds on the region but for single points. What that requires of other variables goes to the
    /// provisos.
    /// </summary>
    public static bool Settle(Conditional integrand, Region region, Provisos provisos, AlgebraContext context)
    {
        return integrand.Conditions.All(IsSettled);

        bool IsSettled(Condition condition)
        {
            var (value, allowed) = condition.Constraint;
            if (!value.DependsOn(region.Variable))
            {
                provisos.Add(condition);
                return true;
            }

            if (allowed != Constraint.NotZero)
                return region.SignOf(value, context).IsWithin(allowed);
            if (condition.Kind == ConditionKind.Defined && IsHarmlessPole(value, integrand.Value, region.Variable, context))
                return true;
            if (WhereZerosAreIsolated(value, region, context) is not { } required)
                return false;

            required.ForEach(constraint => provisos.Add(new Condition(constraint, condition.Kind)));
            return true;
        }
    }

    /// <summary>The zeros of an analytic divisor are isolated, and one that has not cancelled is dealt with as a pole.</summary>
    private static bool IsHarmlessPole(Expr divisor, Expr integrand, Symbol variable, AlgebraContext context) =>
        Domain.BreaksOf(divisor, variable, context).Count == 0
        || Domain.RequirementsOf(integrand, part => part.DependsOn(variable), context).Constraints
            .Any(constraint => constraint.Value == divisor && !constraint.Allowed.HasFlag(Sign.Zero));

    private static List<Constraint>? WhereZerosAreIsolated(Expr value, Region region, AlgebraContext context)
    {
        List<Constraint> required = [];
        foreach (var factor in value.Factors.Select(factor => factor.AsPower.Base).Where(factor => !factor.IsNonZero))
        {
            if (factor.AsPolynomial(region.Variable, MaxDegree, context) is [.., var leading] coefficients)
            {
                if (!coefficients.Any(coefficient => coefficient.IsNonZero))
                    required.Add(Constraint.NonZero(leading));
            }
            else if (!HasIsolatedZeros(factor, region, context))
            {
                return null;
            }
        }

        return required;
    }

    /// <summary>
    /// An analytic function that is not constant has isolated zeros, so one point of each smooth stretch decides.
    /// </summary>
    private static bool HasIsolatedZeros(Expr function, Region region, AlgebraContext context)
    {
        var variable = region.Variable;
        var varying = function.Terms.Where(term => term.DependsOn(variable)).Aggregate((left, right) => left + right);
        if (!NumericValues.IsComputable(varying, variable) || Stretches.Cut(varying, region, context) is not { } stretches)
            return region.HasNoZero(function, context);

        var witness = NumericValues.IsComputable(function, variable)
            ? function
            : Differentiator.Differentiate(function, variable, context);
        return stretches.TrueForAll(stretch => Estimator.At(witness, variable, stretch.Inside, context).IsCertainlyNonZero);
    }
}
