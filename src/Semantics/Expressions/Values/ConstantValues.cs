using System.Numerics;

namespace Algebra.Semantics.Expressions;

/// <summary>The floor of a canonical constant, or null where numerics cannot prove it, as for a hidden integer.</summary>
internal static class ConstantValues
{
    private const int MaxFloorBits = 8000;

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
        var value = NumericSigns.Unbudgeted(constant);
        if (value is { IsReal: true, UpperBits: > 0 and < MaxFloorBits } && value.Real.Floor() is null)
            value = NumericSigns.Unbudgeted(constant, extraBits: 2 * (int)value.UpperBits);
        return value.IsReal ? value.Real.Floor() : null;
    }
}
