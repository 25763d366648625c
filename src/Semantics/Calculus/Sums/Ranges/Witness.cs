using Algebra.Semantics.Expressions;
using Algebra.Semantics.Numbers;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Calculus;

/// <summary>
/// One value for each index of the sums around a term, and for a letter in their bounds. It says which case of the term to take.
/// It proves nothing: each choice becomes a condition, which the sum over that index then has to settle.
/// </summary>
internal sealed record Witness(ImmutableArray<Symbol> Symbols, ImmutableArray<Expr> Values)
{
    public static Witness None { get; } = new([], []);

    /// <summary>Those of the symbols that a sum runs over.</summary>
    public ImmutableArray<Symbol> Indices { get; private init; } = [];

    public Witness WithIndex(Symbol index, Expr value, AlgebraContext context) =>
        new(Symbols.Add(index), Values.Add(ValueOf(value, context) ?? value)) { Indices = Indices.Add(index) };

    public Expr? ValueOf(Expr expr, AlgebraContext context) => context.TryEvaluate(Substitution.Bind(expr, Symbols, Values));

    /// <summary>-1, 0 or 1; null where the sign depends on another variable, or there is none.</summary>
    public int? SignOf(Expr expr, AlgebraContext context) =>
        (ValueOf(expr, context) is { } value ? Signs.SignOf(Add(value)) : Sign.Any) switch
        {
            Sign.Negative => -1,
            Sign.Zero => 0,
            Sign.Positive => 1,
            _ => null,
        };
}
