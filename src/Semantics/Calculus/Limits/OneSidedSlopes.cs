using Algebra.Semantics.Diagnostics;
using Algebra.Semantics.Differentiation;
using Algebra.Semantics.Expressions;
using Algebra.Semantics.Simplifying;

namespace Algebra.Semantics.Calculus;

/// <summary>
/// The derivative at a point of a function with cases, bars or steps, where the rules for each piece may not hold.
/// </summary>
internal static class OneSidedSlopes
{
    /// <summary>The limit of the difference quotient, or null if none is found. A corner or a jump is an error.</summary>
    public static Expr? At(Expr function, Symbol variable, int order, Expr point, Provisos provisos, AlgebraContext context)
    {
        var value = function.With(variable, point, context);
        for (var i = 0; i < order; i++)
        {
            var quotient = (function - value) / (variable - point);
            var left = Approach.From(quotient, variable, point, -1, context, provisos);
            var right = Approach.From(quotient, variable, point, 1, context, provisos);
            if (left.Oscillates || right.Oscillates || Oscillation.Differ([left.Value, right.Value], context)
                || (left.Value ?? right.Value) is { IsInfinite: true })
            {
                throw AlgebraErrors.Undefined("The function has no derivative at this point.");
            }
            if (left.Value is null || right.Value is null || Oscillation.AreEqual(left.Value, right.Value, context) != true)
                return null;
            (function, value) = (Differentiator.Differentiate(function, variable, context), right.Value);
        }

        return value.Tidy(context);
    }
}
