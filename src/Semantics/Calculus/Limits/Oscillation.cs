using Algebra.Semantics.Diagnostics;
using Algebra.Semantics.Expressions;
using Algebra.Semantics.Facts;
using Algebra.Semantics.Polynomials;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Calculus;

/// <summary>Proves that there is no limit at infinity, by two sequences of points along which the limits differ.</summary>
internal static class Oscillation
{
    public static bool IsProved(Expr expr, Symbol large, AlgebraContext context)
    {
        var wave = expr.PartsWith(large).OfType<Call>().FirstOrDefault(call =>
            (call.Function.Angle == AngleRole.TakesAngle || call.Is(Functions.Floor))
                && !NonSmooth.OccursIn(call.Operands[0], large)
            && Approach.AtInfinity(call.Operands[0], large, context) is { IsInfinite: true });
        if (wave is null)
            return false;

        // A continuous angle that grows without bound passes through every phase again and again.
        Expr[] phases = [Num(1, 3), Num(9, 4), Num(21, 5)];
        var limits =
            Array.ConvertAll(phases, at => CalculusErrors.Attempt(() => Approach.AtInfinity(AtPhase(at), large, context)));
        return Differ(limits, context);

        Expr AtPhase(Expr phase) => expr.RewriteCanonical(part => ValueAtPhase(part, wave, phase, large), context);
    }

    /// <summary>What a part becomes where the wave has the given phase; null if the phase does not settle it.</summary>
    private static Expr? ValueAtPhase(Expr part, Call wave, Expr phase, Symbol large)
    {
        if (part is not Call { Operands: [var angle] } call || !angle.DependsOn(large))
            return null;
        if (wave.Is(Functions.Floor))
            return call == wave ? angle - phase + Functions.Floor.Of(phase) : null;

        return call.Function.Angle == AngleRole.TakesAngle && angle / wave.Operands[0] is Number multiple
            ? call.Function.Of(multiple * phase)
            : null;
    }

    /// <summary>Whether two of the limits that are known differ for certain.</summary>
    public static bool Differ(Expr?[] limits, AlgebraContext context) =>
        limits.OfType<Expr>().ToList() is [var first, .. var others]
            && others.Exists(other => AreEqual(first, other, context) == false);

    /// <summary>
    /// Compares two limits, either of which may be infinite. Ones that differ only by a parameter might be equal.
    /// </summary>
    public static bool? AreEqual(Expr left, Expr right, AlgebraContext context)
    {
        if (left == right || left.IsInfinite || right.IsInfinite)
            return left == right;

        var isZero = SignTest.IsZero(left - right, context);
        return isZero == false && MayVanish(left - right) ? null : isZero;
    }

    private static bool MayVanish(Expr difference) => FreeVariables.In(difference).Count > 0 && !difference.IsNonZero;
}
