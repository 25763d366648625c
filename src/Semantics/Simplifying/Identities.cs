using Algebra.Semantics.Expressions;
using Algebra.Semantics.Polynomials;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Simplifying;

/// <summary>Proves an expression to be zero, by rewriting it in as few kinds of function as possible.</summary>
internal static class Identities
{
    public static bool ProveZero(Expr expr, AlgebraContext context)
    {
        if (Vanishes(expr, context))
            return true;

        var simple = Simplifier.Simplify(expr, context);
        return simple != expr && Vanishes(simple, context);
    }

    private static bool Vanishes(Expr expr, AlgebraContext context)
    {
        var rest = Factorials.Normalize(Normalize(expr, context), context);

        // Squaring a root may bring its own denominators to light, and linearizing its own surds.
        const int Rounds = 3;
        for (var i = 0; i < Rounds && !rest.IsZero && ExpansionSize.IsAffordable(rest); i++)
        {
            rest = Trigonometry.Linearize(Fractions.Numerator(rest, context), context)
                .MapKernels(Trigonometry.SplitPhase, context);
        }

        return rest.IsZero;
    }

    /// <summary>Rewrites in as few kinds of function as possible, with arguments in a normal form.</summary>
    private static Expr Normalize(Expr expr, AlgebraContext context) => expr.MapKernels(
        kernel =>
        {
            context.Step();
            var inner = kernel is Call or Power
                ? kernel.MapCanonical(operand => NormalizeArgument(operand, context), context)
                : kernel;
            return inner.MapKernels(part => NormalizeKernel(part, context), context);
        },
        context);

    private static Expr NormalizeArgument(Expr argument, AlgebraContext context)
    {
        if (argument.Operands.IsEmpty || !argument.IsScalar || argument.IsInfinite)
            return argument;

        var normal = Normalize(argument, context);
        if (!ExpansionSize.IsAffordable(normal))
            return normal;

        var (numerator, denominator) = Fractions.Split(normal, context);
        return denominator is Sum ? numerator / denominator : Expander.Expand(numerator / denominator, context);
    }

    private static Expr NormalizeKernel(Expr kernel, AlgebraContext context)
    {
        if (kernel is Power { Exponent: not Number } power && power.Base.IsPositive && !power.Exponent.IsReal
            && ComplexValues.Split(power) is var (real, imaginary))
        {
            return real + I * imaginary;
        }

        if (kernel is not Call { Primes: 0 } call)
            return RadicalSimplifier.Split(kernel, context);
        if (call.Is(Functions.Arccos))
            return Pi / 2 - Functions.Arcsin.Of(call.Operands);
        if (call.Is(Functions.Binomial) || call.Is(Functions.Permutations))
            return kernel;
        if (call.Function.Expansion?.Invoke(call.Operands) is { } expansion && expansion != kernel)
            return Normalize(expansion, context);
        return Logarithms.Normalize(kernel, context).MapKernels(part => RadicalSimplifier.Split(part, context), context);
    }
}
