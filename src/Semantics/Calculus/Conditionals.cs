using Algebra.Semantics.Expressions;

namespace Algebra.Semantics.Calculus;

/// <summary>Substitutes in a result and in its conditions alike.</summary>
internal static class Conditionals
{
    public static Conditional Bind(
        this Conditional result, ImmutableArray<Symbol> symbols, ImmutableArray<Expr> values, AlgebraContext context)
    {
        var provisos = new Provisos(context);
        foreach (var condition in result.Conditions)
        {
            provisos.Add(condition with
            {
                Constraint = condition.Constraint with { Value = Bound(condition.Constraint.Value) },
                Plainer = condition.Plainer is { } plainer ? plainer with { Value = Bound(plainer.Value) } : null,
            });
        }

        return provisos.Attach(Bound(result.Value));

        Expr Bound(Expr expr) => context.Evaluate(Substitution.Bind(expr, symbols, values));
    }
}
