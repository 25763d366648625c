using Algebra.Semantics.Expressions;

namespace Algebra.Semantics.Polynomials;

/// <summary>Sorts the terms of an expression by the power of one variable.</summary>
internal static class PowerTerms
{
    /// <summary>The coefficient of each power from the constant up, hidden zeros too; null if it is not a polynomial.</summary>
    public static Expr[]? Collect(Expr expr, Symbol variable, AlgebraContext context)
    {
        if (!IsPolynomial(expr, variable))
            return null;

        var groups = new List<List<Expr>?>();
        foreach (var term in Expander.ExpandIn(expr, variable, context).Terms)
        {
            var power = term.Factors.FirstOrDefault(factor => factor.DependsOn(variable));
            var degree = power?.AsPower.Exponent.Coefficient ?? 0;
            context.CheckTerms(degree.ToDouble());
            while (groups.Count <= degree.Numerator)
                groups.Add(null);
            (groups[(int)degree.Numerator] ??= [])
                .Add(power is null ? term : Canonical.Multiply(term.Factors.Remove(power).AsSpan()));
        }

        return [.. groups.Select(group => group is null ? Canonical.Zero : Canonical.Add(group, context))];
    }

    /// <summary>Whether the variable occurs only in sums, products and powers with a positive integer exponent.</summary>
    public static bool IsPolynomial(Expr expr, Symbol variable) => !expr.DependsOn(variable) || expr switch
    {
        Symbol => true,
        Sum or Product => expr.Operands.All(operand => IsPolynomial(operand, variable)),
        Power { Exponent: Number { Value: { IsInteger: true, Sign: > 0 } } } power => IsPolynomial(power.Base, variable),
        _ => false,
    };
}
