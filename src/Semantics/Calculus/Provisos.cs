using Algebra.Semantics.Expressions;
using Algebra.Semantics.Facts;
using Algebra.Semantics.Numbers;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Calculus;

/// <summary>Collects the conditions that the steps of one result rest on.</summary>
internal sealed class Provisos(AlgebraContext context)
{
    // Comparing the conditions in pairs takes quadratic time, and a longer list is not read anyway.
    private const int MaxCompared = 40;

    private readonly List<Condition> _conditions = [];

    public IEnumerable<Condition> Conditions => _conditions.Distinct();

    public bool HasExceptions => _conditions.Exists(condition => condition.Kind == ConditionKind.Generic);

    public void Add(Condition condition)
    {
        var (value, allowed) = condition.Plainer ?? condition.Constraint;
        if (!Signs.SignOf(value).IsWithin(allowed))
            _conditions.Add(condition);
    }

    public void Include(Provisos other) => _conditions.AddRange(other._conditions);

    /// <summary>Notes that the result may be wrong where the constraint fails.</summary>
    public void Require(Constraint constraint) =>
        Add(Condition.Generic(constraint with { Value = Canonical.Add(constraint.Value) }));

    /// <summary>Notes that the result may be wrong where a factor of the value is zero.</summary>
    public void RequireNonZero(Expr value)
    {
        foreach (var factor in value.HasSymbols ? VanishingFactors.In([value], context) : [])
            Require(Constraint.NonZero(factor.LooksNegative ? -factor : factor));
    }

    /// <summary>Notes that the result may be wrong where the value is zero or negative. False if it always may be.</summary>
    public bool TryRequireOffTheCut(Expr value)
    {
        if (SignTest.SignOf(value, context).IsWithin(Sign.Positive | Sign.NonReal))
            return true;
        if (!value.HasSymbols || value.IsNonPositive || SignTest.IsZero(value, context) != false)
            return false;

        if (value.IsReal)
            Require(Constraint.Positive(value));
        else
            RequireNonZero(value + Abs(value));
        return true;
    }

    /// <summary>A closed form says nothing where it divides by zero, though the term behind it may have a value there.</summary>
    public void RequireNewDenominators(Expr closedForm, Expr term)
    {
        foreach (var denominator in DenominatorsOf(closedForm).Except(DenominatorsOf(term)))
            RequireNonZero(denominator);
    }

    /// <summary>The value of a result, whose conditions are noted.</summary>
    public Expr Take(Conditional result)
    {
        foreach (var condition in result.Conditions)
            Add(condition);
        return result.Value;
    }

    public Expr Evaluate(Expr expr) => Take(context.EvaluateConditionally(expr));

    public Expr EvaluateAt(Expr expr, Symbol variable, Expr value)
    {
        context.Step();
        return Evaluate(context.CheckSize(Substitution.Replace(expr, variable, value)));
    }

    /// <summary>The value under the conditions so far, without those that another one implies.</summary>
    public Conditional Attach(Expr value)
    {
        if (_conditions.Count == 0)
            return value;

        List<Constraint> kept = [];
        foreach (var (constraint, _) in Conditions.Where(condition => condition.Kind == ConditionKind.Generic))
        {
            if (kept.Count <= MaxCompared && kept.Exists(other => Implies(other, constraint)))
                continue;
            if (kept.Count <= MaxCompared)
                kept.RemoveAll(other => Implies(constraint, other));
            kept.Add(constraint);
        }

        var defined = Conditions.Where(condition => condition.Kind == ConditionKind.Defined);
        return new Conditional(value, [.. defined, .. kept.Select(Condition.Generic)]);
    }

    private static IEnumerable<Expr> DenominatorsOf(Expr expr) =>
        expr.DescendantsAndSelf().OfType<Power>().Where(power => power.Exponent.IsNegative).Select(power => power.Base);

    /// <summary>Solves a linear bound for one of its variables, and looks at the sign that the other value then has.</summary>
    private bool Implies(Constraint bound, Constraint other)
    {
        if (bound.Allowed is not (Sign.Positive or Sign.NonNegative))
            return false;

        foreach (var variable in FreeVariables.In(bound.Value).Where(other.Value.DependsOn))
        {
            if (bound.Value.AsLinear(variable, context) is not (Number slope, var offset))
                continue;

            var margin = bound.Allowed == Sign.Positive ? context.FreshSymbol(Assumption.Positive) : Abs(context.FreshSymbol());
            return other.Value.TryWith(variable, (margin - offset) / slope, context) is { } value
                && Signs.SignOf(Canonical.Add(value)).IsWithin(other.Allowed);
        }

        return false;
    }
}
