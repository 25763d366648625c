using System.Numerics;
using Algebra.Semantics.Diagnostics;
using Algebra.Semantics.Numbers;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Expressions;

/// <summary>
/// Arithmetic on sums of rationals, roots of integers and i, which are numbers to a reader and so are multiplied out.
/// </summary>
internal static class Surds
{
    // Past this many terms a product is more readable as it stands.
    private const int MaxTerms = 64;

    public static bool IsSurd(Expr expr) => expr switch
    {
        Number or Constant { Kind: ConstantKind.ImaginaryUnit } => true,
        Sum or Product => !expr.HasSymbols && expr.Operands.All(IsSurd),
        _ => Radicals.IsRoot(expr),
    };

    /// <summary>The product multiplied out, or null if it would be too long.</summary>
    public static Expr? TryMultiply(Expr left, Expr right, AlgebraContext? context)
    {
        context?.Step();
        if (left.Terms.Length * right.Terms.Length > MaxTerms * MaxTerms)
            return null;

        var product =
            Add(left.Terms.SelectMany(_ => right.Terms, (first, second) => Multiply([first, second], context)), context);
        return product.Terms.Length <= MaxTerms ? product : null;
    }

    /// <summary>
    /// An integer power multiplied out, or null if it would be too long or its denominator cannot be made rational.
    /// </summary>
    public static Expr? TryRaise(Expr @base, int exponent, AlgebraContext? context)
    {
        var growth = @base.Terms.Max(term => term.Coefficient.BitLength) + Math.Log2(@base.Size);
        if (Math.Abs(exponent) * growth > Budget.MaxBits(context))
            return null;

        var square = exponent < 0 ? TryInvert(@base, context) : @base;
        Expr? result = One;
        for (var rest = Math.Abs(exponent); rest > 0; rest /= 2)
        {
            if (square is null || result is null)
                return null;
            if (rest % 2 == 1)
                result = TryMultiply(result, square, context);
            if (rest > 1)
                square = TryMultiply(square, square, context);
        }

        return result;
    }

    /// <summary>
    /// The reciprocal with a rational denominator, by one conjugate for i and one for each prime under a square root.
    /// </summary>
    public static Expr? TryInvert(Expr value, AlgebraContext? context)
    {
        const int MaxConjugates = 4;
        Expr? numerator = One, denominator = value;
        for (var i = 0; i < MaxConjugates && denominator is Sum && numerator is not null; i++)
        {
            if (Conjugate(denominator) is not { } conjugate)
                return null;
            numerator = TryMultiply(numerator, conjugate, context);
            denominator = TryMultiply(denominator, conjugate, context);
        }

        return numerator is null || denominator is null or Sum
            ? null
            : TryMultiply(numerator, Pow(denominator, -1, context), context);
    }

    /// <summary>The sum with the sign of i, or else of the square root of one prime, changed; null if it has neither.</summary>
    public static Expr? Conjugate(Expr sum)
    {
        if (sum.Terms.Any(term => term.Factors.Contains(I)))
            return Add(sum.Terms.Select(term => term.Factors.Contains(I) ? -term : term));

        if (sum.Terms.Select(SquareRadicand).FirstOrDefault(radicand => radicand > 1) is not { IsZero: false } first)
            return null;
        var prime = Integers.SplitIntoPowers(first)[0].Base;
        return Add(sum.Terms.Select(term => (SquareRadicand(term) % prime).IsZero ? -term : term));
    }

    private static BigInteger SquareRadicand(Expr term) =>
        term.Factors.OfType<Power>().FirstOrDefault(root => root.Exponent == OneHalf)?.Base.Coefficient.Numerator ?? 1;
}
