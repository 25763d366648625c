using System.Numerics;
using Algebra.Semantics.Expressions;
using Algebra.Semantics.Facts;
using Algebra.Semantics.Numbers;
using Algebra.Semantics.Polynomials;
using Algebra.Semantics.Structures;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Solving;

/// <summary>
/// The roots of polynomials, after factoring: in radicals for a linear, quadratic or binomial factor and for what a shift or
/// a power of the variable reduces to those, and otherwise numerically.
/// </summary>
internal static class PolynomialRoots
{
    /// <summary>Above this degree, isolating the real roots is cheaper than finding all roots.</summary>
    public const int MaxLowDegree = 24;

    private const int MaxComplexRoots = 1000;

    public static List<Candidate>? OfRationalFunction(Expr expr, ZeroFinder finder)
    {
        if (finder.KernelsOf(expr) is not [Symbol])
            return null;

        return ZeroFinder.Union(Factorizer.Factor(expr, finder.Context).Factors.Select(OfFactor));

        List<Candidate>? OfFactor(Expr factor)
        {
            if (factor.AsPower is not (Sum @base, Number { Value.Sign: > 0 }) || !finder.Varies(@base))
                return finder.ZerosOf(factor);

            var coefficients = Coefficients.CoefficientsOf(@base, finder.Variable, finder.Context);
            return coefficients is null ? null : OfCoefficients(coefficients, finder);
        }
    }

    /// <summary>The solutions of tⁿ = value.</summary>
    public static List<Candidate>? OfBinomial(BigInteger degree, Expr value, bool isComplex, AlgebraContext context)
    {
        if (degree.IsOne)
            return [new Candidate(value)];

        var (sign, exponent) = (ConstraintTests.SignWhereReal(value, context), new Rational(1, degree));
        if (sign == Sign.Zero)
            return [new Candidate(Zero)];
        if (isComplex && degree > MaxComplexRoots)
            return null;
        if (isComplex)
            return [.. ComplexRoots((int)degree, value, sign, context).Select(root => new Candidate(root))];
        if (sign == Sign.NonReal || (degree.IsEven && sign == Sign.Negative))
            return [];
        if (!degree.IsEven)
            return [new Candidate(sign == Sign.Negative ? -Pow(Add(-value), exponent, context) : Pow(value, exponent, context))];

        var size = RootUpToSign(value, exponent, context);
        ImmutableArray<Constraint> guards = sign.IsWithin(Sign.NonNegative) ? [] : [Constraint.NonNegative(value)];
        return [new Candidate(-size, guards), new Candidate(size, guards)];
    }

    /// <summary>An even root of which both signs are taken, so that √(a²) can be a.</summary>
    private static Expr RootUpToSign(Expr value, Rational exponent, AlgebraContext context)
    {
        if (!value.HasSymbols)
            return Pow(value, exponent, context);

        var factors = Factorizer.Factor(value, context).Factors
            .ToLookup(factor => factor.AsPower.Exponent is Number power && (power.Value * exponent).IsInteger);
        var outside = Multiply(
            factors[true].Select(factor => Pow(factor.AsPower.Base, factor.AsPower.Exponent * exponent, context)), context);
        var inside = Multiply(factors[false], context);
        if (!Fractions.HasDenominator(inside))
            inside = Complexity.Shorter(inside, Expander.Expand(inside, context));
        return outside * Pow(inside, exponent, context);
    }

    private static IEnumerable<Expr> ComplexRoots(int degree, Expr value, Sign sign, AlgebraContext context)
    {
        var exponent = new Rational(1, degree);
        if (degree == 2 && sign != Sign.Negative)
        {
            var root = SquareRootOfGaussian(value) ?? RootUpToSign(value, exponent, context);
            return [Add(-root), root];
        }

        var (size, phase) = sign == Sign.Negative ? (Add(-value), Pi)
            : sign == Sign.NonReal && Functions.Arg.Of(value) is var argument && argument.WithoutCoefficient == Pi
                ? (Abs(value), argument)
            : (value, Zero);
        return Enumerable.Range(0, degree).Select(turn => (phase + 2 * turn * Pi) / degree)
            .Select(angle => Expander.Expand(
                Pow(size, exponent, context) * (Functions.Cos.Of(angle) + I * Functions.Sin.Of(angle)), context));
    }

    /// <summary>The root of a+bi in the form c+di, for rational a and b.</summary>
    private static Expr? SquareRootOfGaussian(Expr value)
    {
        if (value.HasSymbols || ComplexValues.Split(value) is not (Number real, Number { Value.IsZero: false } imaginary))
            return null;

        var size = Sqrt(real * real + imaginary * imaginary);
        return Sqrt((size + real) / 2) + imaginary.Value.Sign * I * Sqrt((size - real) / 2);
    }

