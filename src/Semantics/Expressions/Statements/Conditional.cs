namespace Algebra.Semantics.Expressions;

/// <summary>A result, and where it equals the formula that it came from.</summary>
internal sealed record Conditional(Expr Value, params ImmutableArray<Condition> Conditions)
{
    /// <summary>Whether the formula may have a value that differs from the result.</summary>
    public bool HasExceptions => Conditions.Any(condition => condition.Kind == ConditionKind.Generic);

    /// <summary>Where one of these fails, the formula may have a value that differs from the result.</summary>
    public IEnumerable<Constraint> Exceptions =>
        Conditions.Where(condition => condition.Kind == ConditionKind.Generic).Select(condition => condition.Constraint);

    public static implicit operator Conditional(Expr value) => new(value);
}

/// <summary>One thing that a result requires of its variables.</summary>
internal readonly record struct Condition(Constraint Constraint, ConditionKind Kind)
{
    /// <summary>A plainer constraint that implies this one, as n ≥ 0 implies that n! is not at a pole.</summary>
    public Constraint? Plainer { get; init; }

    public static Condition Defined(Constraint constraint) => new(constraint, ConditionKind.Defined);

    public static Condition Generic(Constraint constraint) => new(constraint, ConditionKind.Generic);
}

/// <summary>What becomes of a formula where a condition fails.</summary>
internal enum ConditionKind
{
    /// <summary>It has no value, as x/x has none at 0.</summary>
    Defined,

    /// <summary>It may have another value, as the integral of cos nx over a full turn has at n = 0.</summary>
    Generic,
}
