using Algebra.Semantics.Expressions;
using Algebra.Semantics.Polynomials;
using Algebra.Semantics.Simplifying;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Solving;

/// <summary>
/// Equations in several logarithms. The domain keeps their arguments positive, so the laws of logarithms hold.
/// </summary>
internal static class LogarithmicEquations
{
    private const int MaxExponent = 200;

    public static List<Candidate>? Solve(Expr expr, ZeroFinder finder)
    {
        var context = finder.Context;
        var kernels = finder.KernelsOf(expr);

        // log₂(2ˣ+1) = 2x becomes an exponential equation.
        var mayKeepVariable = kernels.Exists(kernel => IsLogarithm(kernel)
            && finder.KernelsOf(kernel.Operands[0]).Exists(inner => inner is Power power && finder.Varies(power.Exponent)));
        if (!kernels.TrueForAll(kernel => IsLogarithm(kernel) || (mayKeepVariable && kernel is Symbol)))
            return null;

        var natural = Fractions.Split(expr.MapKernels(kernel => ToNatural(kernel, finder), context), context).Numerator;
        if (expr.MentionsComplex)
            return finder.Guard(Join(natural, finder), Constraint.Equation(expr));
        if (Join(natural, finder) is { } zeros)
            return zeros;

        var split = natural.MapKernels(
            kernel => finder.Varies(kernel) && IsLogarithm(kernel) ? Split(kernel.Operands[0], finder) : kernel, context);
        return finder.KernelsOf(split).Count <= 1 ? finder.ZerosOf(split) : Substitutions.Factor(natural, finder);
    }

    /// <summary>ln|value| as a sum over its factors.</summary>
    public static Expr Split(Expr value, ZeroFinder finder) => Add(
        value.Factors.SelectMany(
            factor => Factorizer.Factor(factor.AsPower.Base, finder.Context).Factors,
            (factor, part) => factor.AsPower.Exponent * part.AsPower.Exponent * OfSize(part.AsPower.Base, finder)),
        finder.Context);

    private static Expr OfSize(Expr value, ZeroFinder finder) => ToNatural(Ln(Abs(value)), finder);

    private static bool IsLogarithm(Expr kernel) => kernel is Call call && (call.Is(Functions.Ln) || call.Is(Functions.LogBase));

    /// <summary>Natural logarithms, with those of numbers split into primes so that log₂ and log₄ can be compared.</summary>
    private static Expr ToNatural(Expr kernel, ZeroFinder finder) =>
        !IsLogarithm(kernel) ? kernel
        : kernel.Operands is [var argument, var @base] ? ToNatural(Ln(argument), finder) / ToNatural(Ln(@base), finder)
        : !kernel.HasSymbols ? Logarithms.Normalize(kernel, finder.Context)
        : kernel;

    /// <summary>a·ln u + b·ln v = c is uᵐvⁿ = e^(c/g), where a and b are the integer multiples m and n of g.</summary>
    private static List<Candidate>? Join(Expr expr, ZeroFinder finder)
    {
        var context = finder.Context;
        var hasLogarithm = expr.Terms.ToLookup(term => finder.KernelsOf(term).Exists(IsLogarithm));
        var terms = hasLogarithm[true].Select(term => term.SplitFactors(finder.Variable))
            .GroupBy(term => term.Dependent, (logarithm, same) =>
                (Logarithm: logarithm, Scale: Add(same.Select(term => term.Constant))))
            .ToList();
        if (terms.Count == 0 || !terms.TrueForAll(term => IsLogarithm(term.Logarithm))
            || Commensurable.Measure(terms.ConvertAll(term => term.Scale), context) is not var (unit, multiples)
            || multiples.Exists(multiple => multiple.Abs() > MaxExponent))
        {
            return null;
        }

        finder.Search.Assume(Constraint.NonZero(unit));
        var rest = Add(hasLogarithm[false]);
        var value = RootForms.Tidy(Exp(Expander.Expand(Fractions.Together(-rest / unit, context), context)), context);
        return finder.Where(
            Multiply(terms.Select((term, i) => Pow(term.Logarithm.Operands[0], multiples[i], context)), context), value);
    }
}
