namespace Algebra.Semantics.Expressions;

/// <summary>Evaluates a formula at a value of one variable.</summary>
internal static class ValuesAt
{
    extension(Expr expr)
    {
        /// <summary>The value with the variable replaced. It throws where that is undefined.</summary>
        public Expr With(Symbol variable, Expr value, AlgebraContext context) =>
            context.Evaluate(context.CheckSize(Substitution.Replace(expr, variable, value)));

        /// <summary>The value with the variable replaced, or null where that is undefined.</summary>
        public Expr? TryWith(Symbol variable, Expr value, AlgebraContext context) =>
            context.TryEvaluate(context.CheckSize(Substitution.Replace(expr, variable, value)));
    }
}
