using System.Numerics;
using Algebra.Semantics.Numbers;

namespace Algebra.Semantics.Expressions;

/// <summary>
/// Facts about a canonical constant that numerics can prove. Each is null where it cannot, as for a hidden zero.
/// </summary>
internal static class ConstantValues
{
    // These facts are asked for outside any budget, so the work for one is bounded here.
    private const int MaxPreciseSize = 200, SignPrecision = 400, MaxFloorBits = 8000;

    public static Sign? SignOf(Expr constant)
    {
        var estimate = Estimator.Constants.Of(constant);
        if (estimate.IsReal && estimate.IsCertainlyNonZero)
            return Signs.FromInt(Math.Sign(estimate.Value.Real));
        if (estimate.IsKnown && Math.Abs(estimate.Value.Imaginary) > estimate.Radius)
            return Sign.NonReal;
        return PreciseEstimator.SignOf(Precisely(constant, SignPrecision)) is not Sign.Any and var sign ? sign : null;
    }

    public static BigInteger? FloorOf(Expr constant)
    {
        if (constant is Number number)
            return number.Value.Floor();
        if (constant.HasSymbols)
            return null;

        var estimate = Estimator.Constants.Of(constant);
        var floor = Math.Floor(estimate.Value.Real - estimate.Radius);
        if (estimate.IsReal && floor == Math.Floor(estimate.Value.Real + estimate.Radius))
            return new BigInteger(floor);

        // A power such as (1+√2)^100 is as close to an integer as it is large.
        var value = Precisely(constant, SignPrecision);
        if (value is { IsReal: true, UpperBits: > 0 and < MaxFloorBits } && value.Real.Floor() is null)
            value = Precisely(constant, SignPrecision + 2 * (int)value.UpperBits);
        return value.IsReal ? value.Real.Floor() : null;
    }

    private static ComplexBall Precisely(Expr constant, int precision) =>
        constant.Size <= MaxPreciseSize ? new PreciseEstimator(precision, context: null).Of(constant) : ComplexBall.Unknown;
}
