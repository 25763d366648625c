using System.Numerics;
using static Algebra.Semantics.Canonical;

namespace Algebra.Semantics;

/// <summary>
/// Decides whether an expression is zero. Numerics with error bounds can only refute that; a proof is always exact.
/// </summary>
internal static class ZeroTest
{
    private const int Probes = 6;

    /// <summary>
    /// True if it is zero wherever it is defined, false if it is not at some allowed point, and null if neither is known.
    /// </summary>
    public static bool? IsZero(Expr expr, AlgebraContext context)
    {
        if (expr is Number)
            return expr.IsZero;
        if (!expr.IsScalar)
            return null;
        if (expr is Symbol || expr.IsInfinite || IsNonZeroSomewhere(expr, context))
            return false;

        if (ExpansionSize.IsAffordable(expr) && Numerator(expr, context) is var plain
            && (plain.IsZero || IsFreeOfRelations(plain)))
        {
            return plain.IsZero;
        }

        return Vanishes(expr, context)
            || (Simplifier.Simplify(expr, context) is var simple && simple != expr && Vanishes(simple, context))
            ? true
            : null;
    }

    private static bool IsNonZeroSomewhere(Expr expr, AlgebraContext context)
    {
        for (var probe = 0; probe < (expr.SymbolMask == 0 ? 1 : Probes); probe++)
        {
            context.Step();
            if (new Estimator(symbol => ValueAt(probe, symbol), context.Settings.UsesPrincipalRoots).Of(expr).IsCertainlyNonZero)
                return true;
        }

        return false;
    }

    /// <summary>
    /// Values of growing size and, after the first, of mixed signs. They depend on the name alone, so runs agree.
    /// </summary>
    private static Complex ValueAt(int probe, Symbol symbol)
    {
        const double Golden = 0.6180339887498949;
        var seed = symbol.Name.Aggregate(probe + 1.0, (state, letter) => (state * 7.31 + letter * Golden) % 1);
        var size = (0.2 + seed) * (1 + probe * probe / 2);
        var sign = probe == 1 || (probe > 1 && seed * 1000 % 1 < 0.5) ? -1 : 1;
        return symbol.Assumption switch
        {
            Assumption.Positive => size,
            Assumption.Integer => sign * Math.Ceiling(5 * size),
            Assumption.Complex => new Complex(sign * size, 4 * (seed * 100 % 1) - 2),
            _ => sign * size,
        };
    }

    /// <summary>Variables, π, i and the roots of primes obey no relation beside those that the ring has used.</summary>
    private static bool IsFreeOfRelations(Expr reduced) => reduced.Kernels().TrueForAll(kernel =>
        kernel is Symbol || kernel == Pi || kernel == I
            || (Radicals.IsRoot(kernel) && kernel.AsPower.Base.Coefficient <= uint.MaxValue));

    private static Expr Numerator(Expr expr, AlgebraContext context)
    {
        var ring = new PolynomialRing(context, expr);
        return ring.ToExpandedExpr(ring.ToFraction(expr).Numerator);
    }

    private static bool Vanishes(Expr expr, AlgebraContext context)
    {
        var rest = Factorials.Normalize(Normalize(expr, context), context);

        // Squaring a root may bring its own denominators to light, and linearizing its own surds.
        const int Rounds = 3;
        for (var i = 0; i < Rounds && !rest.IsZero && ExpansionSize.IsAffordable(rest); i++)
            rest = Trigonometry.Linearize(Numerator(rest, context), context).MapKernels(Trigonometry.SplitPhase, context);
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
