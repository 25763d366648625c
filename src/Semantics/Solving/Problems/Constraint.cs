using static Algebra.Semantics.Canonical;

namespace Algebra.Semantics;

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

    /// <summary>Whether complex numbers come into it other than through a root or logarithm of a negative number.</summary>
    public static bool IsComplex(Expr value) =>
        value.Any(static node => node == I || node is Symbol { Assumption: Assumption.Complex });

    /// <summary>
    /// The signs that a value may have where its roots and logarithms are real, which other constraints see to.
    /// </summary>
    public static Sign SignOf(Expr value, AlgebraContext context)
    {
        var sign = RealOrder.SignOf(value, context);
        return value.SymbolMask == 0 || !sign.HasFlag(Sign.NonReal) || IsComplex(value)
            ? sign
            : sign & Signs.Of(value.MapKernels(kernel => kernel.IsReal ? kernel : StandInFor(kernel, context), context));
    }

    /// <summary>Whether it holds for all values of its variables or for none; null if neither is known.</summary>
    public bool? Holds(AlgebraContext context) =>
        SignOf(Value, context) is var sign && (sign & Allowed) == 0 ? false : sign.IsWithin(Allowed) ? true : null;

    /// <summary>The constraint with values put in, or null where it is then undefined.</summary>
    public Constraint? At(ImmutableArray<Symbol> variables, ImmutableArray<Expr> values, AlgebraContext context) =>
        Evaluator.TryEvaluate(context.CheckSize(Substitution.Bind(Value, variables, values)), context)
            is { IsInfinite: false } value
            ? this with { Value = value }
            : null;

    public bool? HoldsAt(Symbol variable, Expr value, AlgebraContext context) =>
        At([variable], [value], context) is { } there ? there.Holds(context) : false;

    private static Expr StandInFor(Expr kernel, AlgebraContext context) => kernel switch
    {
        Power { Exponent: Number { Value: { Denominator.IsEven: true, Sign: > 0 } } } => Abs(context.FreshSymbol()),
        Power { Exponent: not Number { Value.Denominator.IsEven: false } } => context.FreshSymbol(Assumption.Positive),
        _ => context.FreshSymbol(),
    };
}
