using Algebra.Semantics.Diagnostics;
using Algebra.Semantics.Expressions;

namespace Algebra.Semantics.Polynomials;

/// <summary>Foresees how many terms multiplying out would give, so that a hopeless attempt is not started.</summary>
internal static class ExpansionSize
{
    private const int MaxAffordableTerms = 1000;

    /// <summary>
    /// Whether the numerator and the denominator of the expression as one fraction stay small, or near its own size.
    /// </summary>
    public static bool IsAffordable(Expr expr)
    {
        var limit = MaxAffordableTerms + 4.0 * expr.Size;
        var (above, below) = Measure(expr);
        var terms = Math.Max(above.Terms, below.Terms);
        if (terms <= MaxAffordableTerms / 8)
            return true;

        // Long coefficients make a high degree costly even in one variable. In many, each term holds the whole denominator.
        var degree = Math.Max(above.Degree, below.Degree);
        var variables = expr.Kernels().Distinct().Count();
        return Math.Min(terms, Monomials(variables, degree)) <= limit
            && (degree <= MaxAffordableTerms / 8 || (terms <= expr.Size && terms * Math.Min(variables, below.Degree) <= limit));
    }

    /// <summary>A bound on the terms of a power of a sum.</summary>
    public static double OfPower(Expr sum, double exponent) => Math.Min(
        Monomials(sum.Operands.Length - 1, exponent),
        Monomials(sum.Kernels().Distinct()
            .Count(kernel => !Surds.IsSurd(kernel)), Measure(sum).Above.Degree * exponent) * sum.Operands.Length);

    /// <summary>How many monomials in so many variables have at most this degree.</summary>
    private static double Monomials(double variables, double degree)
    {
        var count = 1.0;
        for (var i = 1; i <= Math.Min(variables, degree) && double.IsFinite(count); i++)
            count *= (Math.Max(variables, degree) + i) / i;
        return count;
    }

    private static (Bound Above, Bound Below) Measure(Expr expr)
    {
        StackGuard.Check();
        switch (expr)
        {
            case Number:
                return (Bound.One, Bound.One);
            case Sum or Product:
                var (above, below) = Measure(expr.Operands[0]);
                for (var i = 1; i < expr.Operands.Length; i++)
                {
                    var next = Measure(expr.Operands[i]);
                    above = expr is Sum ? above * next.Below + next.Above * below : above * next.Above;
                    below *= next.Below;
                }

                return (above, below);
            case Power { Base: not Number, Exponent: Number { Value: var exponent } } power:
                var (top, bottom) = Measure(power.Base);
                var count = Math.Ceiling(Math.Abs(exponent.ToDouble()));
                return exponent.Sign > 0 ? (top.Pow(count), bottom.Pow(count)) : (bottom.Pow(count), top.Pow(count));
            default:
                return (new Bound(1, 1), Bound.One);
        }
    }

    private readonly record struct Bound(double Terms, double Degree)
    {
        public static Bound One => new(1, 0);

        public static Bound operator +(Bound left, Bound right) =>
            new(left.Terms + right.Terms, Math.Max(left.Degree, right.Degree));

        public static Bound operator *(Bound left, Bound right) => new(left.Terms * right.Terms, left.Degree + right.Degree);

        public Bound Pow(double exponent) => new(Monomials(Terms - 1, exponent), Degree * exponent);
    }
}
