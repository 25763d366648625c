using System.Numerics;
using Algebra.Semantics.Expressions;
using Algebra.Semantics.Numbers;
using Algebra.Semantics.Polynomials;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Facts;

/// <summary>
/// Whether a canonical scalar is zero, and what its sign is. It uses the rules of signs, then numerics with error bounds, then
/// exact identities. One answer rests on evidence: a constant that vanishes to some 200 digits counts as zero.
/// </summary>
internal static class SignTest
{
    private const int Probes = 6;

    // A longer formula can come nearer to zero and still miss it.
    private const int BitsPerNode = 4, MaxCountedNodes = 1000;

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

        return ProveZero(expr, context) ?? (expr.HasSymbols ? null : VanishesNumerically(expr, context));
    }

    /// <summary>Whether a constant is zero by numerics alone, which is quicker than a proof where one is unlikely.</summary>
    public static bool? VanishesNumerically(Expr constant, AlgebraContext context) => Measure(constant, context).Vanishing switch
    {
        Vanishing.Yes => true,
        Vanishing.No => false,
        _ => null,
    };

    private static bool? ProveZero(Expr expr, AlgebraContext context)
    {
        if (ExpansionSize.IsAffordable(expr) && Fractions.Numerator(expr, context) is var plain
            && (plain.IsZero || IsFreeOfRelations(plain)))
        {
            return plain.IsZero;
        }

        return context.Upper.VanishesByIdentities(expr, context) ? true : null;
    }

    private static bool IsNonZeroSomewhere(Expr expr, AlgebraContext context)
    {
        for (var probe = 0; probe < (expr.HasSymbols ? Probes : 1); probe++)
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

    private static bool IsDefinite(Sign sign) => sign is Sign.Negative or Sign.Zero or Sign.Positive or Sign.NonReal;

    private static Sign OfVarying(Expr value, AlgebraContext context)
    {
        var sign = Signs.SignOf(value);
        if (IsDefinite(sign) || value is Symbol)
            return sign;
        if (sign.HasFlag(Sign.Zero) && IsZero(value, context) == true)
            return Sign.Zero;
        if (ExpansionSize.IsAffordable(value))
            sign &= Signs.SignOf(Fractions.Together(value, context));
        return sign;
    }

    private static Sign OfConstant(Expr value, AlgebraContext context)
    {
        if (NumericSigns.InDoubles(Estimator.OfConstant(value, context)) is { } quick)
            return quick;
        if (value is not Sum && Signs.SignOf(value) is var byRules && IsDefinite(byRules))
            return byRules;

        var (vanishing, measured) = Measure(value, context);
        if (vanishing is Vanishing.Yes or Vanishing.No)
            return measured;
        return ProveZero(value, context) == true ? Sign.Zero : Signs.SignOf(value);
    }

    private static (Vanishing Vanishing, Sign Sign) Measure(Expr constant, AlgebraContext context)
    {
        var margin = NumericSigns.ConstantMarginBits + BitsPerNode * Math.Min(constant.Size, MaxCountedNodes);
        return NumericSigns.Measure(constant, margin, context);
    }
}
