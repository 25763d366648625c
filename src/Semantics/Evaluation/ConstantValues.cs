using System.Numerics;

namespace Algebra.Semantics;

/// <summary>Facts about a canonical constant that numerics can prove. Each is null where it cannot, as for a hidden zero.</summary>
internal static class ConstantValues
{
    public static Sign? SignOf(Expr constant)
    {
        var estimate = Estimator.Constants.Of(constant);
        if (estimate.IsReal && estimate.IsCertainlyNonZero)
            return Signs.FromInt(Math.Sign(estimate.Value.Real));
        return estimate.IsKnown && Math.Abs(estimate.Value.Imaginary) > estimate.Radius ? Sign.NonReal : null;
    }

    public static BigInteger? FloorOf(Expr constant)
    {
        if (constant is Number number)
            return number.Value.Floor();

        var estimate = constant.SymbolMask == 0 ? Estimator.Constants.Of(constant) : Estimate.Unknown;
        var floor = Math.Floor(estimate.Value.Real - estimate.Radius);
        return estimate.IsReal && floor == Math.Floor(estimate.Value.Real + estimate.Radius) ? new BigInteger(floor) : null;
    }
}
