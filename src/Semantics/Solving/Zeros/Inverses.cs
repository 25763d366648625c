using Algebra.Semantics.Expressions;
using Algebra.Semantics.Facts;
using Algebra.Semantics.Numbers;
using Algebra.Semantics.Simplifying;
using Algebra.Semantics.Structures;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Solving;

/// <summary>Solves g(u) = c for the outermost function g, and goes on with u.</summary>
internal static class Inverses
{
    private const int MaxShownBase = 100, MaxPlainBits = 12;

    public static List<Candidate>? Solve(Expr kernel, Expr value, ZeroFinder finder)
    {
        if (!value.HasSymbols && !kernel.MentionsComplex && SignTest.SignOf(value, finder.Context) == Sign.NonReal)
            return [];

        return kernel switch
        {
            Power { Exponent: Number exponent } power => OfRationalPower(power.Base, exponent.Value, value, finder),
            Power power when !finder.Varies(power.Exponent) => OfPower(power, value, finder),
            Power power when !finder.Varies(power.Base) => OfExponential(power.Base, power.Exponent, value, finder),
            Call { Primes: 0, Function.IsBuiltIn: true } call => InverseCalls.Solve(call, value, finder),
            _ => null,
        };
    }

    public static List<Candidate>? OfExponential(Expr @base, Expr exponent, Expr value, ZeroFinder finder)
    {
        var context = finder.Context;
        if (@base.MentionsComplex || exponent.MentionsComplex)
        {
            if (Constraint.Equation(value).Holds(context) == true || @base.IsZero || value.DependsOn(finder.Search.Index))
                return @base.IsNonZero && !value.DependsOn(finder.Search.Index) ? [] : null;

            finder.Search.Assume(Constraint.NonZero(@base * (@base - 1)));
            return finder.Where(
                exponent,
                Logarithm(value, @base, context) + 2 * Pi * I * finder.Search.Index / Ln(@base),
                Constraint.NonZero(value));
        }

        if (Constraint.Positive(@base).Holds(context) == false)
            return null;

        finder.Search.Assume(Constraint.Positive(@base));
        finder.Search.Assume(Constraint.NonZero(@base - 1));
        return Constraint.Positive(value).Holds(context) == false
            ? []
            : finder.Where(exponent, Logarithm(value, @base, context), Constraint.Positive(value));
    }

    /// <summary>Books write log₂5, but ln 3 / ln 1.05.</summary>
    private static Expr Logarithm(Expr value, Expr @base, AlgebraContext context)
    {
        var logarithm = Functions.LogBase.Of(value, @base);
        return logarithm is not Call || (@base.IsInteger && @base.Coefficient <= MaxShownBase)
            ? logarithm
            : IsPowerProduct(@base) ? Logarithms.Normalize(Ln(value), context) / Logarithms.Normalize(Ln(@base), context)
            : Ln(value) / Ln(@base);
    }

    /// <summary>Whether it is a large integer or fraction that came of multiplying out powers, as 7⁷·3² is.</summary>
    private static bool IsPowerProduct(Expr @base) =>
        @base is Number { Value: { Sign: > 0, BitLength: > MaxPlainBits } value }
        && Integers.SplitIntoPowers(value.Numerator * value.Denominator) is { Count: <= 3 } primes
        && primes.TrueForAll(prime => prime.Base <= MaxShownBase);

    private static List<Candidate>? OfRationalPower(Expr @base, Rational exponent, Expr value, ZeroFinder finder)
    {
        var context = finder.Context;
        if (Constraint.Equation(value).Holds(context) == true)
            return exponent.Sign > 0 ? finder.ZerosOf(@base) : [];
        if (exponent.Sign < 0)
        {
            var reciprocal = Operations.Divide(One, value, context);
            return finder.Guard(OfRationalPower(@base, -exponent, reciprocal, finder), Constraint.NonZero(value));
        }

        var isComplex = @base.MentionsComplex;
        return PolynomialRoots.OfBinomial(exponent.Numerator, value, isComplex, context) is { } roots
            ? ZeroFinder.Union(roots.Select(
                root => finder.Guard(RadicalEquations.Invert(@base, exponent.Denominator, root.Value, finder), root.Guards)))
            : null;
    }

    /// <summary>With an exponent that is a parameter or irrational, only a positive base has a power for certain.</summary>
    private static List<Candidate>? OfPower(Power power, Expr value, ZeroFinder finder)
    {
        if (power.MentionsComplex || (!power.Exponent.HasSymbols && power.Exponent.Any(static node => node is Call)))
            return null;
        if (value.IsZero)
            return finder.ZerosOf(power);

        finder.Search.Assume(Constraint.NonZero(power.Exponent));
        if (power.Exponent.HasSymbols)
            finder.Search.Assume(Constraint.Positive(power.Base));
        return finder.Where(power.Base, Pow(value, 1 / power.Exponent, finder.Context), Constraint.Positive(value));
    }
}
