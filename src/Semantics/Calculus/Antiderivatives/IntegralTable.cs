using Algebra.Semantics.Expressions;
using Algebra.Semantics.Facts;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Calculus;

/// <summary>The standard integrals, each with any linear argument.</summary>
internal static class IntegralTable
{
    public static Expr? Find(Expr integrand, Symbol variable, Integrator integrator)
    {
        var context = integrator.Context;
        var (@base, exponent) = integrand.AsPower;
        if (exponent.DependsOn(variable))
            return !@base.DependsOn(variable) && exponent.AsLinear(variable, context) is var (rate, _)
                ? integrand / (rate * Ln(@base))
                : null;
        if (@base.AsLinear(variable, context) is var (slope, _))
        {
            return integrand is Sum ? null
                : SignTest.IsZero(exponent + 1, context) == true ? Ln(@base) / slope
                : Pow(@base, exponent + 1, context) / ((exponent + 1) * slope);
        }

        if (integrand is Call { Operands: [var argument] } call && argument.AsLinear(variable, context) is var (scale, _))
            return OfCall(call, argument, context) is { } found ? found / scale : null;
        return integrand is not Derivative derivative || derivative.Variable != variable ? null
            : derivative.Order == 1 ? derivative.Body
            : new Derivative(derivative.Body, variable, derivative.Order - 1, derivative.IsPartial);
    }

    private static Expr? OfCall(Call call, Expr argument, AlgebraContext context)
    {
        if (call.Primes != 0)
            return call.Primes > 0 ? new Call(call.Function, argument) { Primes = call.Primes - 1 } : null;

        var declared = call.Function.Antiderivative?.Invoke(argument);
        return declared is null || call.Function.IsBuiltIn ? declared : context.Evaluate(declared);
    }
}
