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
            return OfCall(call, argument) is { } found ? found / scale : null;
        return integrand is not Derivative derivative || derivative.Variable != variable ? null
            : derivative.Order == 1 ? derivative.Body
            : new Derivative(derivative.Body, variable, derivative.Order - 1, derivative.IsPartial);
    }

    private static Expr? OfCall(Call call, Expr u) =>
        call.Primes > 0 ? new Call(call.Function, u) { Primes = call.Primes - 1 }
        : call.Is(Functions.Sin) ? -Functions.Cos.Of(u)
        : call.Is(Functions.Cos) ? Functions.Sin.Of(u)
        : call.Is(Functions.Tan) ? -Ln(Functions.Cos.Of(u))
        : call.Is(Functions.Cot) ? Ln(Functions.Sin.Of(u))
        : call.Is(Functions.Sec) ? Ln(call + Functions.Tan.Of(u))
        : call.Is(Functions.Csc) ? -Ln(call + Functions.Cot.Of(u))
        : call.Is(Functions.Sinh) ? Functions.Cosh.Of(u)
        : call.Is(Functions.Cosh) ? Functions.Sinh.Of(u)
        : call.Is(Functions.Tanh) ? Ln(Functions.Cosh.Of(u))
        : call.Is(Functions.Coth) ? Ln(Functions.Sinh.Of(u))
        : call.Is(Functions.Sech) ? Functions.Arctan.Of(Functions.Sinh.Of(u))
        : call.Is(Functions.Csch) ? Ln(Functions.Tanh.Of(u / 2))
        : call.Is(Functions.Ln) ? u * call - u
        : call.Is(Functions.Abs) && u.IsReal ? u * call / 2
        : call.Is(Functions.Sgn) && u.IsReal ? Abs(u)
        : null;
}
