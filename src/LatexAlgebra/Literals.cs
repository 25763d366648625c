using System.Numerics;
using Algebra.Semantics;
using Algebra.Semantics.Expressions;
using Algebra.Semantics.Numbers;
using Algebra.Semantics.Presenting;

namespace Algebra;

/// <summary>Numbers from code as the trees that a person would have written for them.</summary>
internal static class Literals
{
    public static Expr From(Rational value) => Presenter.Present(value);

    public static Expr From(double value) => value switch
    {
        double.PositiveInfinity => Canonical.Infinity,
        double.NegativeInfinity => new Negation(Canonical.Infinity),
        _ => AsDecimal(Decimals.FromDouble(value)),
    };

    public static Expr From(decimal value) => AsDecimal(Decimals.FromDecimal(value));

    public static Expr From(Complex value)
    {
        if (value.Imaginary == 0)
            return From(value.Real);

        var size = new Product(From(Math.Abs(value.Imaginary)), Canonical.I);
        Expr imaginary = value.Imaginary < 0 ? new Negation(size) : size;
        return value.Real == 0 ? imaginary : new Sum(From(value.Real), imaginary);
    }

    private static Expr AsDecimal(Rational value) => value.Sign < 0
        ? new Negation(AsDecimal(-value))
        : new Number(value) { DecimalPlaces = value.IsInteger ? null : 0 };
}
