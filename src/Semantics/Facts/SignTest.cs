using System.Numerics;
using Algebra.Semantics.Expressions;
using Algebra.Semantics.Numbers;
using Algebra.Semantics.Polynomials;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Facts;

/// <summary>
/// Decides whether an expression is zero. Numerics with error bounds can only refute that; a proof is always exact.
/// </summary>
internal static class SignTest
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

        if (ExpansionSize.IsAffordable(expr) && Fractions.Numerator(expr, context) is var plain
            && (plain.IsZero || IsFreeOfRelations(plain)))
        {
            return plain.IsZero;
        }

        return context.Upper.VanishesByIdentities(expr, context) ? true : null;
    }

    private static bool IsNonZeroSomewhere(Expr expr, AlgebraContext context)
    {
        for (var probe = 0; probe < (!expr.HasSymbols ? 1 : Probes); probe++)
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

    /// <summary>The signs that a value may have. One that is only known approximately is zero if it may be.</summary>
    public static Sign SignOf(Expr value, AlgebraContext context) =>
        value is Number || value.IsInfinite ? Signs.SignOf(value)
        : !value.HasSymbols ? OfConstant(value, context)
        : OfVarying(value, context);

    private static Estimate Quickly(Expr constant, AlgebraContext context) =>
        new Estimator(usesPrincipalRoots: context.Settings.UsesPrincipalRoots).Of(constant);

    private static bool IsDefinite(Sign sign) => sign is Sign.Negative or Sign.Zero or Sign.Positive or Sign.NonReal;

    private static Sign OfVarying(Expr value, AlgebraContext context)
    {
        var sign = Signs.SignOf(value);
        if (IsDefinite(sign) || value is Symbol)
            return sign;
        if (sign.HasFlag(Sign.Zero) && IsZero(value, context) == true)
            return Sign.Zero;
        return ExpansionSize.IsAffordable(value) ? sign & Signs.SignOf(Fractions.Together(value, context)) : sign;
    }

    private static Sign OfConstant(Expr value, AlgebraContext context)
    {
        var estimate = Quickly(value, context);
        if (estimate.IsReal && estimate.IsCertainlyNonZero)
            return Signs.FromInt(Math.Sign(estimate.Value.Real));
        if (estimate.IsKnown && Math.Abs(estimate.Value.Imaginary) > estimate.Radius)
            return Sign.NonReal;
        if (value is not Sum && Signs.SignOf(value) is var structural && IsDefinite(structural))
            return structural;
        if (Precisely(value, context) is { } measured)
            return measured;

        var isZero = value.Any(static node => node is Approximation)
            ? estimate is { IsKnown: true, IsCertainlyNonZero: false }
            : IsZero(value, context) == true;
        return isZero ? Sign.Zero : Signs.SignOf(value);
    }

    private static Sign? Precisely(Expr value, AlgebraContext context)
    {
        for (long precision = 256 + 64; precision <= (1 << 15);)
        {
            var estimator = new PreciseEstimator((int)precision, context);
            var ball = estimator.Of(value);
            if (!ball.IsKnown)
                return null;
            if (ball.IsCertainlyNonZero)
                return ball.Imaginary.CertainSign != 0 ? Sign.NonReal : Signs.FromInt(ball.Real.CertainSign);
            if (estimator.MetDouble || ball.UpperBits < 2 * estimator.SmallestBits - 256)
                return Sign.Zero;
            precision = Math.Max(2 * precision, 256 + 64 - 3 * estimator.SmallestBits);
        }

        return null;
    }
}
