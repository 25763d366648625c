using Algebra.Semantics.Diagnostics;
using Algebra.Semantics.Enclosures;
using Algebra.Semantics.Expressions;
using Algebra.Semantics.Facts;
using Algebra.Semantics.Polynomials;
using Algebra.Semantics.Solving;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Calculus;

/// <summary>The zeros of a function inside an interval: exact where they can be, and otherwise approximations.</summary>
internal static class RealZeros
{
    private const int MaxDegree = 60;

    /// <summary>The bounds with all the zeros of the parts between them, in order; null if those cannot be found.</summary>
    public static List<Expr>? Partition(IEnumerable<Expr> parts, Symbol variable, Expr lower, Expr upper, AlgebraContext context)
    {
        List<Expr> points = [];
        foreach (var part in parts.Distinct())
        {
            if (Of(part, variable, lower, upper, context) is not { } zeros)
                return null;
            points.AddRange(zeros.Where(zero => RealPoints.Compare(lower, zero) < 0 && RealPoints.Compare(zero, upper) < 0));
        }

        List<Expr> distinct = [lower];
        foreach (var point in points.OrderBy(point => point.Position()))
        {
            if (RealPoints.Compare(distinct[^1], point) != 0)
                distinct.Add(point);
            else if (distinct[^1] is Approximation)
                distinct[^1] = point;
        }

        return [.. distinct, upper];
    }

    /// <summary>It may give zeros outside the interval too.</summary>
    private static IEnumerable<Expr>? Of(Expr part, Symbol variable, Expr lower, Expr upper, AlgebraContext context)
    {
        if (part.MentionsComplex || !NumericValues.IsComputable(part, variable))
            return null;

        if (part.AsPolynomial(variable, MaxDegree, context) is { } coefficients)
        {
            if (coefficients.Length <= 3)
                return OfQuadratic(coefficients, context);
            if (UnivariatePolynomial.TryFrom(part, variable, context) is { } polynomial)
                return [.. polynomial.Factor(context).SelectMany(factor => OfIrreducible(factor.Factor, context))];
        }

        var zeros = new ZeroScan(part, variable, context).Between(lower, upper);
        return zeros?.ConvertAll(zero => Recognize(zero, part, variable, context));
    }

    private static IEnumerable<Expr> OfQuadratic(Expr[] coefficients, AlgebraContext context)
    {
        if (coefficients is not [var c, var b, var a])
            return coefficients is [var offset, var slope] ? [-offset / slope] : [];

        var gap = Expander.Expand(b * b - 4 * a * c, context);
        return gap.IsNegative ? []
            : gap.IsPositive ? [Add((-b - Sqrt(gap)) / (2 * a)), Add((-b + Sqrt(gap)) / (2 * a))]
            : [-b / (2 * a)];
    }

    private static IEnumerable<Expr> OfIrreducible(UnivariatePolynomial polynomial, AlgebraContext context)
    {
        var coefficients =
            Enumerable.Range(0, polynomial.Degree + 1).Select(power => polynomial[power] / polynomial.Leading).ToList();
        if (polynomial.Degree <= 2)
            return OfQuadratic([.. coefficients.Select(Num)], context);
        if (coefficients.Count(coefficient => !coefficient.IsZero) == 2
            && Pow(Num(coefficients[0].Abs()), new Rational(1, polynomial.Degree)) is var root)
        {
            return polynomial.Degree % 2 == 1 ? [-coefficients[0].Sign * root] : coefficients[0].Sign < 0 ? [-root, root] : [];
        }

        return MathNet.Numerics.FindRoots.Polynomial([.. coefficients.Select(coefficient => coefficient.ToDouble())])
            .Where(zero => Math.Abs(zero.Imaginary) <= 1e-7 * zero.Magnitude)
            .Select(zero => new Approximation(zero.Real));
    }

    /// <summary>Guesses the exact form of a zero, and keeps the guess only if it makes the part vanish exactly.</summary>
    private static Expr Recognize(double zero, Expr part, Symbol variable, AlgebraContext context)
    {
        Func<Expr?>[] guesses =
        [
            () => NearFraction(zero),
            () => NearFraction(zero / Math.PI) is { } turns ? turns * Pi : null,
            () => Inversion.Solve(part, Zero, variable, context),
            () => NearFraction(zero * zero) is { } square ? Math.Sign(zero) * Sqrt(square) : null,
            () => NearFraction(zero * zero / Math.PI) is { } square ? Math.Sign(zero) * Sqrt(square * Pi) : null,
            () => NearFraction(Math.Exp(zero)) is { IsZero: false } power ? Ln(power) : null,
            () => NearFraction(Math.Log(zero)) is { } exponent ? Exp(exponent) : null,
        ];
        return guesses.Select(CalculusErrors.Attempt)
            .Concat(part.PartsWith(variable).OfType<Call>().Select(call => CalculusErrors.Attempt(() => ThroughAngle(call))))
            .FirstOrDefault(IsTheZero) ?? new Approximation(zero);

        bool IsTheZero(Expr? guess) => guess is not null && Math.Abs(guess.Position() - zero) < 1e-4
            && part.TryWith(variable, guess, context) is { } value && SignTest.IsZero(value, context) == true;

        Expr? ThroughAngle(Call call) =>
            NearFraction(Estimator.At(call.Operands[0], variable, zero, context).Value.Real / Math.PI) is { } turns
            && Inversion.Solve(call.Operands[0], turns * Pi, variable, context) is { } point
                ? (point.Position() * zero < 0 ? -1 : 1) * point
                : null;
    }

    private static Number? NearFraction(double value)
    {
        const int MaxDenominator = 200;
        var denominator = Enumerable.Range(1, MaxDenominator)
            .FirstOrDefault(tried => Math.Abs(value * tried - Math.Round(value * tried)) < 1e-4);
        return denominator > 0 && Math.Abs(value) < 1e9 ? Num((long)Math.Round(value * denominator), denominator) : null;
    }
}