    /// <summary>The roots of a polynomial that is not to be factored.</summary>
    public static List<Candidate>? OfCoefficients(Expr[] coefficients, ZeroFinder finder)
    {
        var context = finder.Context;
        coefficients = Array.ConvertAll(coefficients, value => Constraint.Equation(value).Holds(context) == true ? Zero : value);
        var degree = Array.FindLastIndex(coefficients, value => !value.IsZero);
        if (degree < 1)
            return finder.ZerosOf(degree < 0 ? Zero : coefficients[0]);

        coefficients = coefficients[..(degree + 1)];
        if (Array.FindIndex(coefficients, value => !value.IsZero) is > 0 and var lowest)
            return ZeroFinder.Union([[new Candidate(Zero)], OfCoefficients(coefficients[lowest..], finder)]);

        finder.Search.Assume(Constraint.NonZero(coefficients[^1]));
        var isComplex = finder.Variable.Assumption == Assumption.Complex
            || Array.Exists(coefficients, part => part.MentionsComplex);
        return InRadicals(coefficients, isComplex, context) ?? Numerically(coefficients, isComplex, finder);
    }

    private static List<Candidate>? Numerically(Expr[] coefficients, bool isComplex, ZeroFinder finder)
    {
        var isHigh = coefficients.Length > MaxLowDegree + 1;
        if (isHigh && !isComplex && !CancelsHeavily(coefficients) && HighPowers.Isolate(coefficients, finder) is { } isolated)
            return isolated;

        var roots = NumericPolynomialRoots.RootsOf(coefficients, isComplex, finder.Search);
        return roots?.ConvertAll(root => new Candidate(root));
    }

    /// <summary>Terms of alternating signs, as those of (1-x²)²⁰, have bounds too wide for isolating the roots.</summary>
    private static bool CancelsHeavily(Expr[] coefficients)
    {
        const int MaxSignChanges = 8, MaxDegree = 64;
        var signs = coefficients.Where(value => !value.IsZero).Select(value => value.IsNegative).ToList();
        return coefficients.Length <= MaxDegree + 1
            && signs.Zip(signs.Skip(1)).Count(pair => pair.First != pair.Second) > MaxSignChanges;
    }

    private static List<Candidate>? InRadicals(Expr[] coefficients, bool isComplex, AlgebraContext context)
    {
        context.Step();
        var degree = coefficients.Length - 1;
        if (degree == 1)
            return [new Candidate(Operations.Divide(Add(-coefficients[0]), coefficients[1], context))];

        var stride = Enumerable.Range(1, degree).Where(power => !coefficients[power].IsZero)
            .Aggregate(0, (gcd, power) => (int)BigInteger.GreatestCommonDivisor(gcd, power));
        if (stride > 1)
        {
            return Continue(
                InRadicals([.. coefficients.Where((_, power) => power % stride == 0)], isComplex, context),
                power => OfBinomial(stride, RootForms.Tidy(power, context), isComplex, context));
        }

        if (coefficients is [var c, var b, var a])
        {
            return OfBinomial(2, Expander.Expand(b * b - 4 * a * c, context), isComplex, context)?
                .ConvertAll(root => root with { Value = Operations.Divide(root.Value - b, 2 * a, context) });
        }

        return AfterShift(coefficients, isComplex, context) ?? OfPalindromicQuartic(coefficients, isComplex, context);
    }

    /// <summary>Moves the mean of the roots to zero, which shows (x-1)³-2 to be a binomial.</summary>
    private static List<Candidate>? AfterShift(Expr[] coefficients, bool isComplex, AlgebraContext context)
    {
        var degree = coefficients.Length - 1;
        if (coefficients[^2].IsZero || degree > MaxLowDegree)
            return null;

        var mean = Operations.Divide(-coefficients[^2], degree * coefficients[^1], context);
        var shifted = coefficients.ToArray();
        for (var i = 0; i < degree; i++)
        {
            for (var j = degree - 1; j >= i; j--)
                shifted[j] = Expander.Expand(shifted[j] + mean * shifted[j + 1], context);
        }

        shifted[^2] = Zero;
        return InRadicals(shifted, isComplex, context)?.ConvertAll(root => root with { Value = root.Value + mean });
    }

    /// <summary>ax⁴+bx³+cx²+bx+a is a quadratic in x+1/x.</summary>
    private static List<Candidate>? OfPalindromicQuartic(Expr[] coefficients, bool isComplex, AlgebraContext context) =>
        coefficients is [Number a, Number b, Number c, var d, var e] && a == e && b == d
            ? Continue(
                InRadicals([c - 2 * a, b, a], isComplex, context), sum => InRadicals([One, Add(-sum), One], isComplex, context))
            : null;

    private static List<Candidate>? Continue(List<Candidate>? values, Func<Expr, List<Candidate>?> from) => values is null ? null
        : ZeroFinder.Union(values.Select(
            value => from(value.Value)?.ConvertAll(root => root with { Guards = [.. value.Guards, .. root.Guards] })));
}
