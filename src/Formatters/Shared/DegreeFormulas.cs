using Algebra.Semantics;
using Algebra.Semantics.Expressions;

namespace Algebra.Formatters;

/// <summary>
/// Other systems work in radians, so a formula in degrees is exported through <see cref="Angles.ToRadians"/>. This is the
/// way back.
/// </summary>
internal static class DegreeFormulas
{
    /// <summary>Takes out the factors that the export put in, which in degrees would be applied twice.</summary>
    public static Expr Restore(Expr read) => read.Rewrite(static node => node switch
    {
        Call
        {
            Function.Angle: AngleRole.TakesAngle,
            Operands: [Quotient { Numerator: Product { Operands: [var angle, var pi] } } radians]
        } call
            when pi == Canonical.Pi && IsHalfTurn(radians.Denominator) => call.WithOperands([angle]),
        Quotient { Numerator: Product { Operands: [var factor, Call { Function.Angle: AngleRole.GivesAngle } inverse] } } degrees
            when IsHalfTurn(factor) && degrees.Denominator == Canonical.Pi => inverse,
        _ => null,
    });

    private static bool IsHalfTurn(Expr node) => node is Number number && number.Value == 180;
}
