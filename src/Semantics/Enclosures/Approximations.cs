using Algebra.Semantics.Diagnostics;
using Algebra.Semantics.Expressions;

namespace Algebra.Semantics.Enclosures;

/// <summary>
/// A number that rests on a numeric method is no more exact for what was done to it since, so it is shown as one.
/// </summary>
internal static class Approximations
{
    public static Expr Fold(Expr canonical, AlgebraContext context)
    {
        if (canonical is Approximation || !canonical.Any(static node => node is Approximation))
            return canonical;

        StackGuard.Check();
        if (canonical is Quantity || NumericValues.TryFinite(canonical, context) is not { } value)
            return canonical.Map(context, Fold);

        Expr real = new Approximation(value.Real);
        if (value.Imaginary == 0)
            return real;

        var imaginary = new Product(new Approximation(value.Imaginary), Canonical.I);
        return value.Real == 0 ? imaginary : new Sum(real, imaginary);
    }
}
