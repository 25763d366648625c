using Algebra.Semantics.Compiling;
using Algebra.Semantics.Diagnostics;
using Algebra.Semantics.Differentiation;
using Algebra.Semantics.Enclosures;
using Algebra.Semantics.Expressions;
using Algebra.Semantics.Facts;
using Algebra.Semantics.Numbers;
using Algebra.Semantics.Polynomials;
using Algebra.Semantics.Simplifying;

namespace Algebra.Semantics.Calculus;

/// <summary>
/// An iterated integral whose inner parts have no value that holds for all values of the outer variables. It is computed by
/// quadrature, and the formal exact value is preferred where the two agree.
/// </summary>
internal static class MultipleIntegral
{
    private const double CheckTolerance = 1e-7;

    public static Expr? IntegralOf(Integral integral, AlgebraContext context)
    {
        if (FreeVariables.In(integral).Count > 0
            || Compile(integral, [], CheckTolerance, context)?.Invoke([]) is not { IsReal: true } rough)
        {
            return null;
        }

        var formal = CalculusErrors.Attempt(() => Formally(integral, context))
            ?? CalculusErrors.Attempt(() => ByParts(integral, context));
        if (formal is not null
            && Math.Abs(formal.Position() - rough.Value.Real) <= 10 * (rough.Error + CheckTolerance * rough.Magnitude))
        {
            return formal;
        }

        // Quadrature can overlook a corner or a step near the edge of a panel.
        return integral.Any(part => part is Piecewise or Call { IsNonSmooth: true })
            ? null
            : NumericFunctions.AsResult(Compile(integral, [], Quadrature.FullTolerance, context)!([]));
    }

    private static Expr? Formally(Integral integral, AlgebraContext context)
    {
        var body = integral.Body.RewriteCanonical(
            part => part is Integral { Lower: { } lower, Upper: { } upper } inner
                ? (ParametricIntegral.Formally(inner.Body, inner.Variable, lower, upper, context)
                    ?? throw CalculusErrors.Undecided()).Tidy(context)
                : null,
            context);
        return DefiniteIntegral.IntegralOf(body, integral.Variable, integral.Lower!, integral.Upper!, context);
    }

    /// <summary>
    /// Over a region that ends in a point, integrating by parts has the effect of changing the order: the inner integral is
    /// differentiated, and so needs no antiderivative.
    /// </summary>
    private static Expr? ByParts(Integral integral, AlgebraContext context)
    {
        var (variable, lower, upper) = (integral.Variable, integral.Lower!, integral.Upper!);
        if (integral.Body.Factors.OfType<Integral>().ToList() is not [{ Lower: { } from, Upper: { } to } inner])
            return null;

        var (scale, function) = inner.Body.SplitFactors(inner.Variable);
        var anchor = Closes(upper) ? lower : Closes(lower) ? upper : null;
        if (anchor is null || function.DependsOn(variable) || function.HasBinder
            || Antiderivative.Find(scale * integral.Body / inner, variable, context) is not { } weight)
        {
            return null;
        }

        var integrand = (weight - weight.With(variable, anchor, context)) * (Flow(from) - Flow(to));
        var running = variable.Assuming(lower.IsNonNegative && upper.IsNonNegative ? Assumption.Positive : Assumption.Real);
        return DefiniteIntegral.IntegralOf(integrand.With(variable, running, context), running, lower, upper, context)
            is { } value && !value.Any(static node => node is Approximation) ? value : null;

        bool Closes(Expr end) => !end.IsInfinite && (to - from).TryWith(variable, end, context) is { IsZero: true };

        Expr Flow(Expr bound) => bound.DependsOn(variable)
            ? function.With(inner.Variable, bound, context) * Differentiator.Differentiate(bound, variable, context)
            : Canonical.Zero;
    }

    /// <summary>The value as a function of the outer variables, or null if it has a part that cannot be computed.</summary>
    private static Func<double[], Estimate>? Compile(
        Expr expr, ImmutableArray<Symbol> outer, double tolerance, AlgebraContext context)
    {
        if (!expr.HasBinder)
        {
            var node = expr.IsInfinite || NumericValues.IsComputable(expr, [.. outer])
                ? new Lowering(outer, context).Lower(expr)
                : null;
            return node is null ? null : point => new Estimate(node.Evaluate(point), 0);
        }

        if (expr is not (Sum or Product or Integral { Upper: not null })
            || (expr is Integral nested && outer.Contains(nested.Variable)))
        {
            return null;
        }

        var inside = expr is Integral integral ? outer.Add(integral.Variable) : outer;
        var parts =
            expr.Operands.Select((operand, i) => Compile(operand, i == 0 ? inside : outer, tolerance, context)!).ToArray();
        if (parts.Contains(null))
            return null;
        if (expr is not Integral)
            return point =>
                parts.Select(part => part(point)).Aggregate((left, right) => expr is Sum ? left + right : left * right);

        return point =>
        {
            double[] inner = [.. point, 0];
            return Quadrature.Between(
                x =>
                {
                    inner[^1] = x;
                    return parts[0](inner).Value.Real;
                },
                parts[1](point).Value.Real, parts[2](point).Value.Real, tolerance, context);
        };
    }
}
