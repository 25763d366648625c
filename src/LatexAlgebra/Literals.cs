using System.Numerics;
using Algebra.Semantics;

namespace Algebra;

/// <summary>Numbers from code as the trees that a person would have written for them.</summary>
internal static class Literals
{
    public static Expr Of(Rational value) => Presenter.Present(value);

    public static Expr Of(double value) => value switch
    {
        double.PositiveInfinity => Canonical.Infinity,
        double.NegativeInfinity => new Negation(Canonical.Infinity),
        _ => AsDecimal(Decimals.FromDouble(value)),
    };

    public static Expr Of(decimal value) => AsDecimal(Decimals.FromDecimal(value));

    public static Expr Of(Complex value)
    {
        if (value.Imaginary == 0)
            return Of(value.Real);

        var size = new Product(Of(Math.Abs(value.Imaginary)), Canonical.I);
        Expr imaginary = value.Imaginary < 0 ? new Negation(size) : size;
        return value.Real == 0 ? imaginary : new Sum(Of(value.Real), imaginary);
    }

    private static Expr AsDecimal(Rational value) => value.Sign < 0
        ? new Negation(AsDecimal(-value))
        : new Number(value) { DecimalPlaces = value.IsInteger ? null : 0 };
}
