using Algebra.Semantics.Expressions;
using Algebra.Semantics.Facts;
using Algebra.Semantics.Polynomials;
using Algebra.Semantics.Simplifying;
using static Algebra.Semantics.Expressions.Canonical;

namespace Algebra.Semantics.Solving;

/// <summary>Equations with the unknown in exponents.</summary>
internal static class ExponentialEquations
{
    private const int MaxDegree = 200;

    /// <summary>
    /// Σ cᵢ·exp(Lᵢ), divided by its first term, is a polynomial in exp(U) if each Lᵢ-L₀ is a multiple of one U.
    /// </summary>
    public static List<Candidate>? Solve(Expr expr, ZeroFinder finder)
    {
        var context = finder.Context;
        var kernels = finder.KernelsOf(expr);
        if (kernels.Exists(IsHyperbolic))
            return finder.ExactZerosOf(expr.MapKernels(InExponentials, context));
        if (!kernels.TrueForAll(kernel => kernel is Power power && !finder.Varies(power.Base)
            && Constraint.Positive(power.Base).Holds(context) != false))
        {
            return null;
        }

        var terms = Fractions.Split(expr, context).Numerator.Terms.Select(term => AsExponential(term, finder)).ToList();
        foreach (var kernel in kernels.Where(kernel => !kernel.MentionsComplex))
            finder.Search.Assume(Constraint.Positive(kernel.AsPower.Base));

        var exponents = terms.ConvertAll(term => Expander.Expand(term.Exponent - terms[0].Exponent, context));
        if (exponents.TrueForAll(exponent => exponent.IsZero))
            return finder.ZerosOf(Add(terms.Select(term => term.Scale)));
        if (Commensurable.Measure(exponents, context) is not var (unit, multiples)
            || multiples.Exists(multiple => multiple.Abs() > MaxDegree))
        {
            return null;
        }

        var standIn = finder.StandInFor(unit);
        var (@base, exponent) = WithOwnBase(unit, context);
        var side = (@base - 1).IsNegative ? -1 : 1;
        var polynomial = Add(terms.Select((term, i) => term.Scale * Pow(standIn, side * multiples[i])), context);
        @base = Pow(@base, side);
        return finder.Through(standIn, polynomial, value => Inverses.OfExponential(@base, exponent, value, finder));
    }

    /// <summary>Two terms that cancel have the same size, so the logarithms of their sizes are equal.</summary>
    public static List<Candidate>? TakeLogarithms(Expr expr, ZeroFinder finder)
    {
        var constant = Add(expr.Terms.Where(term => !finder.Varies(term)));
        var terms = expr.Terms.Where(finder.Varies).Append(constant).Where(term => !term.IsZero).ToList();

        // A logarithm does not free a power that is inside a sum.
        var factors = terms.SelectMany(term => term.Factors).Where(factor => factor.AsPower is not (Sum, Number));
        var hasAwkwardBase = factors.SelectMany(finder.KernelsOf).Any(
            kernel => kernel is Power { Exponent: not Number } power && (power.Base.IsNegative || finder.Varies(power.Base)));
        if (!hasAwkwardBase || expr.MentionsComplex || terms is not [var first, var second])
            return null;

        var logarithms = LogarithmicEquations.Split(first, finder) - LogarithmicEquations.Split(second, finder);
        var bothZero = constant.IsZero ? finder.ZerosOf(first) : [];
        return finder.Guard(ZeroFinder.Union([bothZero, finder.ZerosOf(logarithms)]), Constraint.Equation(expr));
    }

    private static bool IsHyperbolic(Expr kernel) => AngleFamily.FamilyOf(kernel) == AngleFamily.Hyperbolic;

    private static Expr InExponentials(Expr kernel) =>
        IsHyperbolic(kernel) ? ((Call)kernel).Function.Expansion!(kernel.Operands) : kernel;

    private static (Expr Scale, Expr Exponent) AsExponential(Expr term, ZeroFinder finder)
    {
        var (scale, powers) = term.SplitFactors(finder.Variable);
        List<Expr> scales = [scale], exponents = [];
        foreach (var (@base, exponent) in powers.Factors.Where(finder.Varies).Select(factor => factor.AsPower))
        {
            finder.Context.Step();
            var parts = Expander.Expand(exponent, finder.Context).Terms.ToLookup(finder.Varies);
            scales.Add(Pow(@base, Add(parts[false]), finder.Context));
            exponents.Add(Add(parts[true]) * Logarithms.Normalize(Ln(@base), finder.Context));
        }

        return (Multiply(scales, finder.Context), Add(exponents, finder.Context));
    }

    /// <summary>exp(x·ln 2) as 2ˣ, so that 2ˣ = 8 gives 3 at once.</summary>
    private static (Expr Base, Expr Exponent) WithOwnBase(Expr exponent, AlgebraContext context)
    {
        var factors = Factorizer.Factor(exponent, context).Factors;
        return factors.FirstOrDefault(factor => !factor.HasSymbols && Exp(factor) is Number) is { } logarithm
            ? (Exp(logarithm), Multiply(factors.Remove(logarithm).AsSpan()))
            : (E, exponent);
    }
}
