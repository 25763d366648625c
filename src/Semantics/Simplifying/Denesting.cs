using Algebra.Semantics.Expressions;
using Algebra.Semantics.Polynomials;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Simplifying;

/// <summary>Finds a square or cube root of a sum of surds that is such a sum again: √(3+2√2) is 1+√2.</summary>
internal static class Denesting
{
    private const int MaxTerms = 4;
    private const int MaxNumerator = 16;

    /// <summary>The fractional power without a nested root, or null if none is found.</summary>
    public static Expr? TryRoot(Expr radicand, Rational exponent, AlgebraContext context)
    {
        if (radicand is not Sum { Operands.Length: <= MaxTerms } || exponent.Abs().Numerator > MaxNumerator)
            return null;

        var root = exponent.Denominator == 2 ? SquareRoot(radicand, context)
            : exponent.Denominator == 3 ? CubeRoot(radicand, context)
            : exponent.Denominator == 4 && SquareRoot(radicand, context) is { } square ? SquareRoot(square, context)
            : null;
        return root is null ? null : Surds.TryRaise(root, (int)exponent.Numerator, context);
    }

    /// <summary>√(a+b) is √((a+d)/2) ± √((a-d)/2) with d = √(a²-b²), which is simpler when b² and d are.</summary>
    private static Expr? SquareRoot(Expr value, AlgebraContext context)
    {
        context.Step();
        if (value is not Sum)
            return Sqrt(value) is var plain && Surds.IsSurd(plain) ? plain : null;
        if (Surds.Conjugate(value) is not { } conjugate || Surds.TryMultiply(value, conjugate, context) is not { } norm)
            return null;

        var (a, b) = (Add((value + conjugate) / 2), Add((value - conjugate) / 2));
        if (norm.IsNegative && value.Terms.Length == 2 && a is Number && b.IsPositive)
            return SquareRootOverRadical(value, b.WithoutCoefficient, context);
        if (norm.Size >= value.Size || !norm.IsPositive || SquareRoot(norm, context) is not { } d || !HasOnlyTermsOf(d, a))
            return null;
        if (SquareRoot(Add((a + d) / 2), context) is not { } first || SquareRoot(Add((a - d) / 2), context) is not { } second)
            return null;

        return new[] { first + second, first - second }.FirstOrDefault(root => IsPrincipalRoot(root, value, context));
    }

    /// <summary>√(4+3√2) is ∜2·√(3+2√2).</summary>
    private static Expr? SquareRootOverRadical(Expr value, Expr radical, AlgebraContext context) =>
        radical is Power { Exponent: var half } && half == OneHalf
        && Surds.TryMultiply(value, 1 / radical, context) is { } rest && SquareRoot(rest, context) is { } root
            ? Surds.TryMultiply(root, Sqrt(radical), context)
            : null;

    private static bool HasOnlyTermsOf(Expr part, Expr whole) => part is Number || (whole is Sum && part.Terms.All(term =>
        term is Number || whole.Terms.Any(other => other.WithoutCoefficient == term.WithoutCoefficient)));

    private static bool IsPrincipalRoot(Expr root, Expr value, AlgebraContext context) =>
        Surds.TryMultiply(root, root, context) == value && ComplexValues.Split(root) is var (real, _) && real.IsPositive;

    /// <summary>If (x+y)³ = a+b for a rational a and a square root b, then n = x²-y² is ∛(a²-b²), and 4x³-3nx = a.</summary>
    private static Expr? CubeRoot(Expr value, AlgebraContext context)
    {
        if (value.Terms is not [Number { Value: var a }, var b] || !b.IsReal || Pow(b, 2) is not Number { Value: var square }
            || (context.Settings.UsesPrincipalRoots && !value.IsPositive)
            || Pow(Num(a * a - square), new Rational(1, 3)) is not Number { Value: var n })
        {
            return null;
        }

        var linear = new UnivariatePolynomial(-a, -3 * n, 0, 4).Factor(context).Select(part => part.Factor)
            .FirstOrDefault(factor => factor.Degree == 1);
        if (linear is null)
            return null;

        var x = -linear[0] / linear[1];
        return x + b / (4 * x * x - n);
    }
}
