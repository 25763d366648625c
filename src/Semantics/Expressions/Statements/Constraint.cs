using Algebra.Semantics.Numbers;

namespace Algebra.Semantics.Expressions;

/// <summary>
/// Says that a canonical scalar has one of some signs. Every equation, inequality and domain restriction becomes one.
/// </summary>
internal readonly record struct Constraint(Expr Value, Sign Allowed)
{
    public const Sign NotZero = Sign.Any & ~Sign.Zero;

    public bool IsEquation => Allowed == Sign.Zero;

    public bool IsOrdering => Allowed is Sign.Negative or Sign.NonPositive or Sign.Positive or Sign.NonNegative;

    public static Constraint Equation(Expr value) => new(value, Sign.Zero);

    public static Constraint NonZero(Expr value) => new(value, NotZero);

    public static Constraint Positive(Expr value) => new(value, Sign.Positive);

    public static Constraint NonNegative(Expr value) => new(value, Sign.NonNegative);

    /// <summary>The signs of left minus right for which a relation holds, or null if it is no comparison.</summary>
    public static Sign? SignsOf(RelationKind kind) => kind switch
    {
        RelationKind.Equal => Sign.Zero,
        RelationKind.NotEqual => NotZero,
        RelationKind.Less => Sign.Negative,
        RelationKind.LessOrEqual => Sign.NonPositive,
        RelationKind.Greater => Sign.Positive,
        RelationKind.GreaterOrEqual => Sign.NonNegative,
        _ => null,
    };

    /// <summary>The signs of the negatives.</summary>
    public static Sign Mirror(Sign signs) => (signs & ~Sign.NonZeroReal)
        | (signs.HasFlag(Sign.Negative) ? Sign.Positive : Sign.None)
        | (signs.HasFlag(Sign.Positive) ? Sign.Negative : Sign.None);
}
