using Algebra.Semantics.Expressions;
using Algebra.Semantics.Facts;
using Algebra.Semantics.Numbers;
using Algebra.Semantics.Solving;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Calculus;

/// <summary>The series that the Taylor series of exp, sin, cos, ln and arctan give, and Euler's values of ζ.</summary>
internal static class KnownSeries
{
    private const int MaxSkipped = 200, MaxPower = 60;

    /// <summary>
    /// The sum from index 1 on of one part, or null if it is not known or does not converge. Where that depends on a letter,
    /// it adds a condition.
    /// </summary>
    public static Expr? SumOf(Expr part, Symbol index, List<Expr> conditions, AlgebraContext context)
    {
        var (constant, ratio, rest) = GeometricTerm.From(part, index, context);
        if (rest.Factors.FirstOrDefault(factor => factor is Power { Exponent: Number { Value: { IsInteger: true, Sign: < 0 } } })
            is not Power below
            || !(-below.Exponent.Coefficient).TryGetInt32(out var power) || power > MaxPower)
        {
            return null;
        }

        var isFactorial = below.Base is Call call && call.Is(Functions.Factorial);
        if ((isFactorial ? below.Base.Operands[0] : below.Base)
            .AsLinear(index, context) is not (Number { Value: var slope }, Number { Value: var offset }))
        {
            return null;
        }

        // The standard series run over j = k + shift, with the denominator j or 2j+1, or the factorial of j, 2j or 2j+1.
        var shift = (offset / slope).Floor();
        var isOdd = offset / slope - shift == Rational.Half;
        var first = isFactorial || isOdd ? 0 : 1;
        if (!(isOdd || (offset / slope).IsInteger) || shift + 1 < first || shift > MaxSkipped)
            return null;

        var numerator = (rest / below).With(index, index - (Rational)shift, context);
        var whole = (isFactorial, power) switch
        {
            (true, 1) => OverFactorial(numerator, index, ratio, slope, isOdd, context),
            (false, _) when numerator.IsOne && OverPower(ratio, power, isOdd, conditions, context) is { } standard =>
                standard / Pow(Num(isOdd ? slope / 2 : slope), power),
            _ => null,
        };
        if (whole is null)
            return null;

        var skipped = Enumerable.Range(first, (int)shift + 1 - first)
            .Select(j => Pow(ratio, j, context) * rest.With(index, Num(j - shift), context));
        return constant * Pow(ratio, -shift, context) * (whole - Add(skipped, context));
    }

    /// <summary>The ratios from -1 up to 1, as an interval of their one letter.</summary>
    private static Expr? RangeOfConvergence(Expr ratio, AlgebraContext context) =>
        FreeVariables.Only(ratio) is { IsReal: true } letter
        && Solver.SolveOverReals(
            new Relation([MinusOne, ratio, One], [RelationKind.LessOrEqual, RelationKind.Less]), letter, context) is { } allowed
        && allowed.Pieces.ToList() is [{ IsPoint: false } interval]
            ? interval.ToStatement(letter)
            : null;

    private static Expr? OverPower(Expr ratio, int power, bool isOdd, List<Expr> conditions, AlgebraContext context)
    {
        if (power == 1)
        {
            if (!(ratio + 1).IsNonNegative || !(ratio - 1).IsNegative)
            {
                if (RangeOfConvergence(ratio, context) is not { } range)
                    return null;
                conditions.Add(range);
            }

            var root = Quadratic.EitherRoot(ratio.IsNonPositive ? -ratio : ratio, context);
            return !isOdd ? -Ln(1 - ratio) : (ratio.IsNonPositive ? Functions.Arctan : Functions.Artanh).Of(root) / root;
        }

        if (power % 2 == 1 || !(ratio.IsOne || (ratio == MinusOne && !isOdd)))
            return null;

        var share = Rational.Half.Pow(power);
        var zeta = Bernoulli.Numbers(power + 1)[power].Abs() / (2 * Integers.Factorial(power)) * Pow(2 * Pi, power);
        return (isOdd ? 1 - share : ratio.IsOne ? 1 : 2 * share - 1) * zeta;
    }

    private static Expr? OverFactorial(
        Expr numerator, Symbol index, Expr ratio, Rational slope, bool isOdd, AlgebraContext context)
    {
        if (slope.IsOne && !isOdd)
        {
            return GeometricTerm.InFallingPowers(numerator, index, context) is { } coefficients
                ? Exp(ratio) * Add(coefficients.Select((coefficient, j) => coefficient * Pow(ratio, j)))
                : null;
        }

        if (slope != 2 || !numerator.IsOne)
            return null;

        var family = ratio.LooksNegative ? AngleFamily.Circular : AngleFamily.Hyperbolic;
        var root = Quadratic.EitherRoot(-family.Sign * ratio, context);
        return isOdd ? family.Sin.Of(root) / root : family.Cos.Of(root);
    }
}
