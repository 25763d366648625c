using System.Numerics;
using Algebra.Semantics.Diagnostics;
using Algebra.Semantics.Expressions;
using Algebra.Semantics.Numbers;

namespace Algebra.Semantics.Enclosures;

/// <summary>The value of an evaluated formula in floating point, computed with as many bits as cancellation calls for.</summary>
internal static class NumericValues
{
    private const int FirstPrecision = 192, LastPrecision = 1 << 16;

    // No double is this small, so a value below it is 0 as a double whether or not it is exactly zero.
    private const int BelowEveryDouble = -1100;

    /// <summary>The value without its unit, if it is one finite number; otherwise the error says what it is.</summary>
    public static Expr Constant(Expr canonical)
    {
        var value = canonical is Quantity quantity ? quantity.Value : canonical;
        return WhyNoNumber(value) is { } reason ? throw AlgebraErrors.NotANumber(reason) : value;
    }

    /// <summary>The value as a pair of finite doubles; otherwise the error says why there is none.</summary>
    public static Complex Finite(Expr canonical, AlgebraContext context) => ValueOf(Constant(canonical), context) switch
    {
        null => throw AlgebraErrors.Unsupported(
            "No digit of the value is certain: it is too large, undefined or has no numeric method."),
        { } value when Complex.IsFinite(value) => value,
        _ => throw AlgebraErrors.NotANumber("The value is too large for a double. ToDecimal gives its digits."),
    };

    /// <summary>The value as a pair of finite doubles, or null if it is anything else or its digits cannot be had.</summary>
    public static Complex? TryFinite(Expr canonical, AlgebraContext context)
    {
        try
        {
            return WhyNoNumber(canonical) is null && ValueOf(Constant(canonical), context) is { } value && Complex.IsFinite(value)
                ? value
                : null;
        }
        catch (LatexAlgebraException exception) when (exception.IsLimit())
        {
            return null;
        }
    }

    /// <summary>Null where the formula is one finite number, as far as its form shows.</summary>
    public static string? WhyNoNumber(Expr value) =>
        value is Quantity quantity ? WhyNoNumber(quantity.Value)
        : value is Number ? null
        : FreeVariables.In(value) is [var variable, ..] ? $"The variable {variable.Name} has no value."
        : !value.IsScalar ? Shapes.NotArithmetic(value).Error.Message
        : value.IsInfinite ? "The value is infinite."
        : value.DescendantsAndSelf().OfType<Call>().FirstOrDefault(call => call.Function.IsOnlyDeclared) is { } unknown
            ? $"The function {unknown.Function.Name} has no definition."
        : value.Any(static node => node is Binder)
            ? "A sum, integral, limit or derivative in the formula could not be carried out."
        : null;

    /// <summary>
    /// The value of a constant, right to the last few bits, or null if none is found. Past the range, a part is infinite.
    /// </summary>
    public static Complex? ValueOf(Expr constant, AlgebraContext context)
    {
        if (constant is Number number)
            return number.Value.ToDouble();

        var quick = Estimator.OfConstant(constant, context);
        var smallerPart = quick.IsReal ? quick.Magnitude : Math.Min(Math.Abs(quick.Value.Real), Math.Abs(quick.Value.Imaginary));
        if (quick.IsKnown && quick.Error <= 4e-15 * smallerPart)
            return quick.Value;

        for (var precision = FirstPrecision; precision <= LastPrecision; precision *= 3)
        {
            var estimator = new PreciseEstimator(precision, context);
            var value = estimator.Of(constant);
            if (value.IsKnown && IsSettled(value.Real, value, estimator) && IsSettled(value.Imaginary, value, estimator))
                return new Complex(PartOf(value.Real), PartOf(value.Imaginary));
            if (estimator.MetDouble || (!value.IsKnown && precision > LastPrecision / 16))
                break;
        }

        return null;
    }

    private static double PartOf(Ball part) => part.CertainSign == 0 ? 0 : part.ToDouble();

    private static bool IsSettled(Ball part, ComplexBall whole, PreciseEstimator estimator) => estimator.MetDouble
        ? part.ErrorBits < whole.UpperBits - 24
        : part.ErrorBits < part.UpperBits - 60 || part.UpperBits < BelowEveryDouble;

    /// <summary>The value as a double, which is NaN if it is not a real constant or is out of range.</summary>
    public static double ToDouble(Expr value, AlgebraContext context)
    {
        if (value.IsInfinite)
            return value.Coefficient.Sign * double.PositiveInfinity;
        if (value.HasSymbols)
            return double.NaN;

        var estimate = Estimator.OfConstant(value, context);
        if (estimate.IsReal && estimate.HasRelativeError(1e-11))
            return estimate.Value.Real;

        var ball = new PreciseEstimator(FirstPrecision, context).Of(value);
        return ball is { IsKnown: true, Imaginary.CertainSign: 0 } ? ball.Real.ToDouble() : double.NaN;
    }

    /// <summary>The point as a double, or NaN if it is not a real constant.</summary>
    public static double Position(this Expr point) =>
        point.WithoutCoefficient == Canonical.Infinity ? point.Coefficient.Sign * double.PositiveInfinity
        : Estimator.Constants.Of(point) is { IsReal: true } estimate ? estimate.Value.Real
        : double.NaN;

    /// <summary>Whether it is a real function of these variables alone, with a kernel for each call.</summary>
    public static bool IsComputable(Expr expr, params Symbol[] variables) => !expr.MentionsComplex && !expr.Any(node =>
        node is Binder or IndexedSymbol or Call { Function.Kernel: null } or Call { Primes: not 0 }
            || (node is Symbol && !variables.Contains(node)));
}
